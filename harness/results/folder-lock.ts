/**
 * The lock of a results folder. A process id means something only within one namespace of one booted machine.
 * So the holder also touches the file every few seconds, and from anywhere else a lock counts as abandoned only
 * once that has stopped.
 */
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, readlinkSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { describeFileError } from '../../suites/core/file-error.ts';
import { InputError } from '../../suites/core/input-error.ts';

const LOCK_FILE = '.lock';
const TOUCH_MILLISECONDS = 2000;
const ABANDONED_SECONDS = 60;

const holderSchema = z.object({ pid: z.int().positive(), host: z.string(), namespace: z.string() });
type Holder = z.infer<typeof holderSchema>;

function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const describeSelf = (): Holder => ({
  pid: process.pid,
  host: hostname(),
  namespace:
    attempt(
      () =>
        readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').trim() + readlinkSync('/proc/self/ns/pid'),
    ) ?? '',
});

function readHolder(path: string): Holder | undefined {
  const stored = attempt((): unknown => JSON.parse(readFileSync(path, 'utf8')));
  // The first release wrote only the process id.
  return holderSchema.safeParse(typeof stored === 'number' ? { ...describeSelf(), pid: stored } : stored)
    .data;
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
  // A zombie process still accepts signals.
  return !(attempt(() => readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? '').includes(') Z ');
}

/** Says who holds the lock, unless it has been abandoned. */
function describeHolder(path: string): string | undefined {
  const [holder, self] = [readHolder(path), describeSelf()];
  if (holder?.host === self.host && holder.namespace === self.namespace) {
    return holder.pid !== self.pid && isRunning(holder.pid)
      ? `process ${holder.pid} is writing there; if it is not ddbench, delete ${path}`
      : undefined;
  }
  const touched = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const secondsLeft = Math.ceil(ABANDONED_SECONDS - (Date.now() - touched) / 1000);
  if (secondsLeft <= 0) return undefined;
  const who =
    holder === undefined
      ? 'another process'
      : `process ${holder.pid} of another container or machine (${holder.host})`;
  return `${who} is writing there; if it has ended, wait ${secondsLeft} s or delete ${path}`;
}

export class FolderLock {
  readonly #folder: string;
  readonly #path: string;
  readonly #content = JSON.stringify({ ...describeSelf(), token: randomUUID() });
  readonly #timer: NodeJS.Timeout;

  constructor(folder: string) {
    this.#folder = folder;
    this.#path = join(folder, LOCK_FILE);
    while (!this.#create()) {
      const holder = describeHolder(this.#path);
      if (holder !== undefined) throw new InputError(`${folder}: ${holder}`);
      rmSync(this.#path, { force: true });
    }
    this.#timer = setInterval(() => {
      attempt(() => {
        utimesSync(this.#path, new Date(), new Date());
      });
    }, TOUCH_MILLISECONDS).unref();
  }

  /** Call before each write: a process that was suspended for long may have lost its lock to another. */
  confirm(): void {
    if (this.#isOwn() || this.#create()) return;
    throw new InputError(`${this.#folder}: another run has taken over this folder`);
  }

  release(): void {
    clearInterval(this.#timer);
    if (this.#isOwn()) rmSync(this.#path, { force: true });
  }

  #isOwn(): boolean {
    return attempt(() => readFileSync(this.#path, 'utf8')) === this.#content;
  }

  /** Returns false if there is a lock already. */
  #create(): boolean {
    try {
      mkdirSync(this.#folder, { recursive: true });
      writeFileSync(this.#path, this.#content, { flag: 'wx' });
      return true;
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code === 'EEXIST' && syscall === 'open') return false;
      throw new InputError(`${this.#folder}: cannot be written: ${describeFileError(error)}`);
    }
  }
}
