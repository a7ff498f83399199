/** A paper's own tables, its main claims, the heat maps and the macros, from records that are written out. */
import { describe, expect, test } from 'vitest';
import { reportFiles } from '../../../reports/page/report.ts';
import { inTurns, runWith, solved, stopped } from '../../support/records.ts';

const SOURCE = 'Minato, "One", Table 1';
const of = (variant) => ({ variants: [variant] });
const on = (...instances) => ({ instances });

function filesOf(section, records) {
  const run = runWith([]);
  return reportFiles({
    run: { ...run, scale: 'quick', sections: [{ ...run.sections[0], ...section }] },
    records: records.map((record) => ({ ...record, experiment: 'run' })),
  });
}
const linesOf = (files, name) => files.get(`tables/${name}`).trim().split(/\r?\n/);

describe('a reprinted table', () => {
  const view = {
    kind: 'reprint',
    name: 'one',
    title: 'Table 1: sizes',
    source: SOURCE,
    stub: ['N'],
    columns: [
      { heading: 'models', of: {}, metric: 'answer.counts.0' },
      { heading: 'a', group: 'nodes', of: of('a'), metric: 'finalNodes', plus: 2 },
      { heading: 'b', group: 'nodes', of: of('b'), metric: 'finalNodes' },
      { heading: 'b over a', of: of('b'), to: of('a'), metric: 'finalNodes' },
      { heading: 'other tool' },
    ],
    rows: [
      { labels: ['1'], of: on('q:1'), printed: ['1.2e4', '12', '41', '3.4', '7'] },
      { labels: ['2'], of: on('q:2'), printed: ['9', '22', '80', '3.6', '8'] },
      { labels: ['3'], of: on('q:3'), printed: ['9', '32', '90', '2.8', '9'] },
      { labels: ['4'], printed: ['9', '42', '99', '2.4', '10'] },
      { labels: ['mean'], of: on('q:1', 'q:3'), over: 'mean', printed: ['', '22', '65', '3.1', '8'] },
    ],
  };
  const figure = (variant, value, rest) => ({
    label: `nodes of ${variant}`,
    source: SOURCE,
    thesis: 'It is small.',
    of: { ...on('q:1'), ...of(variant) },
    metric: 'finalNodes',
    value,
    ...rest,
  });
  const section = {
    views: [view],
    figures: [figure('a', 12, { plus: 2 }), figure('b', 41, { cause: 'A <misprint>.' })],
  };
  const answer = { answer: { counts: ['12789'] } };
  const RECORDS = [
    solved('q:1', 'a', { finalNodes: 10 }, answer),
    solved('q:1', 'b', { finalNodes: 40 }, answer),
    solved('q:2', 'a', { finalNodes: 20 }),
    stopped('q:2', 'b', 'timeout', 60),
  ];

  test('has our value and the printed one in each cell, with the verdict of its figure', async () => {
    const lines = linesOf(await filesOf(section, RECORDS), 'run-one.md');
    expect(lines).toContain('| 1 | 1.27e4 _(1.2e4)_ | 12 = _(12)_ | 40 ≠ _(41)_ | 4.00 _(3.4)_ | _(7)_ |');
    expect(lines).toContain('| 2 | 1 _(9)_ | 22 _(22)_ | TO _(80)_ | TO _(3.6)_ | _(8)_ |');
    expect(lines[0]).toBe('### Minato, “One”, Table 1: sizes');
  });

  test('folds the rows that did not run into a line with their command, and a mean that lacks a row too', async () => {
    const files = await filesOf(section, RECORDS);
    const [, summary, rows] =
      /<details class="fold"><summary>(2 rows did not run.*?)<\/summary>(.*?)<\/details>/s.exec(
        files.get('index.html'),
      );
    expect(summary).toContain('<code>ddbench bench run --scale paper</code>');
    expect(rows).toContain('<i>32</i>');
    expect(files.get('tables/run-one.tex')).toContain('1 row cannot be run');
    expect(files.get('tables/run-one.tex')).not.toContain('textit{32}');
  });

  test('takes a mean once all its rows have run', async () => {
    const more = [solved('q:3', 'a', { finalNodes: 30 }), solved('q:3', 'b', { finalNodes: 60 })];
    const lines = linesOf(await filesOf(section, [...RECORDS, ...more]), 'run-one.md');
    expect(lines.find((line) => line.startsWith('| mean'))).toContain('50.0 _(65)_ | 3.00 _(3.1)_');
  });

  test('has two columns for each in CSV, and all rows', async () => {
    const lines = linesOf(await filesOf(section, RECORDS), 'run-one.csv');
    expect(lines[0]).toMatch(/^N,models,"models, printed",nodes a,"nodes a, printed"/);
    expect(lines[1]).toBe('1,12789,1.2e4,12,12,40,41,4,3.4,,7');
    expect(lines).toHaveLength(1 + view.rows.length);
  });

  test('leaves out a short time from a single process, which is mostly start-up, and marks a long one', async () => {
    const columns = ['a', 'b'].map((heading) => ({ heading, of: of(heading), metric: 'seconds' }));
    const views = [{ ...view, columns, rows: [{ labels: ['1'], of: on('q:1'), printed: ['3', '4'] }] }];
    const cold = (variant, seconds) => solved('q:1', variant, { seconds, samples: [seconds], turns: 0 });
    expect(linesOf(await filesOf({ views }, [cold('a', 0.2), cold('b', 2)]), 'run-one.md')).toContain(
      '| 1 | – _(3)_ | \\~2.00 _(4)_ |',
    );
  });

  test('shows no value of a wrong answer', async () => {
    const wrong = [solved('q:1', 'a', { finalNodes: 10 }, { check: 'wrong' })];
    expect((await filesOf(section, wrong)).get('tables/run-one.md')).toContain('**WRONG** _(12)_');
  });

  test("stands in its paper's view, between the main claim and the cause of the difference", async () => {
    const page = (await filesOf(section, RECORDS)).get('index.html');
    const [paper] = /<section[^>]* id="paper:one">.*?<\/section>/s.exec(page);
    expect(paper).toMatch(
      /It is small\. <span class="warning">Holds in part.*1 of 2 checks.*id="table-run-one".*Cause\.<\/b> A &#60;misprint/s,
    );
  });

  test('the macros count what the papers claim, and not our own targets', async () => {
    const own = { ...figure('a', 10), source: 'a target of ddbench' };
    const files = await filesOf({ ...section, figures: [...section.figures, own] }, RECORDS);
    expect(linesOf(files, 'macros.tex')).toEqual(
      expect.arrayContaining(
        Object.entries({
          Papers: 1,
          Figures: 2,
          FiguresReproduced: 1,
          FiguresDiffer: 1,
          DifferencesExplained: 1,
          Cells: 4,
        }).map(([name, value]) => `\\newcommand{\\ddbench${name}}{${value}}`),
      ),
    );
  });
});

