import { expect, test } from 'vitest';
import { buildChapter } from '../../../reports/page/exhibits.ts';
import { runWith, solved } from '../../support/records.ts';

const metric = 'finalNodes';
const scoreAmong = { instances: ['q:1', 'q:2'] };
const run = runWith([
  {
    kind: 'reprint',
    name: 'scores',
    title: 'Scores',
    stub: [''],
    columns: ['a', 'b'].map((variant) => ({ heading: variant, of: { variants: [variant] } })),
    rows: [{ labels: ['score'], of: {}, scoreAmong, metric, printed: ['1.00', '2.00'] }],
  },
]);
const section = {
  ...run.sections[0],
  figures: [
    { label: 'score', source: 'Ours', of: { variants: ['b'] }, scoreAmong, metric, value: 2 },
    { label: 'nodes', source: 'Ours', of: { variants: ['b'], instances: ['q:1'] }, metric, value: 16 },
  ],
  claims: [{ text: 'a is smallest.', source: 'Ours', metric, of: { variants: ['a'] }, to: {}, atMost: 1 }],
};
const recordsOf = (variant, sizes, rest) =>
  sizes.map((finalNodes, at) => solved(`q:${at + 1}`, variant, { finalNodes }, rest));
const own = [...recordsOf('a', [8, 8]), ...recordsOf('b', [16, 16])];

async function judge(changes, records) {
  const { verdicts, exhibits } = await buildChapter({ ...section, ...changes }, records, run);
  const { rows } = exhibits.find(({ kind }) => kind === 'table').table;
  return [
    [...verdicts.claims, ...verdicts.figures].map(({ verdict }) => verdict),
    rows.at(0)?.map(({ text }) => text),
  ];
}

test("a guest that wins changes no verdict, and is scored against the paper's best", async () => {
  expect(await judge({}, [...own, ...recordsOf('c', [1, 16], { guest: true })])).toEqual([
    ['holds', 'reproduced', 'reproduced'],
    ['score', '1.00', '2.00', '0.50'],
  ]);
});

test('a narrowed experiment judges only the figures of single cells', async () => {
  expect(await judge({ narrowed: true }, own)).toEqual([['undecided', 'undecided', 'reproduced'], undefined]);
});
