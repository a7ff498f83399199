/**
 * Stores and stacks are reserved at their full size and touched lazily. That costs nothing, unless the system
 * limits what a process may reserve: by `ulimit -d` or `-v`, or by refusing to overcommit. They then share what is left.
 */
import { readFileSync } from 'node:fs';
import { totalmem } from 'node:os';

const MEBIBYTE = 2 ** 20;
/** This is enough for the deepest diagram that a forest allows. */
const STACK_MEBIBYTES = 1024;
const MIN_STACK_MEBIBYTES = 4;
const STACK_SHARE = 1 / 8;
/** The operation caches and V8's heap need this much beside the stores. */
const SPARE_BYTES = 512 * MEBIBYTE;
/** Most cells have two stores at most, and a store reserves up to twice the bytes of its nodes. */
const STORE_SHARE = 1 / 4;
export const MIN_STORE_BYTES = 16 * MEBIBYTE;
const NEVER_OVERCOMMITS = '2';

function readProc(file: string): string {
  try {
    return readFileSync(`/proc/${file}`, 'latin1');
  } catch {
    return '';
  }
}

const readField = (text: string, label: string) =>
  Number(new RegExp(`^${label}\\s+(\\d+)`, 'm').exec(text)?.[1] ?? NaN);

/** Returns how much more this process may reserve, or Infinity. */
export function readReservableBytes(): number {
  const [limits, status] = [readProc('self/limits'), readProc('self/status')];
  const memory = readProc('sys/vm/overcommit_memory').trim() === NEVER_OVERCOMMITS ? readProc('meminfo') : '';
  const rooms = [
    readField(limits, 'Max data size') - 1024 * readField(status, 'VmData:'),
    readField(limits, 'Max address space') - 1024 * readField(status, 'VmSize:'),
    1024 * (readField(memory, 'CommitLimit:') - readField(memory, 'Committed_AS:')),
  ];
  return Math.min(...rooms.filter(Number.isFinite));
}

/** Returns the size of the stack for each of this many new threads. */
export function chooseStackMebibytes(threads = 1): number {
  const share = Math.min((STACK_SHARE * readReservableBytes()) / threads, totalmem() / 2);
  return Math.max(MIN_STACK_MEBIBYTES, Math.min(STACK_MEBIBYTES, Math.floor(share / MEBIBYTE)));
}

/** Returns the bytes that a store may be sized for. Linux refuses one array that is larger than the machine's memory. */
export function chooseStoreBytes(limitBytes: number): number {
  const share = Math.max(MIN_STORE_BYTES, STORE_SHARE * (readReservableBytes() - SPARE_BYTES));
  return Math.min(limitBytes, totalmem(), share);
}
