/**
 * Reads the status of another process from `/proc`. Other systems, and processes that have ended, give no
 * data.
 */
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

/** Includes the process's descendants, since many solvers are started by a wrapper script. */
export function peakBytesOfTree(pid: number | undefined): number {
  const children = readProc(pid, `task/${String(pid)}/children`).match(/\d+/g) ?? [];
  return [...children].reduce(
    (sum, child) => sum + peakBytesOfTree(Number(child)),
    readProcessStatus(pid)?.peakBytes ?? 0,
  );
}
