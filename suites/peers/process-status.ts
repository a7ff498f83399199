/**
 * Reads the status of other processes from `/proc`. Other systems, and processes that have ended, give no
 * data.
 */
import { readdirSync, readFileSync } from 'node:fs';

function readProc(file: string): string {
  try {
    return readFileSync(`/proc/${file}`, 'latin1');
  } catch {
    return '';
  }
}

export function readProcessStatus(
  pid: number | undefined,
): { isBusy: boolean; isThread: boolean; peakBytes: number } | undefined {
  const status = readProc(`${String(pid)}/status`);
  const kibibytes = /VmHWM:\s*(\d+)/.exec(status)?.[1];
  if (kibibytes === undefined) return undefined;
  return {
    isBusy: /State:\s*[RD]/.test(status),
    isThread: Number(/Tgid:\s*(\d+)/.exec(status)?.[1]) !== pid,
    peakBytes: Number(kibibytes) * 1024,
  };
}

/** `started` tells a process from a later one that got its id. */
export function readKinship(pid: number): { parent: number; session: number; started: string } | undefined {
  const stat = readProc(`${pid}/stat`);
  // The fields follow the program's name, which may hold any character.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return stat === ''
    ? undefined
    : { parent: Number(fields[1]), session: Number(fields[3]), started: fields[19] };
}

/** The system lists a child under the thread that started it. */
export function listChildren(pid: number): number[] {
  try {
    return readdirSync(`/proc/${pid}/task`).flatMap((thread) =>
      Array.from(readProc(`${pid}/task/${thread}/children`).matchAll(/\d+/g), Number),
    );
  } catch {
    return [];
  }
}

/** Returns the id that the system last gave to a process or thread, or 0. */
export const readLastPid = (): number => Number(readProc('loadavg').split(' ').at(4) ?? 0);

export const readCommandLine = (pid: number): string => readProc(`${pid}/cmdline`);
