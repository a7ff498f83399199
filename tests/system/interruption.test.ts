import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { ddbench, scratch, storedRecords, UNRULY } from '../support/command.ts';

const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 5 });
const textOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return !/\) Z /.test(textOf(`/proc/${pid}/stat`));
  } catch {
    return false;
  }
}

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGKILL', undefined],
])('%s leaves no child running', async (signal, status) => {
  const PID_FILE = join(scratch(), 'pids');
  const run = ddbench(['run', 'queens:6', '--with', 'spinner,tires', '--jobs', '2', '--config', UNRULY], {
    env: { PID_FILE },
  });
  const pids = () => textOf(PID_FILE).split('\n').filter(Boolean).map(Number);
  await until(() => pids().length === 2);
  expect(pids().every(isAlive)).toBe(true);
  run.kill(signal);
  expect((await run).exitCode).toBe(status);
  await until(() => !pids().some(isAlive));
});

test('after kills, --resume neither loses nor repeats a finished cell', async () => {
  const out = join(scratch(), 'out');
  const path = join(out, 'records.jsonl');
  const args = [
    'run',
    'queens:4..7',
    '--with',
    'qbdd,fbdd,zbdd',
    '--repeat',
    '2',
    '--jobs',
    '2',
    '--out',
    out,
    '--resume',
  ];
  const wholeLines = () => textOf(path).split('\n').slice(0, -1);
  const seen = new Set();
  for (const count of [1, 4, 7]) {
    const run = ddbench(args);
    await until(() => wholeLines().length >= count);
    run.kill('SIGKILL');
    await run;
    for (const line of wholeLines()) seen.add(line);
    appendFileSync(path, '{"format":1,"instance":"que');
  }
  expect((await ddbench(['report', out])).exitCode).toBe(0);
  expect(textOf(join(out, 'index.html'))).toContain('This run is not finished');

  const { exitCode, stderr } = await ddbench(args);
  expect([exitCode, stderr.match(/^\[/gm)?.length ?? 0]).toEqual([0, 12 - seen.size]);
  expect(wholeLines()).toEqual(expect.arrayContaining([...seen]));
  expect(new Set(storedRecords(out).map(({ instance, variant }) => instance + variant)).size).toBe(12);
  expect(wholeLines()).toHaveLength(12);
});

test('results are never overwritten, nor mixed with those of another command or file', async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'f.cnf'), 'p cnf 1 1\n1 0\n');
  const run = (...more) => ddbench(['run', 'f.cnf', '--out', 'out', ...more], { cwd });
  await run('--with', 'fbdd');
  const before = textOf(join(cwd, 'out', 'records.jsonl'));
  const refusal = (cause) => ({ exitCode: 2, stderr: expect.stringContaining(cause) });

  expect(await run('--with', 'fbdd')).toMatchObject(refusal('already holds results'));
  expect(await run('--with', 'zbdd', '--resume')).toMatchObject(refusal('a cell that this command lacks'));
  expect(await run('--with', 'fbdd', '--resume', '--timeout', '5')).toMatchObject(refusal('limits'));
  writeFileSync(join(cwd, 'f.cnf'), 'p cnf 2 1\n1 0\n');
  expect(await run('--with', 'fbdd', '--resume')).toMatchObject(refusal('f.cnf has changed'));
  expect(textOf(join(cwd, 'out', 'records.jsonl'))).toBe(before);
});

test('two runs do not write to one folder', async () => {
  const out = join(scratch(), 'out');
  const args = ['run', 'queens:6', '--with', 'spinner', '--config', UNRULY, '--out', out, '--resume'];
  const first = ddbench(args);
  await until(() => existsSync(join(out, 'run.json')));
  const second = await ddbench(args);
  first.kill('SIGINT');
  await first;
  expect(second).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('is writing there') });
});
