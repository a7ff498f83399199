import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { execaNode } from 'execa';
import { expect, test } from 'vitest';
import { buddy } from '../../suites/peers/buddy.ts';
import { kinds } from '../../variants/diagrams/boolean/kinds/index.ts';
import { ddbench, jsonLines, recordsOf, ROOT, scratch, storedRecords, UNRULY } from '../support/command.ts';

const hasBuddy = buddy.absence() === undefined;
const edit = (path, change) => writeFileSync(path, change(readFileSync(path, 'utf8')));

test('bench, report and compare work on one folder', async () => {
  const [base, head] = [scratch(), scratch()];
  expect((await ddbench(['bench', 'queens', '--scale', 'smoke', '--out', base])).exitCode).toBe(0);
  expect(
    storedRecords(base).every(({ experiment, check }) => experiment === 'queens' && check === 'verified'),
  ).toBe(true);

  for (const file of ['run.json', 'records.jsonl']) cpSync(join(base, file), join(head, file));
  await ddbench(['report', head]);
  for (const file of ['index.html', 'records.csv', 'tables/queens-nodes.tex', 'plots/queens-time.svg']) {
    expect(readFileSync(join(head, file), 'utf8')).toBe(readFileSync(join(base, file), 'utf8'));
  }

  expect((await ddbench(['compare', base, head])).exitCode).toBe(0);
  edit(join(head, 'records.jsonl'), (text) => text.replace('"finalNodes":373,', '"finalNodes":374,'));
  const { stdout, exitCode } = await ddbench(['compare', base, head]);
  expect(exitCode).toBe(1);
  expect(stdout).toContain('| **regression** | queens: queens:8 with zbdd | final nodes 373 → 374 |');

  edit(join(head, 'records.jsonl'), (text) => text.replace('"status":"ok"', '"status":"fine"'));
  expect(await ddbench(['report', head])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/records\.jsonl:1: status/),
  });
});

test('the baseline check names a changed cell, even an improved one, and accepting mends it', async () => {
  const folder = scratch();
  const file = join(folder, 'queens.jsonl');
  const baseline = (action) =>
    execaNode(join(ROOT, 'dist/scripts/baseline.js'), [action, 'queens'], {
      env: { DDBENCH_BASELINE: folder },
      reject: false,
    });
  cpSync(join(ROOT, 'suites/baseline/queens.jsonl'), file);
  edit(file, (text) => text.replace('"finalNodes":373,', '"finalNodes":374,'));
  expect(await baseline('check')).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(/queens:8 with zbdd +final nodes 374 → 373[^]*npm run bench:accept/),
  });
  rmSync(file);
  expect((await baseline('accept')).exitCode).toBe(0);
  expect(readFileSync(file, 'utf8')).toBe(readFileSync(join(ROOT, 'suites/baseline/queens.jsonl'), 'utf8'));
});

test('100,000 levels overflow no stack', async () => {
  const variants = [...kinds.map(({ name }) => name), ...(hasBuddy ? ['buddy'] : [])];
  const { records } = await recordsOf([
    'run',
    'deep:100000',
    '--with',
    variants.join(),
    '--config',
    UNRULY,
    '--repeat',
    '1',
  ]);
  expect(records.map(({ variant, check }) => [variant, check])).toEqual(
    variants.map((variant) => [variant, 'verified']),
  );
});

test("peak memory is the child's own, not its parent's", async () => {
  const config = join(scratch(), 'heavy-parent.mjs');
  writeFileSync(
    config,
    `import { isMainThread } from 'node:worker_threads';
    export const ballast = isMainThread && new Uint8Array(2 ** 29).fill(1);
    export default {};`,
  );
  const { records } = await recordsOf(['run', 'queens:4', '--with', 'fbdd', '--config', config]);
  expect(records[0].metrics.peakRssBytes).toBeLessThan(2 ** 28);
});

test.skipIf(!hasBuddy)('both limits hold for an outside program', async () => {
  const statusUnder = async (...limit) =>
    (await recordsOf(['run', 'multiplier:16', '--with', 'buddy', ...limit])).records[0].status;
  expect([await statusUnder('--timeout', '0.3'), await statusUnder('--memory', '120M')]).toEqual([
    'timeout',
    'memout',
  ]);
});

test.skipIf(!hasBuddy)("the memory limit of an outside program leaves out Node's share", async () => {
  const { records } = await recordsOf([
    'run',
    'queens:4',
    '--with',
    'buddy,fbdd',
    '--memory',
    '40M',
    '--repeat',
    '1',
  ]);
  expect(records.map(({ status }) => status)).toEqual(['ok', 'memout']);
});

test('the first release decides no claim on time, and keeps its exact verdicts', async () => {
  const copy = scratch();
  cpSync(join(ROOT, 'tests', 'release', 'format-1'), copy, { recursive: true });
  await ddbench(['report', copy], { reject: true });
  const lines = jsonLines(readFileSync(join(copy, 'verdicts.jsonl'), 'utf8'));
  const verdictsOf = (isTime) =>
    new Set(lines.filter(({ metric }) => /seconds/i.test(metric) === isTime).map(({ verdict }) => verdict));
  expect([...verdictsOf(true)].filter((verdict) => verdict !== 'not run')).toEqual(['undecided']);
  expect(verdictsOf(false)).toContain('reproduced');
});

test('without a C compiler, buddy is absent and the rest runs', async () => {
  const env = { CC: join(scratch(), 'no-compiler'), DDBENCH_CACHE: scratch() };
  const { records, stderr, exitCode } = await recordsOf(['run', 'queens:4', '--with', 'buddy,fbdd'], { env });
  expect([exitCode, records.length]).toEqual([0, 1]);
  expect(stderr).toContain('buddy is absent');
});

test.each([
  ['variants/problems/cnf.ts', '../diagrams/picture.ts'],
  ['variants/diagrams/picture.ts', '../algorithms/sat/model.ts'],
  ['variants/diagrams/multiway/store/mapping.ts', '../relations/relation.ts'],
  ['library/solve.ts', '../reports/records/units.ts'],
  ['suites/tasks/quantified/checkers/play-qbf.ts', '../../../../variants/problems/circuits/gate-graph.ts'],
])('the linter refuses that %s imports %s', async (file, imported) => {
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(`import '${imported}';\n`, {
    filePath: join(ROOT, file),
  });
  expect(messages.map(({ ruleId }) => ruleId)).toContain('import-x/no-restricted-paths');
});

test('the linter refuses imports against the direction, cycles, and impurity in variants/', async () => {
  const code = [
    "import '../../suites/core/options.ts';",
    "import 'node:fs';",
    "export { createKernel } from './kernel.ts';",
    'export const now = Date.now();',
  ];
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(code.join('\n'), {
    filePath: join(ROOT, 'variants/kernel/reachable.ts'),
  });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    expect.arrayContaining([
      'import-x/no-restricted-paths',
      'no-restricted-imports',
      'import-x/no-cycle',
      'no-restricted-globals',
    ]),
  );
});
