/** Reads the peak memory of a process, by the best measure that the system offers. */
import { existsSync, readFileSync } from 'node:fs';

const HAS_PROC = existsSync('/proc/self/status');

export const MEMORY_MEASURE = HAS_PROC ? 'VmHWM of the process' : 'maximum resident set size of the process';

/** Returns undefined if the system has no `/proc`, or the process has ended. */
export function readPeakRss(pid: number): number | undefined {
  if (!HAS_PROC) return undefined;
  try {
    const kibibytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1];
    return kibibytes === undefined ? undefined : Number(kibibytes) * 1024;
  } catch {
    return undefined;
  }
}

/** On Linux `maxRSS` starts from the parent's peak, so it is only the last resort. */
export const ownPeakRss = (): number => readPeakRss(process.pid) ?? process.resourceUsage().maxRSS * 1024;
