/** `ddbench advise` and the orders of `run`, through real processes. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ddbench, recordsOf, scratch, storedRecords, UNRULY } from '../support/command.ts';

/** The pairs of a sum of products, declared far apart: 2^(n+1) - 2 nodes as declared, and 2n at best. */
function writePairs(folder, pairs) {
  const range = Array.from({ length: pairs }, (_, at) => at);
  const lines = [
    ...['a', 'b'].flatMap((side) => range.map((at) => `INPUT(${side}${at})`)),
    'OUTPUT(any_pair)',
    ...range.map((at) => `p${at} = AND(a${at}, b${at})`),
    `any_pair = OR(${range.map((at) => `p${at}`)})`,
  ];
  const file = join(folder, 'pairs.bench');
  writeFileSync(file, lines.join('\n'));
  return { file, count: String(4n ** BigInt(pairs) - 3n ** BigInt(pairs)) };
}

async function advise(args, options = {}) {
  const { stdout, stderr, exitCode } = await ddbench(['advise', ...args, '--json'], {
    env: { DDBENCH_CACHE: scratch() },
    ...options,
  });
  return { ...JSON.parse(stdout), stderr, exitCode };
}

test('the advice has the answer and a good order, and its command gives both again', async () => {
  const cwd = scratch();
  const { file, count } = writePairs(cwd, 30);
  const args = [file, '--with', 'fbdd,cfbdd', '--budget', '12', '--out', 'out'];
  const { answer, best, command, tried, stderr, exitCode } = await advise(args, { cwd });
  expect([exitCode, answer, best.metrics.finalNodes]).toEqual([0, { counts: [count] }, 60]);
  expect(tried.find(({ options }) => options.order === 'input').status).not.toBe('ok');
  expect(stderr).toMatch(/any_pair[^]*best so far: /);
  expect(storedRecords(join(cwd, 'out'))).toEqual(tried);
  const { records } = await recordsOf([...command, '--repeat', '0'], { cwd });
  expect(records).toMatchObject([{ answer, metrics: { finalNodes: 60 } }]);
});

test('for time, the finalists take turns, and a lie is a failure', async () => {
  const args = [
    'queens:6',
    '--for',
    'time',
    '--set',
    'order=input',
    '--config',
    UNRULY,
    '--with',
    'fbdd,liar',
  ];
  const { best, command, exitCode } = await advise([...args, '--budget', '20']);
  expect([exitCode, best.variant, best.check]).toEqual([1, 'fbdd', 'verified']);
  expect(best.metrics.turns).toBeGreaterThan(1);
  expect(command.join(' ')).toContain(`--set order=input --config ${UNRULY}`);
});

test('where nothing finishes, it says what got furthest and what to try', async () => {
  const { stdout, exitCode } = await ddbench(['advise', 'multiplier:24', '--budget', '6']);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/no variant finished[^]*got furthest:[^]*% of its steps[^]*--budget 60/);
});

test('swept orders share a ranking of 80 columns, check each other, and are written for order=FILE', async () => {
  const cwd = scratch();
  const { file, count } = writePairs(cwd, 14);
  const sweep = ['--set', 'order=input', '--set', 'order=sift', '--repeat', '0'];
  const { stdout } = await ddbench(['run', 'pairs.bench', '--with', 'fbdd', ...sweep, '--out', 'out'], {
    cwd,
  });
  expect(stdout.match(/task compile/g)).toHaveLength(1);
  expect(stdout).toContain(`${count} satisfying assignments of any_pair (2 settings agree)`);
  expect(stdout.split('\n').filter(({ length }) => length > 80)).toEqual([]);
  const [plain, sifted] = storedRecords(join(cwd, 'out'));
  expect([plain.check, plain.metrics.finalNodes]).toEqual(['agreed', 2 ** 15 - 2]);

  const [name, ...others] = readdirSync(join(cwd, 'out', 'witnesses'));
  const path = join(cwd, 'out', 'witnesses', name);
  expect([others, readFileSync(path, 'utf8')]).toEqual([[], expect.stringMatching(/^([ab]\d+\n){28}$/)]);
  const { records } = await recordsOf([
    'run',
    file,
    '--with',
    'fbdd',
    '--set',
    `order=${path}`,
    '--repeat',
    '0',
  ]);
  expect(records).toMatchObject([
    { answer: sifted.answer, metrics: { finalNodes: sifted.metrics.finalNodes } },
  ]);
});

test("a net's order is written with its shared levels, and gives the same diagram", async () => {
  const cwd = scratch();
  const run = (order, ...flags) =>
    recordsOf(
      ['run', 'kanban:3', '--with', 'saturation', '--set', `order=${order}`, '--repeat', '0', ...flags],
      { cwd },
    );
  const [found] = (await run('invariants', '--out', 'out')).records;
  const [read] = (await run(join('out', 'witnesses', readdirSync(join(cwd, 'out', 'witnesses'))[0]))).records;
  expect(found.metrics.levels).toBeLessThan(found.order.length);
  const { levels, finalNodes } = found.metrics;
  expect(read).toMatchObject({ answer: found.answer, metrics: { levels, finalNodes } });
});

test("a CNF's names reach its order and its picture, also from standard input", async () => {
  const input = 'c 1 engine\nc 3 wheel\np cnf 3 2\n1 -3 0\n2 3 0\n';
  const args = [
    'run',
    '-',
    '--with',
    'fbdd',
    '--set',
    'order=force',
    '--set',
    'picture=yes',
    '--repeat',
    '0',
  ];
  const [record] = (await recordsOf(args, { input })).records;
  expect([record.instance, record.order.toSorted()]).toEqual(['-', ['2', 'engine', 'wheel']]);
  expect(record.witness.picture.rows.toSorted()).toEqual(['engine', 'wheel', 'x2']);
  expect((await ddbench(['run', '-'], { input: 'p cnf 1 1\nx' })).stderr).toMatch(/^standard input:2: /);
});

test('run prints the answer while a rival still runs, and points to advise where nothing finishes', async () => {
  const running = ddbench([
    'run',
    'queens:6',
    '--with',
    'fbdd,tires',
    '--config',
    UNRULY,
    '--timeout',
    '600',
  ]);

  for await (const line of running) if (line.startsWith('4 satisfying assignments')) running.kill('SIGINT');
  expect((await running).exitCode).toBe(130);

  const { stdout } = await ddbench([
    'run',
    'queens:6',
    '--with',
    'tires',
    '--config',
    UNRULY,
    '--timeout',
    '0.1',
  ]);
  expect(stdout).toContain('ddbench advise queens:6');
});
