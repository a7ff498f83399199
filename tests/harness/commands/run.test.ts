/** `ddbench run`, through real processes. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ddbench, recordsOf, scratch, storedRecords, UNRULY } from '../../support/command.ts';

const unruly = (...args) => recordsOf(['run', ...args, '--config', UNRULY, '--repeat', '1']);

test('a record holds the answer, its check and the measurements', async () => {
  const { records, exitCode } = await recordsOf(['run', 'queens:8', '--with', 'fbdd', '--repeat', '5']);
  expect(exitCode).toBe(0);
  expect(records).toMatchObject([
    {
      format: 1,
      instance: 'queens:8',
      task: 'compile',
      variant: 'fbdd',
      options: {},
      status: 'ok',
      check: 'verified',
      answer: { counts: ['92'] },
    },
  ]);
  const { seconds, samples, finalNodes, peakNodes, peakRssBytes, baseRssBytes } = records[0].metrics;
  expect([finalNodes, samples.length, seconds]).toEqual([2451, 5, samples.toSorted((a, b) => a - b)[2]]);
  expect(peakNodes).toBeGreaterThan(finalNodes);
  expect(records[0].metrics).toMatchObject({
    turns: 5,
    finalBytes: 2451 * 20,
    buildSecondsSamples: { length: 5 },
  });
  expect(records[0].metrics.peakBytes).toBeGreaterThan(20 * peakNodes);
  expect(records[0].metrics.peakLiveNodes).toBeLessThan(peakNodes);
  expect(peakRssBytes).toBeGreaterThan(baseRssBytes);
});

test('the table has the answer above it and the fastest first, and no file is written', async () => {
  const cwd = scratch();
  const { stdout } = await ddbench(['run', 'queens:6', '--with', 'qbdd,fbdd,zbdd', '--repeat', '2'], { cwd });
  expect(stdout).toMatch(/^queens:6, task compile\n4 satisfying assignments \(verified by backtracking\)/);
  const times = [...stdout.matchAll(/^ +\d +\w+ +([\d.]+) /gm)].map(([, time]) => Number(time));
  expect(times).toHaveLength(3);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(readdirSync(cwd)).toEqual([]);
});

test('with --repeat 0 a cell is solved once, and its time is marked and not ranked', async () => {
  const args = ['run', 'queens:5', '--with', 'fickle,fbdd', '--config', UNRULY, '--repeat', '0'];
  const once = { check: 'verified', metrics: { turns: 0, samples: { length: 1 } } };
  expect((await recordsOf(args)).records).toMatchObject([once, once]);
  expect((await ddbench(args)).stdout).toMatch(/^ +fbdd +~[\d.]+ [^]*~: timed in a single process/m);
});

test('a key given twice is swept', async () => {
  const { records } = await recordsOf([
    'run',
    'dictionary:9',
    '--with',
    'zbdd',
    '--set',
    'encoding=binary',
    '--set',
    'encoding=one-hot',
  ]);
  expect(records.map(({ options }) => options)).toEqual([{ encoding: 'binary' }, { encoding: 'one-hot' }]);
  expect(records[1].metrics.finalNodes).toBeLessThan(records[0].metrics.finalNodes);
});

test('a variant that lies is loud in the terminal, the page and the exit status', async () => {
  const out = scratch();
  const { stdout, stderr, exitCode } = await ddbench([
    'run',
    'queens:5',
    '--with',
    'liar,fbdd',
    '--config',
    UNRULY,
    '--out',
    out,
  ]);
  expect(exitCode).toBe(1);
  expect(stdout).toMatch(/1 +fbdd[^]*liar +WRONG/);
  expect(stderr).toMatch(/WRONG +queens:5 with liar +counts\[0\] is "41", but "10" by backtracking/);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toMatch(/role="alert"[^]*WRONG/);
  expect((await ddbench(['report', out])).exitCode).toBe(1);
});

test('where nothing can verify, variants agree, and a lie is a dispute', async () => {
  const folder = scratch();
  const names = Array.from({ length: 40 }, (_, at) => `x${at}`);
  const file = join(folder, 'wide.bench');
  writeFileSync(file, `${names.map((name) => `INPUT(${name})`).join('\n')}\nOUTPUT(y)\ny = XOR(${names})`);
  expect((await unruly(file, '--with', 'fbdd,zbdd')).records.map(({ check }) => check)).toEqual([
    'agreed',
    'agreed',
  ]);
  const { records, exitCode } = await unruly(file, '--with', 'fbdd,liar', '--out', join(folder, 'out'));
  expect([exitCode, ...records.map(({ check }) => check)]).toEqual([1, 'disputed', 'disputed']);
  expect(storedRecords(join(folder, 'out'))).toEqual(records);
});

test('an answer that changes on a repeat is wrong', async () => {
  expect((await unruly('queens:5', '--with', 'fickle')).records).toMatchObject([
    { check: 'wrong', message: 'a repeat gave another answer' },
  ]);
});

test('a time-out in a tight loop is a result, and larger sizes are not tried', async () => {
  const { records, exitCode } = await unruly('queens:5..8', '--with', 'tires', '--timeout', '0.3');
  expect([exitCode, ...records.map(({ status }) => status)]).toEqual([
    0,
    'ok',
    'timeout',
    'skipped',
    'skipped',
  ]);
  expect([records[1].metrics, records[3].message]).toEqual([
    {},
    'not tried, since queens:6 hit the time limit',
  ]);
});

test('the memory limit holds for typed arrays, for objects and for the kernel', async () => {
  const { records, exitCode } = await unruly(
    'multiplier:16',
    '--with',
    'array-hog,object-hog,fbdd',
    '--memory',
    '120M',
  );
  expect([exitCode, ...records.map(({ status }) => status)]).toEqual([0, 'memout', 'memout', 'memout']);
});

test('a crash is a record, and the run goes on', async () => {
  const { records, exitCode } = await unruly('queens:4', '--with', 'thrower,suicide,quitter,picky,chatty');
  expect(exitCode).toBe(1);
  expect(records).toMatchObject([
    { status: 'error', message: 'out of order' },
    { status: 'error', message: expect.stringContaining('SIGABRT') },
    { status: 'error', message: expect.stringContaining('no answer') },
    { status: 'unsupported', message: 'only on Tuesdays' },
    { status: 'ok', check: 'verified' },
  ]);
});

test('an absent peer is named, and is no error', async () => {
  const { records, stderr, exitCode } = await unruly('queens:4', '--with', 'missing-peer,fbdd');
  expect([exitCode, records.length]).toEqual([0, 1]);
  expect(stderr).toContain('missing-peer is absent: it needs a program that is not here');
});

test.each([
  [['run', 'queen:8'], 'unknown family "queen" (did you mean "queens"?)'],
  [['run', 'queens'], 'family queens needs a size'],
  [['run', 'queens:9..8'], 'the range must ascend'],
  [['run', 'queens:0'], 'the sizes of queens are 1 to'],
  [['run', 'queens:8', '--with', 'fbbd'], 'unknown compile variant "fbbd" (did you mean'],
  [['run', 'queens:8', '--task', 'compil'], 'unknown task "compil" (did you mean "compile"?)'],
  [['run', 'dictionary:8', '--set', 'encodng=binary'], 'unknown option "encodng" (did you mean "encoding"?)'],
  [['run', 'dictionary:8', '--set', 'encoding=onehot'], 'takes binary or one-hot, not "onehot"'],
  [['run', 'queens:8', '--memory', '512'], 'such as 512M'],
  [['run', 'queens:8', '--timout', '1'], "unknown option '--timout' (Did you mean --timeout?)"],
  [['run', 'queens:8', '--resume'], '--resume needs --out'],
  [['run', 'queens:8', '--config', 'none.mjs'], 'none.mjs: no such file'],
  [['run', 'none.cnf'], 'none.cnf: no such file'],
  [['run', 'bad.cnf', '--out', 'out'], 'bad.cnf:2: expected a literal or 0, not "x"'],
  [['bench', 'quens'], 'unknown experiment "quens" (did you mean "queens"?)'],
  [['bench', '--scale', 'quik'], 'unknown scale "quik"'],
  [['bench', '--data', 'nowhere'], 'nowhere: no such folder'],
  [['report', '.'], 'is not a results folder'],
  [['list', 'family'], 'unknown list "family"'],
  [['list', 'reach'], 'ddbench list --task reach'],
  [['bad.cnf'], '"ddbench advise bad.cnf"'],
  [['run', 'queens:8', '--order', 'sift'], 'give --set order=sift'],
  [['run', 'queens:8', '--with', 'bdd'], 'did you mean "fbdd"'],
  [['run', 'queens:8', '--with', 'saturation'], 'it belongs to --task reach'],
  [
    ['run', 'queens:4', '--config', UNRULY, '--with', 'missing-peer'],
    'nothing can run, since missing-peer is absent',
  ],
  [['run', 'queens:4', '--set', 'order=none.order'], 'none.order: no such file'],
  [['advise', 'queens:4..6'], 'advise takes one instance'],
  [['advise', 'bad.cnf'], 'bad.cnf:2: expected a literal'],
  [['advise', 'pigeonhole:4', '--task', 'sat', '--for', 'size'], 'give --for time'],
])('%j is refused in one line, with status 2', async (args, cause) => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'bad.cnf'), 'p cnf 1 1\nx 0\n');
  const { stdout, stderr, exitCode } = await ddbench(args, { cwd });
  expect([exitCode, stdout, stderr.split('\n').length]).toEqual([2, '', 1]);
  expect(stderr).toContain(cause);
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});

test('list gives names and options, for people and for scripts', async () => {
  const [all, ofTask] = await Promise.all([ddbench(['list']), ddbench(['list', '--task', 'compile'])]);
  expect(all.stdout).toMatch(/compile: .*zbdd[^]*reach: saturation[^]*dictionary/);
  expect(ofTask.stdout).toMatch(
    /Variants of compile[^]*zbdd +zero-suppressed[^]*--set encoding= \(dictionary\)[^]*rexbdd-circuits/,
  );
  expect(ofTask.stdout).not.toMatch(/saturation|kanban|pnml/);
  expect(
    [all, ofTask].flatMap(({ stdout }) => stdout.split('\n')).filter(({ length }) => length > 80),
  ).toEqual([]);
  const families = JSON.parse((await ddbench(['list', 'families', '--json'])).stdout);
  expect(families.find(({ name }) => name === 'dictionary').options[0]).toMatchObject({
    name: 'encoding',
    default: 'binary',
  });
});

test('the phases of a Markov solve are timed on the same solve as its total', async () => {
  const { records } = await recordsOf([
    'run',
    'kanban:1',
    '--task',
    'steady',
    '--with',
    'sparse',
    '--repeat',
    '1',
  ]);
  const { seconds, buildSeconds, sweepSeconds, countSeconds } = records[0].metrics;
  expect(Math.min(buildSeconds, sweepSeconds, countSeconds)).toBeGreaterThan(0);
  expect(buildSeconds + sweepSeconds + countSeconds).toBeLessThanOrEqual(seconds);
});
