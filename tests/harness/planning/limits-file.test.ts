import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ddbench, jsonLines, scratch, storedRecords } from '../../support/command.ts';

async function benchWith(limits, flags = [], cwd = scratch()) {
  writeFileSync(join(cwd, 'limits.json'), typeof limits === 'string' ? limits : JSON.stringify(limits));
  const bench = ['bench', 'net-generation', '--scale', 'smoke', '--limits', 'limits.json', '--out', 'out'];
  return { ...(await ddbench([...bench, ...flags], { cwd })), cwd, out: join(cwd, 'out') };
}

const RULES = [
  { timeoutSeconds: 1e-9, omit: 'Only two run.' },
  { variants: ['saturation', 'all-bfs'], omit: false },
  { instances: ['phils:6'], variants: ['saturation'], timeoutSeconds: 20, timed: true },
  { options: { order: ['force'] }, omit: 'No cell has this option.' },
];

test('a later rule overrides an earlier one, and the report says what was left out', async () => {
  const { exitCode, stdout, out, cwd } = await benchWith({ turnBudgetSeconds: 0, rules: RULES });
  expect(exitCode).toBe(0);
  expect(storedRecords(out).map(({ variant, status, metrics }) => [variant, status, metrics.turns])).toEqual([
    ['all-bfs', 'timeout', undefined],
    ['saturation', 'ok', 3],
  ]);
  expect(stdout).toContain('net-generation: Only two run.');
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toMatch(/or 20 s and [^<]*Only two run\.</);
  const [chaining] = jsonLines(readFileSync(join(out, 'verdicts.jsonl'), 'utf8'));
  expect(chaining).toMatchObject({ verdict: 'not run', remark: 'Only two run.' });

  const resumed = await benchWith({ turnBudgetSeconds: 1, rules: RULES }, ['--resume'], cwd);
  expect([resumed.exitCode, resumed.stderr]).toEqual([2, expect.stringContaining('limits.json has changed')]);
});

test('the flags override the file', async () => {
  const { out } = await benchWith({ rules: RULES }, ['--timeout', '30', '--repeat', '0']);
  expect(storedRecords(out).map(({ metrics }) => metrics.turns)).toEqual([0, 0]);
});

test.each([
  ['{\n"rules": [\n{"timed": true,}\n]}', /limits\.json:3: is not valid JSON$/],
  ['{\n// A comment\n"rules": []\n}', /limits\.json:2: is not valid JSON$/],
  ['{\n"rules": [\n{},\n]\n}', /limits\.json:4: is not valid JSON$/],
  [{ rules: [{ omit: true }] }, /limits\.json: rules\.0\.omit: expected the reason as text, or false$/],
  [{ rules: [{}, { timeout: 3 }] }, /limits\.json: rules\.1: .*"timeout"/],
  [{ rules: [{ timeoutSeconds: 0 }] }, /limits\.json: rules\.0\.timeoutSeconds: /],
  [{ rules: [{ variants: ['saturaton'] }] }, /limits\.json: rules\.0: unknown variant.*"saturation"/],
  [{ rules: [{ experiments: ['queen'] }] }, /limits\.json: rules\.0: unknown experiment.*"queens"/],
  [{ rules: [{ omit: 'Nothing runs.' }] }, /limits\.json: omits every cell$/],
])('a bad file is refused in one line: %j', async (limits, message) => {
  const { exitCode, stderr } = await benchWith(limits);
  expect([exitCode, stderr.split('\n')]).toEqual([2, [expect.stringMatching(message)]]);
});
