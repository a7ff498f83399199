/** Small files as the field's tools write them. `cases/expected.csv` has the right result of `run` on each. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { InputError, solve } from '../../../dist/library/index.js';
import { ddbench, scratch, storedRecords } from '../../support/command.ts';

const CASES = join(import.meta.dirname, 'cases');
const rows = parse(readFileSync(join(CASES, 'expected.csv')), { columns: true });

function toQuestion(row) {
  const words = row.arguments.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  const valuesOf = (flag) => words.filter((_, at) => words[at - 1] === flag);
  const options = Object.fromEntries(
    valuesOf('--set').map((setting) => /^(\w+)=(.*)$/.exec(setting).slice(1)),
  );
  if (options.properties !== undefined) options.properties = join(CASES, options.properties);
  const [[task], [variant]] = [valuesOf('--task'), valuesOf('--with')];
  return { instance: join(CASES, row.file), task, variant, options, maxNodes: 2 ** 12 };
}

test.each(rows.filter(({ answer }) => answer !== 'refused'))(
  '$file $arguments gives $answer',
  async (row) => {
    const solution = await solve(toQuestion(row));
    expect(solution.answer).toMatchObject(JSON.parse(row.answer));
    expect(solution.check()).toBe('verified');
    expect((solution.notices ?? []).join()).toContain(row.says);
  },
);

test.each(rows.filter(({ answer }) => answer === 'refused'))('$file $arguments is refused', async (row) => {
  const error = await solve(toQuestion(row)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message.replace(/^.*?\.\w+:/, '')).toContain(row.says);
});

test.each(['wide.pla', 'inputs.aig'])('%s, a header alone, is refused before it allocates', async (file) => {
  await expect(solve({ instance: join(CASES, file), variant: 'fbdd' })).rejects.toThrow(
    'far more than a file of this size can use',
  );
});

test('a notice reaches the terminal, each record and the page, and the run succeeds', async () => {
  const out = scratch();
  const args = ['run', 'constraint.aag', '--with', 'fbdd,zbdd', '--repeat', '0', '--out', out];
  const { stderr, exitCode } = await ddbench(args, { cwd: CASES });
  const notice = 'its constraints are ignored, so assignments that violate them count too';
  expect(exitCode).toBe(0);
  expect(stderr.split(`Notice: constraint.aag: ${notice}`)).toHaveLength(2);
  expect(storedRecords(out).map(({ notices }) => notices)).toEqual([[notice], [notice]]);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toContain(`constraint.aag: ${notice}`);
});