describe('a heat map', () => {
  const RECORDS = [
    solved('q:1', 'a', { finalNodes: 1 }),
    solved('q:1', 'b', { finalNodes: 1000 }),
    solved('q:2', 'a', { finalNodes: 30, seconds: 1 }),
    solved('q:2', 'b', { finalNodes: 10, seconds: 1.01 }),
    solved('q:2', 'c', { finalNodes: 5, size: 50, seconds: 4 }),
    solved('r:1', 'a', { finalNodes: 8, seconds: 2 }),
    solved('r:1', 'b', { finalNodes: 16, seconds: 0.1, turns: 0, samples: [0.1] }),
    stopped('r:1', 'c', 'timeout', 60),
  ];
  const rowsOf = async (name) =>
    linesOf(await filesOf({}, RECORDS), `heat-map-compile-${name}.md`).slice(4, 7);

  test('has the ratio to the best on the instance that most variants share, and sets wide nodes apart', async () => {
    expect(await rowsOf('nodes')).toEqual([
      '| a | 3.0 | **1.00** |',
      '| b | **1.00** | 2.0 |',
      '| c | 0.50† | – |',
    ]);
  });

  test('compares the peaks of a family whose result is a constant, which some kinds hold in no node', async () => {
    const constant = [
      solved('p:1', 'a', { finalNodes: 0, peakLiveNodes: 10 }),
      solved('p:1', 'b', { finalNodes: 4, peakLiveNodes: 30 }),
      solved('p:1', 'c', { finalNodes: 4, peakLiveNodes: 50 }),
    ];
    const lines = linesOf(await filesOf({}, constant), 'heat-map-compile-nodes.md');
    expect(lines.slice(4, 7)).toEqual(['| a | **1.00** |', '| b | 3.0 |', '| c | 5.0 |']);
    expect(lines.at(-1)).toContain('by peak live nodes');
  });

  test('a table of nodes does not rank the wide ones either', async () => {
    const views = [{ kind: 'table', name: 'nodes', title: 'Nodes', metrics: ['finalNodes'] }];
    expect(linesOf(await filesOf({ views }, RECORDS), 'run-nodes.md')).toContain(
      '| q:2 | 30 | **10** | 5† |',
    );
  });

  test('ties the times that cannot be told apart, bounds a time-out, and leaves out a time of one process', async () => {
    expect(await rowsOf('time')).toEqual([
      '| a | **1.00** | **1.00** |',
      '| b | ≈1.01 | – |',
      '| c | 4.0 | \\>30 |',
    ]);
  });
});

