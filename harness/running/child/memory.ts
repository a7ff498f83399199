/** Reads the peak memory of a process, by the best measure that the system offers. */
import { existsSync } from 'node:fs';
import { readProcessStatus } from '../../../suites/peers/process-status.ts';

export const HAS_PROC = existsSync('/proc/self/status');

export const MEMORY_MEASURE = HAS_PROC ? 'VmHWM of the process' : 'maximum resident set size of the process';

/** Returns undefined if the system has no `/proc`, or the process has ended. */
const readPeakRss = (pid: number): number | undefined => readProcessStatus(pid)?.peakBytes;

/** On Linux `maxRSS` starts from the parent's peak, so it is only the last resort. */
export const ownPeakRss = (): number => readPeakRss(process.pid) ?? process.resourceUsage().maxRSS * 1024;
