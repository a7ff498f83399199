import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { computeScores } from '../../../reports/analysis/scores.ts';
import { recordsToCsv, toCsv } from '../../../reports/tables/writers/csv.ts';
import { toHtml } from '../../../reports/tables/writers/html.ts';
import { toLatex } from '../../../reports/tables/writers/latex.ts';
import { toMarkdown } from '../../../reports/tables/writers/markdown.ts';
import { metricTable } from '../../../reports/tables/metric-table.ts';
import { toTerminal } from '../../../reports/tables/writers/terminal.ts';
import { METRICS, solved, stopped } from '../../support/records.ts';

const tableOf = (records, metric = 'finalNodes') =>
  metricTable({ kind: 'table', name: 'n', title: 'Nodes', metrics: [metric] }, records, METRICS);

const RECORDS = [
  solved('q:1', 'a', { finalNodes: 1000 }),
  solved('q:1', 'b', { finalNodes: 4000 }),
  solved('q:2', 'a', { finalNodes: 9_000_000 }),
  solved('q:2', 'b', { finalNodes: 1_000_000 }),
  solved('q:3', 'a', { finalNodes: 5 }),
  stopped('q:3', 'b', 'timeout', 60),
  stopped('q:4', 'a', 'memout', 100),
  stopped('q:4', 'b', 'skipped'),
];

test('the best is bold, limits are named, and scores cover only what all solved', () => {
  expect(toMarkdown(tableOf(RECORDS)).split('\n').slice(2, 9)).toEqual([
    '| instance | a | b |',
    '| :-- | --: | --: |',
    '| q:1 | **1,000** | 4,000 |',
    '| q:2 | 9,000,000 | **1,000,000** |',
    '| q:3 | **5** | TO |',
    '| q:4 | MO | skipped |',
    '| score | 3.00 | **2.00** |',
  ]);
  expect(tableOf(RECORDS).notes.join(' ')).toMatch(
    /TO: time-out.*smaller size hit a limit.*2 of 4 instances/,
  );
});

test('LaTeX is booktabs, and CSV holds raw values', () => {
  expect(toLatex(tableOf(RECORDS))).toMatch(/\\toprule[^]*q:3 & \\textbf\{5\} & TO \\\\[^]*\\bottomrule/);
  const memory = tableOf(
    [solved('q:1', 'a', { peakRssBytes: 3 * 2 ** 20 }), stopped('q:1', 'b', 'memout')],
    'peakRssBytes',
  );
  expect([memory.title, memory.rows[0][1].text]).toEqual(['Nodes (MiB)', '3.00']);
  expect(toCsv(memory)).toBe('instance,a,b\nq:1,3145728,MO\n');
});

test('a wrong answer is never the best, however small its diagram', () => {
  const { rows } = tableOf([
    solved('q:1', 'a', { finalNodes: 1 }, { check: 'wrong' }),
    solved('q:1', 'b', { finalNodes: 9 }),
  ]);
  expect(rows[0].slice(1)).toMatchObject([
    { text: 'WRONG', tone: 'alarm' },
    { text: '9', tone: 'best' },
  ]);
});

test('a variant that solved nothing, or a best of zero, does not spoil the scores', () => {
  expect(
    computeScores([
      [2, undefined, 4],
      [0, undefined, 7],
    ]),
  ).toEqual({ scores: [1, undefined, 2], rows: 1 });
});

test("a user's text stays text in every notation", () => {
  const named = (name) => tableOf([solved(name, 'a', { finalNodes: 1 })]);
  expect(toHtml(named('<img src=x>"&')).markup).toContain('&#60;img src=x&#62;&#34;&#38;');
  expect(toMarkdown(named('a|b_c*[d]\n<e>'))).toContain('| a\\|b\\_c\\*\\[d\\] \\<e\\> |');
  expect(toLatex(named('[a_b%$\\x{}--&'))).toContain('{[}a\\_b\\%\\$\\textbackslash{}x\\{\\}-{}-\\& &');
  expect(parse(toCsv(named('=1+1,"x"')))[1][0]).toBe('\'=1+1,"x"');
  expect(parse(recordsToCsv([solved('@cmd', 'a')]), { columns: true })[0].instance).toBe("'@cmd");
  expect(toTerminal(named('\x1b[2J'), false)).toContain('\\u001b[2J');
});