test('the page says in how many timed cells the machine was unsteady', async () => {
  const records = [
    solved('q:1', 'a', inTurns([1, 1.1, 1.2])),
    solved('q:1', 'b', inTurns([1, 2, 1])),
    solved('q:2', 'a', { finalNodes: 1 }),
  ];
  expect((await filesOf({}, records)).get('index.html')).toContain('in 1 of 2 timed cells');
});

describe('a scaling plot', () => {
  async function specOf(variants) {
    const records = [1, 2].flatMap((size) =>
      Array.from({ length: variants }, (_, at) =>
        solved(`q:${size}`, `v${at}`, { finalNodes: size * (at + 1) }),
      ),
    );
    const files = await filesOf(
      { views: [{ kind: 'scaling', name: 'nodes', title: 'Nodes', metric: 'finalNodes' }] },
      records,
    );
    return JSON.parse(files.get('plots/run-nodes.vl.json'));
  }

  test('says what to see in it', async () => {
    expect((await specOf(3)).description).toContain('On q:2, v0 is lowest, and v2 is 3.00 times as high.');
  });

  test('leaves out short cold times beside warm ones, and says so', async () => {
    const records = [
      solved('q:1', 'a', { seconds: 0.2, samples: [0.2], turns: 0 }),
      solved('q:2', 'a', { seconds: 0.01 }),
    ];
    const files = await filesOf(
      { views: [{ kind: 'scaling', name: 'time', title: 'Time', metric: 'seconds' }] },
      records,
    );
    const { data, title } = JSON.parse(files.get('plots/run-time.vl.json'));
    expect(data.values.map(({ size }) => size)).toEqual([2]);
    expect(title.subtitle).toEqual([expect.stringContaining('Not drawn: 1 short')]);
  });

  test('counts short cold times in a cactus plot', async () => {
    const records = [
      solved('q:1', 'a', { seconds: 0.2, samples: [0.2], turns: 0 }),
      solved('q:2', 'a', { seconds: 0.01 }),
    ];
    const views = [{ kind: 'cactus', name: 'time', title: 'Time', metric: 'seconds' }];
    const files = await filesOf({ views }, records);
    expect(JSON.parse(files.get('plots/run-time.vl.json')).data.values).toHaveLength(2);
  });

  test('with more lines than colours has a panel for each variant, with its ratio to the best', async () => {
    const [few, many] = [await specOf(8), await specOf(9)];
    expect([few.facet, many.facet.field]).toEqual([undefined, 'variant']);
    expect(many.data.values.filter(({ variant }) => variant === 'v8').map(({ ratio }) => ratio)).toEqual([
      9, 9,
    ]);
  });
});
