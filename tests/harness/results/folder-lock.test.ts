import { readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FolderLock } from '../../../harness/results/folder-lock.ts';
import { scratch } from '../../support/command.ts';

/** Leaves the lock of a process in another container, which has this one's process id and host name. */
function lockedElsewhere() {
  const folder = scratch();
  const path = join(folder, '.lock');
  const lock = new FolderLock(folder);
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), namespace: 'another' }));
  return { folder, path, lock };
}

test('a lock from another container holds until it is no longer touched', () => {
  const { folder, path, lock } = lockedElsewhere();
  lock.release();
  expect(() => new FolderLock(folder)).toThrow(/another container or machine .* is writing there/);
  const longAgo = new Date(Date.now() - 61_000);
  utimesSync(path, longAgo, longAgo);
  new FolderLock(folder).release();
});

test('a holder keeps its lock fresh, and does not write once it has lost it', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { path, lock } = lockedElsewhere();
  vi.advanceTimersByTime(100_000);
  expect(Date.now() - statSync(path).mtimeMs).toBeLessThan(5000);
  expect(() => lock.confirm()).toThrow('another run has taken over');
  lock.release();
});

test('the lock of the first release, a bare process id, still holds', () => {
  const folder = scratch();
  writeFileSync(join(folder, '.lock'), String(process.ppid));
  expect(() => new FolderLock(folder)).toThrow(`process ${process.ppid} is writing there`);
});
