import { describe, expect, test } from 'vitest';
import { adviceTable } from '../../../reports/analysis/advice.ts';
import { judgeSectionClaim } from '../../../reports/analysis/claims.ts';
import { reportFiles } from '../../../reports/page/report.ts';
import { rerunCommand } from '../../../reports/records/rerun-command.ts';
import { METRICS, runWith, solved, stopped } from '../../support/records.ts';

const inRun = (records) => records.map((record) => ({ ...record, experiment: 'run' }));

describe('the scoreboard', () => {
  const figure = (source, instance, value) => ({
    source,
    label: `nodes of ${instance}`,
    metric: 'finalNodes',
    of: { instances: [instance], variants: ['a'] },
    value,
  });
  async function filesOf(figures, records) {
    const run = runWith([{ kind: 'table', name: 'nodes', title: 'Nodes', metrics: ['finalNodes'] }]);
    const sections = [{ ...run.sections[0], figures }];
    return reportFiles({ run: { ...run, scale: 'quick', sections }, records: inRun(records) });
  }
  const FIGURES = [
    figure('A counting argument', 'q:1', 10),
    figure('Minato, "One", Table 1', 'q:1', 10),
    figure('Minato, "One", Fig. 2', 'q:2', 20),
    figure('Minato, "One", Fig. 2', 'q:3', 30),
  ];
  const recordsWith = (second) => [
    solved('q:1', 'a', { finalNodes: 10 }),
    solved('q:2', 'a', { finalNodes: second }),
  ];
  const rowsOf = (files) => files.get('tables/scoreboard.csv').trim().split(/\r?\n/).slice(1);

  test('tallies the verdicts of each paper from the records, and puts other sources last', async () => {
    expect(rowsOf(await filesOf(FIGURES, recordsWith(20)))).toEqual([
      '"Minato, ""One""",0,2,0,1',
      'A counting argument,0,1,0,0',
    ]);
    expect(rowsOf(await filesOf(FIGURES, recordsWith(25)))[0]).toBe('"Minato, ""One""",1,1,0,1');
  });

  test('says by how much a figure differs, and links to its table', async () => {
    const page = (await filesOf(FIGURES, recordsWith(25))).get('index.html');
    const [row] = /<tr>(?:(?!<tr>).)*nodes of q:2.*?<\/tr>/s.exec(page);
    expect(row).toContain('25.0% higher');
    expect(row).toContain('href="#table-run-nodes"');
    expect(page).toContain('id="table-run-nodes"');
  });
});

describe('the advice', () => {
  function adviceOn(records) {
    const [row] = adviceTable({ run: runWith([]), records: inRun(records) }).rows;
    const [, , smallest, sizeMargin, , fastest, timeMargin, where] = row.map(({ text }) => text);
    return { smallest, sizeMargin, fastest, timeMargin, where };
  }

  test('names the best on the largest instance, and its margin over the next', () => {
    const advice = adviceOn([
      solved('q:1', 'a', { seconds: 1, finalNodes: 9 }),
      solved('q:1', 'b', { seconds: 2, finalNodes: 3 }),
      solved('q:2', 'a', { seconds: 9, finalNodes: 10 }),
      solved('q:2', 'b', { seconds: 3, finalNodes: 40 }),
    ]);
    expect(advice).toMatchObject({ smallest: 'a', fastest: 'b', where: 'q:2' });
    expect([advice.sizeMargin, advice.timeMargin].map(parseFloat)).toEqual([4, 3]);
  });

  test('prefers the winner on large instances to the winner of a larger field on small ones', () => {
    const small = ['a', 'b', 'c'].map((variant, at) => solved('q:1', variant, { seconds: 1 + at }));
    const large = [solved('q:9', 'd', { seconds: 5 }), stopped('q:9', 'e', 'timeout', 10)];
    expect(adviceOn([...small, ...large])).toMatchObject({ fastest: 'd', where: 'q:9' });
  });

  test('keeps a winner that did not run on the largest instance', () => {
    const nodes = (instance, values) =>
      Object.entries(values).map(([variant, finalNodes]) => solved(instance, variant, { finalNodes }));
    expect(
      adviceOn([...nodes('q:1', { a: 1, b: 5, c: 6 }), ...nodes('q:2', { b: 50, c: 60 })]).smallest,
    ).toBe('a');
  });

  test('does not crown a variant that only tied with a loser', () => {
    const cell = (instance, variant, finalNodes) => solved(instance, variant, { finalNodes });
    const records = [cell('q:1', 'a', 1), cell('q:1', 'b', 5), cell('q:2', 'twin', 50), cell('q:2', 'b', 50)];
    expect(adviceOn(records).smallest).toBe('a');
  });

  test('names a variant that went further than the best, and never met it', () => {
    const records = [
      solved('q:1', 'a', { seconds: 1 }),
      solved('q:1', 'b', { seconds: 2 }),
      solved('q:9', 'c', { seconds: 1 }),
    ];
    expect(adviceOn(records).fastest).toBe('a; not compared with c, which solved q:9');
  });

  test('lets close times tie, and a time-out only bound the margin', () => {
    const advice = adviceOn([
      solved('q:1', 'a', { seconds: 1 }),
      solved('q:1', 'b', { seconds: 1.05 }),
      stopped('q:1', 'c', 'timeout', 20),
    ]);
    expect(advice).toMatchObject({ fastest: 'a, b', timeMargin: expect.stringMatching(/^over 20.*to c$/) });
  });

  test('never recommends a wrong answer, nor a size in other units', () => {
    const advice = adviceOn([
      solved('q:1', 'wrong', { seconds: 0.1, finalNodes: 1 }, { check: 'wrong' }),
      solved('q:1', 'sdd', { seconds: 9, finalNodes: 2, size: 50 }),
      solved('q:1', 'a', { seconds: 1, finalNodes: 10 }),
      solved('q:1', 'b', { seconds: 2, finalNodes: 20 }),
    ]);
    expect(advice).toMatchObject({ smallest: 'a', fastest: 'a' });
  });
});

test.each([
  ['bench --scale paper --out old --resume', 'bench queens --scale paper'],
  ['bench ecc queens --data ecc --json', 'bench queens --data ecc'],
  ['run queens:8 --out=old', 'run queens:8 --out again'],
])('the command that regenerates a part of "%s"', (given, expected) => {
  const run = { command: ['ddbench', ...given.split(' ')], sections: [{ name: 'queens' }, { name: 'ecc' }] };
  expect(rerunCommand(run, 'queens')).toBe(`ddbench ${expected}`);
});

test("stand-ins leave a paper's claim undecided, but not a target of our own", () => {
  const verdictOf = (source, note, atMost, conclusive = undefined) =>
    judgeSectionClaim(
      { note, conclusive },
      { source, metric: 'seconds', of: {}, atMost },
      [solved('q:1', 'a', { seconds: 2 })],
      METRICS,
    ).verdict;
  const paper = 'Minato, "One", Table 1';
  expect([1, 3].map((atMost) => verdictOf(paper, undefined, atMost))).toEqual(['fails', 'holds']);
  expect([1, 3].map((atMost) => verdictOf(paper, 'Stand-ins.', atMost))).toEqual(['undecided', 'undecided']);
  expect(verdictOf(paper, 'One row is missing.', 1, true)).toBe('fails');
  expect(verdictOf('a target of ddbench', 'Stand-ins.', 1)).toBe('fails');
});
