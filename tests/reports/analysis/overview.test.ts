import { describe, expect, test } from 'vitest';
import { adviceTable } from '../../../reports/analysis/advice.ts';
import { judgeSectionClaim } from '../../../reports/analysis/claims.ts';
import { reportFiles } from '../../../reports/page/report.ts';
import { rerunCommand } from '../../../reports/records/rerun-command.ts';
import { jsonLines } from '../../support/command.ts';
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

  test('tallies the verdicts of each paper from the records, and keeps other sources apart', async () => {
    const files = await filesOf(FIGURES, recordsWith(20));
    expect(rowsOf(files)).toEqual(['"Minato, ""One""",0,2,0,1,0,0,0,0,']);
    expect(files.get('tables/targets.csv')).toContain('A counting argument,0,1,0,0,0,0,0,0,');
    expect(rowsOf(await filesOf(FIGURES, recordsWith(25)))[0]).toBe('"Minato, ""One""",1,1,0,1,0,0,0,1,');
    const explained = FIGURES.map((one) => ({ ...one, cause: 'A misprint.' }));
    expect(rowsOf(await filesOf(explained, recordsWith(25)))[0]).toBe('"Minato, ""One""",1,1,0,1,0,0,1,0,');
  });

  test('says in one line what a paper needs if nothing of it is decided', async () => {
    expect(rowsOf(await filesOf(FIGURES.slice(3), recordsWith(20)))[0]).toMatch(/,0,0,0,1,.*--scale paper/);
  });

  test('verdicts.jsonl has a line for each figure, with a cause only where it differs', async () => {
    const figures = FIGURES.map((one) => ({ ...one, cause: 'A misprint.' }));
    const lines = jsonLines((await filesOf(figures, recordsWith(25))).get('verdicts.jsonl'));
    expect(lines).toMatchObject([
      { experiment: 'run', paper: null, sort: 'figure', verdict: 'reproduced' },
      { paper: 'One', metric: 'finalNodes', published: '10', ours: '10', verdict: 'reproduced' },
      { text: 'nodes of q:2 (a)', published: '20', ours: '25', verdict: 'differs' },
      { verdict: 'not run' },
    ]);
    expect(lines.map(({ cause }) => cause)).toEqual([undefined, undefined, 'A misprint.', undefined]);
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
    const [, , nodes, nodesOn, bytes, , fastest, fastestOn] = row.map(({ text }) => text);
    return { nodes, nodesOn, bytes, fastest, fastestOn };
  }

  test('names the best on the largest instance, and its margin over the next', () => {
    const advice = adviceOn([
      solved('q:1', 'a', { seconds: 1, finalNodes: 9 }),
      solved('q:1', 'b', { seconds: 2, finalNodes: 3 }),
      solved('q:2', 'a', { seconds: 9, finalNodes: 10, finalBytes: 800 }),
      solved('q:2', 'b', { seconds: 3, finalNodes: 40, finalBytes: 400 }),
    ]);
    expect(advice).toMatchObject({
      nodes: 'a (4.00× to b)',
      bytes: 'b (2.00× to a)',
      fastest: 'b (3.00× to a)',
      fastestOn: 'q:2, among 2',
    });
  });

  test('compares only variants that ran on one instance, where the most of them ran', () => {
    const small = ['a', 'b', 'c'].map((variant, at) => solved('q:1', variant, { seconds: 1 + at }));
    const large = [solved('q:9', 'd', { seconds: 5 }), stopped('q:9', 'e', 'timeout', 10)];
    expect(adviceOn([...small, ...large])).toMatchObject({
      fastest: 'a (2.00× to b)',
      fastestOn: 'q:1, among 3',
    });
  });

  test('lets close times tie, and a time-out only bound the margin', () => {
    const close = [solved('q:1', 'a', { seconds: 1 }), solved('q:1', 'b', { seconds: 1.05 })];
    expect(adviceOn(close).fastest).toBe('all tie');
    expect(adviceOn([...close, stopped('q:1', 'c', 'timeout', 20)]).fastest).toBe('a, b (over 18.8× to c)');
  });

  test('names no winner on cold times', () => {
    const cold = (variant, seconds) =>
      solved('q:1', variant, { seconds, samples: [seconds], turns: 0, finalNodes: seconds });
    expect(adviceOn([cold('a', 1), cold('b', 100)])).toMatchObject({ nodes: 'a (100× to b)', fastest: '–' });
  });

  test('never recommends a wrong answer, and compares wider nodes only by their bytes', () => {
    const advice = adviceOn([
      solved('q:1', 'wrong', { seconds: 0.1, finalNodes: 1, finalBytes: 1 }, { check: 'wrong' }),
      solved('q:1', 'sdd', { seconds: 9, finalNodes: 2, finalBytes: 100, size: 50 }),
      solved('q:1', 'a', { seconds: 1, finalNodes: 10, finalBytes: 200 }),
      solved('q:1', 'b', { seconds: 2, finalNodes: 20, finalBytes: 400 }),
    ]);
    expect([advice.nodes, advice.bytes, advice.fastest].map((text) => text.split(' ')[0])).toEqual([
      'a',
      'sdd',
      'a',
    ]);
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
