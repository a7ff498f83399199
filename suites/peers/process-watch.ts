/**
 * Watches the memory of an outside program: the sum of the peaks of all its processes. Every peer is measured and
 * limited here, whether it is ours or a user's.
 *
 * A process that was seen once stays a member after its parent has ended. One whose parent ended before it was
 * seen, as with `(solver &)` in a shell script, is found among the newest process ids by its session.
 */
import { listChildren, readKinship, readLastPid, readProcessStatus } from './process-status.ts';

const POLL_MILLISECONDS = 10;
/** On a machine that starts processes faster than this many in a poll, the older ones are not examined. */
const MAX_NEW_PIDS = 200;

export interface ProcessWatch {
  /** Looks once more, and returns the most that was seen. It is 0 on a system without `/proc`. */
  readonly peakBytes: () => number;
  /** Whether the limit was passed, and the processes were therefore killed. */
  readonly isOverLimit: () => boolean;
  /** Ends the watch, and kills the processes that still run. */
  readonly kill: () => void;
}

export function watchProcess(root: number, limitBytes: number, onOverLimit?: () => void): ProcessWatch {
  /** The start time of each member, by its id. */
  const members = new Map<number, string>();
  let [peak, lastPid] = [0, root];

  function add(pid: number): void {
    const started = members.has(pid) ? undefined : readKinship(pid)?.started;
    if (started !== undefined) members.set(pid, started);
  }

  /** A cell's process leads its own session. Elsewhere, the session is the user's, and nothing matches. */
  function addOrphans(): void {
    const newest = readLastPid();
    for (
      let pid = Math.max(newest < lastPid ? 1 : lastPid + 1, newest - MAX_NEW_PIDS);
      pid <= newest;
      pid++
    ) {
      const { session, parent = 0 } = readKinship(pid) ?? {};
      const isOrphan = session === process.pid && pid !== session && readKinship(parent)?.session !== session;
      if (isOrphan && readProcessStatus(pid)?.isThread === false) add(pid);
    }
    lastPid = newest;
  }

  function measure(): number {
    addOrphans();
    let bytes = 0;
    for (const [pid, started] of members) {
      if (readKinship(pid)?.started === started) {
        bytes += readProcessStatus(pid)?.peakBytes ?? 0;
        listChildren(pid).forEach(add);
      } else members.delete(pid);
    }
    peak = Math.max(peak, bytes);
    return peak;
  }

  function kill(): void {
    clearInterval(timer);
    measure();
    for (const pid of members.keys()) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch {
        // It has just ended.
      }
    }
  }

  const timer = setInterval(() => {
    if (measure() > limitBytes) {
      kill();
      onOverLimit?.();
    } else if (members.size === 0) clearInterval(timer);
  }, POLL_MILLISECONDS).unref();
  add(root);
  return { peakBytes: measure, isOverLimit: () => peak > limitBytes, kill };
}
