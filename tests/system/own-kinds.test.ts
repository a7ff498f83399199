/** A user's kind and a user's driver, from the manual, on equal terms with ours. */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ddbench, recordsOf, scratch, storedRecords } from '../support/command.ts';
import { commandsOf, saveExamples } from '../support/manual.ts';

const hasPython = spawnSync('python3', ['--version']).status === 0;
const KINDS = ['--config', 'kinds.config.mjs'];
const ONCE = ['--repeat', '0'];

function project(config = '') {
  const cwd = scratch();
  saveExamples('extending.md', cwd);
  writeFileSync(join(cwd, 'own.mjs'), config);
  return { cwd, read: (path) => readFileSync(join(cwd, path), 'utf8') };
}

async function runManual(cwd, isWanted) {
  for (const [, ...args] of commandsOf('extending.md').filter(isWanted)) {
    const { exitCode, stderr } = await ddbench(args, { cwd });
    expect(exitCode, stderr).toBe(0);
  }
}

test('a kind joins the tables of a paper, and leaves its verdicts alone', async () => {
  const { cwd, read } = project();
  await runManual(cwd, (words) => words.includes('kinds.config.mjs'));
  expect(storedRecords(join(cwd, 'circuits')).map(({ variant, guest }) => [variant, guest])).toEqual([
    ['qbdd', undefined],
    ['csfbdd', undefined],
    ['rexbdd', undefined],
    ['one-bdd', true],
  ]);
  for (const table of ['nodes', 'scores', 'figure-12'])
    expect(read(`circuits/tables/rexbdd-circuits-${table}.csv`)).toContain('one-bdd');
  await ddbench(['bench', 'rexbdd-circuits', '--scale', 'smoke', '--out', 'alone'], { cwd });
  expect(read('circuits/verdicts.jsonl')).toBe(read('alone/verdicts.jsonl'));
});

test('a kind is a variant of count and census, and is never swapped in place', async () => {
  const { cwd } = project(`import config from './kinds.config.mjs';
    export default { kinds: [{ ...config.kinds[0], swapsLevels: true }] };`);
  const run = async (...args) =>
    (await recordsOf(['run', ...args, '--config', 'own.mjs', ...ONCE], { cwd })).records;
  const [own, mirror] = await run('functions:3', '--task', 'census', '--with', 'one-bdd,zbdd');
  expect(own.metrics.nodesPerLevel).toEqual(mirror.metrics.nodesPerLevel);
  writeFileSync(join(cwd, 'f.cnf'), 'p cnf 3 2\n1 2 0\n-1 3 0\n');
  expect(await run('f.cnf', '--task', 'count', '--with', 'one-bdd')).toMatchObject([
    { check: 'verified', answer: { count: '4' } },
  ]);
  expect(await run('adder:4', '--with', 'one-bdd', '--set', 'order=sift')).toMatchObject([
    { check: 'verified', metrics: { orderSeconds: expect.any(Number) } },
  ]);
});

test('a faulty kind fails its check, and a run warns of it', async () => {
  const { cwd, read } = project();
  writeFileSync(
    join(cwd, 'kinds.config.mjs'),
    read('kinds.config.mjs').replace('whenLow === 0', 'whenHigh === 0'),
  );
  expect(await ddbench(['check', ...KINDS], { cwd })).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(/^one-bdd fails: on 1 variable, /),
  });
  expect((await ddbench(['run', 'queens:4', '--with', 'fbdd', ...KINDS, ...ONCE], { cwd })).stderr).toContain(
    'one-bdd cannot be trusted',
  );
});

test('--with narrows an experiment, and refuses a variant of another task', async () => {
  const { cwd, read } = project();
  const bench = (variant) =>
    recordsOf(['bench', 'rexbdd-census', '--scale', 'smoke', '--with', variant, '--out', variant], { cwd });
  expect(new Set((await bench('zbdd')).records.map(({ variant }) => variant))).toEqual(new Set(['zbdd']));
  expect(JSON.parse(read('zbdd/run.json')).sections).toMatchObject([{ narrowed: true }]);
  expect(await bench('cdcl')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('none of these experiments'),
  });
});

test('the seconds that a variant returns are its time', async () => {
  const { cwd } =
    project(`const own = (name, seconds) => ({ name, summary: '', prepare: () => () => ({ answer: { satisfiable: false }, seconds }) });
    export default { variants: { sat: [own('timed', 0.75), own('faulty', '1 s')] } };`);
  const { records } = await recordsOf(
    [
      'run',
      'pigeonhole:2',
      '--task',
      'sat',
      '--with',
      'timed,faulty',
      '--config',
      'own.mjs',
      '--repeat',
      '1',
    ],
    { cwd },
  );
  expect(records).toMatchObject([
    { metrics: { seconds: 0.75 } },
    { status: 'error', message: expect.stringContaining('seconds') },
  ]);
});

