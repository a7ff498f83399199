import { expect, test, vi } from 'vitest';
import { reportFiles } from '../../../reports/page/report.ts';
import { assignLineStyles } from '../../../reports/plots/palette.ts';
import { runWith, solved, stopped } from '../../support/records.ts';

const VIEWS = [
  { kind: 'table', name: 'table', title: 'Table', metrics: ['seconds'] },
  ...['scaling', 'cactus', 'bars'].map((kind) => ({
    kind,
    name: kind,
    title: kind,
    metric: 'seconds',
    sizes: 'log',
  })),
  { kind: 'scatter', name: 'scatter', title: 'scatter', metric: 'seconds', x: 'a', y: 'b' },
];
const filesOf = (records) => reportFiles({ run: runWith(VIEWS), records });
const RECORDS = [
  ...[1, 10, 100].map((seconds, at) => solved(`q:${at + 1}`, 'a', { seconds })),
  ...[2, 30].map((seconds, at) => solved(`q:${at + 1}`, 'b', { seconds })),
  stopped('q:3', 'b', 'timeout', 200),
];

/** Where the points of a plot are drawn, from the top. */
const heightsIn = (svg) =>
  [...svg.matchAll(/aria-roledescription="point" transform="translate\([\d.]+,([\d.]+)\)/g)].map(([, y]) =>
    Number(y),
  );

test('every view becomes its files, without a warning from Vega', async () => {
  const warn = vi.spyOn(console, 'warn');
  const files = await filesOf(RECORDS);
  const plots = ['scaling', 'cactus', 'bars', 'scatter'].flatMap((name) => [
    `plots/run-${name}.svg`,
    `plots/run-${name}.vl.json`,
  ]);
  expect([...files.keys()]).toEqual([
    'records.csv',
    'index.html',
    'verdicts.jsonl',
    'tables/run-table.md',
    'tables/run-table.csv',
    'tables/run-table.tex',
    ...plots,
  ]);
  expect(warn).not.toHaveBeenCalled();
});

test('a view that is named like a table of verdicts does not replace it', async () => {
  const run = runWith([{ ...VIEWS[0], name: 'published' }]);
  const figures = [
    { label: 'nodes of q:1', source: 'A paper', of: { instances: ['q:1'] }, metric: 'finalNodes', value: 7 },
  ];
  const files = await reportFiles({
    run: { ...run, sections: [{ ...run.sections[0], figures }] },
    records: [solved('q:1', 'a', { seconds: 2, finalNodes: 7 })],
  });
  expect(files.get('tables/run-published.md')).toContain('Table');
  expect(files.get('tables/run-published-verdicts.md')).toContain('nodes of q:1');
});

test('a scaling plot is logarithmic, and draws no point for a time-out', async () => {
  const svg = (await filesOf(RECORDS)).get('plots/run-scaling.svg');
  const heights = heightsIn(svg);
  expect(heights).toHaveLength(5);
  expect(heights[0] - heights[1]).toBeCloseTo(heights[1] - heights[2]);
  expect(svg).toMatch(/role-legend-label[^]*>a<\/text>[^]*>b<\/text>/);
  expect(svg).toContain('Not drawn: 1 of 6 cells');
});

test('a zero does not flatten a logarithmic plot', async () => {
  const files = await filesOf([0, 10, 1000].map((seconds, at) => solved(`q:${at + 1}`, 'a', { seconds })));
  expect(new Set(heightsIn(files.get('plots/run-scaling.svg'))).size).toBe(3);
});

test('a variant keeps its look whoever else is in the plot, and no two look alike', () => {
  const styles = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`v${at}`, at]));
  const all = assignLineStyles(
    Object.keys(styles).map((variant) => solved('q:1', variant)),
    styles,
  );
  expect(assignLineStyles([solved('q:1', 'v5')], styles).colours).toEqual([all.colours[5]]);
  expect(new Set(all.colours.map((colour, at) => colour + all.shapes[at])).size).toBe(30);
});

test('the page fetches nothing, keeps markup in names as text, and is loud about a wrong answer', async () => {
  const name = '<script>alert(1)</script>';
  const page = (
    await filesOf([
      solved(name, 'a', { seconds: 1 }),
      solved(name, 'b', {}, { check: 'wrong', message: name }),
    ])
  ).get('index.html');
  expect(page.match(/<script[^>]*>/g)).toEqual(['<script type="module">']);
  expect(page).not.toMatch(/<link|<img|src=|href="http/);
  expect(page).toMatch(/role="alert"><h3>1 cell failed[^]*WRONG/);
});

test('a run in which nothing finished still has a page', async () => {
  expect((await filesOf([stopped('q:1', 'a', 'timeout', 1)])).get('index.html')).toContain(
    'No cell of this run has a value',
  );
});

test('the page shows part of a huge run and says so, and the files have all of it', async () => {
  const records = Array.from({ length: 1000 }, (_, at) => solved(`q:${at + 1}`, 'a', { seconds: at + 1 }));
  const views = VIEWS.filter(({ kind }) => kind !== 'bars');
  const files = await reportFiles({ run: runWith(views), records });
  for (const plot of ['scaling', 'cactus']) {
    const { data, title } = JSON.parse(files.get(`plots/run-${plot}.vl.json`));
    expect([data.values.length, data.values[0].value, data.values.at(-1).value]).toEqual([200, 1, 1000]);
    expect(title.subtitle.join()).toContain('200 of its points');
  }
  expect(files.get('index.html')).toContain('The first 500 of 1,000 rows');
  expect(files.get('tables/run-table.csv')).toContain('q:1000,1000');
});
