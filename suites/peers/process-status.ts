/** What Linux says of another process. Other systems, and a process that has ended, say nothing. */
import { readFileSync } from 'node:fs';

function readProc(pid: number | undefined, file: string): string {
  try {
    return readFileSync(`/proc/${String(pid)}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

export function readProcessStatus(
  pid: number | undefined,
): { isBusy: boolean; peakBytes: number } | undefined {
  const status = readProc(pid, 'status');
  const kibibytes = /VmHWM:\s*(\d+)/.exec(status)?.[1];
  if (kibibytes === undefined) return undefined;
  return { isBusy: /State:\s*[RD]/.test(status), peakBytes: Number(kibibytes) * 1024 };
}

/** With the processes that it started, since many a solver hides behind a script. */
export function peakBytesOfTree(pid: number | undefined): number {
  const children = readProc(pid, `task/${String(pid)}/children`).match(/\d+/g) ?? [];
  return [...children].reduce(
    (sum, child) => sum + peakBytesOfTree(Number(child)),
    readProcessStatus(pid)?.peakBytes ?? 0,
  );
}