test('an option reaches an outside program, or its cell is unsupported', async () => {
  const { cwd } =
    project(`const own = (name, format, ...command) => ({ name, summary: '', format, command: ['echo', ...command],
      read: ({ stdout }) => ({ status: 'unknown', message: stdout.trim() }) });
    export default { variants: { compile: [own('deaf', 'dimacs', 'ran'), own('raw', undefined, '{option:order}'), own('told', 'dimacs', '{option:order}', '{x}')] } };`);
  writeFileSync(join(cwd, 'f.cnf'), 'p cnf 2 1\n1 2 0\n');
  const args = ['run', 'f.cnf', '--with', 'deaf,raw,told', '--config', 'own.mjs', ...ONCE];
  const messages = async (setting) =>
    (await recordsOf([...args, '--set', setting], { cwd })).records.map(({ message }) => message);
  expect(await messages('order=reverse')).toEqual([
    expect.stringContaining('does not get the option order'),
    'reverse',
    'reverse {x}',
  ]);
  expect(await messages('header=ignore')).toEqual([
    'ran',
    expect.stringContaining('does not get the option header'),
    'input {x}',
  ]);
});

describe.skipIf(!hasPython)('in Python', () => {
  test("the manual's driver builds what fbdd builds, under each static order", async () => {
    const { cwd, read } = project();
    await runManual(cwd, (words) => words.includes('driver.config.mjs') || words.includes('export'));
    expect(read('queens.program')).toMatch(
      /^program 1\nvariables 16\nsteps \d+\nsift 0\n.*\noutputs \d+\n$/s,
    );
    const run = async (...args) =>
      (
        await recordsOf(
          ['run', ...args, '--config', 'driver.config.mjs', '--with', 'python-bdd,fbdd', ...ONCE],
          { cwd },
        )
      ).records;
    const records = await run(
      'alu:3',
      'multiplexer:2',
      'dictionary:20',
      '--set',
      'order=input',
      '--set',
      'order=reverse',
    );
    const figuresOf = (wanted) =>
      records
        .filter(({ variant }) => variant === wanted)
        .map(({ check, metrics }) => [check, metrics.finalNodes]);
    expect(figuresOf('python-bdd')).toEqual(figuresOf('fbdd'));
    expect(figuresOf('fbdd').map(([check]) => check)).toEqual(Array(6).fill('verified'));
    expect(figuresOf('fbdd')[0]).not.toEqual(figuresOf('fbdd')[1]);
    expect((await run('adder:2', '--set', 'order=sift'))[0].status).toBe('unsupported');
  });

  test.skipIf(process.platform !== 'linux')(
    'no way to start a program escapes the memory limit',
    async () => {
      const hog = 'import time; held = b"x" * (300 << 20); time.sleep(5)';
      const starting = `import subprocess, threading; run = lambda **how: subprocess.run(["python3", "-c", ${JSON.stringify(hog)}], **how)`;
      const commands = {
        wrapped: ['sh', '-c', `python3 -c '${hog}'; true`],
        orphaned: ['sh', '-c', `(python3 -c '${hog}' &)`],
        threaded: ['python3', '-c', `${starting}; threading.Thread(target=run).start()`],
        detached: ['python3', '-c', `${starting}; run(start_new_session=True)`],
      };
      const { cwd } = project(`import { spawnSync } from 'node:child_process';
      const commands = ${JSON.stringify(commands)};
      const reply = { answer: { satisfiable: false } };
      export default { variants: { sat: [
        ...Object.entries(commands).map(([name, command]) => ({ name, summary: '', format: 'dimacs', command, read: () => reply })),
        { name: 'unwatched', summary: '', prepare: () => () => (spawnSync('sh', commands.wrapped.slice(1)), reply) },
      ] } };`);
      const variants = [...Object.keys(commands), 'unwatched'];
      const args = ['run', 'pigeonhole:2', '--task', 'sat', '--with', variants.join(), '--memory', '150M'];
      const { records } = await recordsOf([...args, '--config', 'own.mjs', ...ONCE], { cwd });
      expect(records.map(({ variant, status }) => [variant, status])).toEqual(
        variants.map((name) => [name, 'memout']),
      );
    },
  );
});
