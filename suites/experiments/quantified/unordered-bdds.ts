import type { Experiment, Grid } from '../experiment.ts';
import { atSizes } from '../sizes.ts';
import { OWN_TARGET, UNORDERED } from '../sources.ts';
import { splitRows } from './listings.ts';

const PUBLISHED = [
  [3, 4],
  [4, 6],
  [5, 9],
];
const PAPER_ENCODING = { symmetry: 'kept', values: 'gates' };
const OUR_ENCODING = { symmetry: 'broken', values: 'clauses' };
const OURS = { variants: ['cegar'], options: OUR_ENCODING };

const grid = (sizes: number[], variants: string[] | undefined, options: Grid['options']): Grid => ({
  instances: atSizes('minority', sizes),
  variants,
  options: { ...options, picture: 'yes' },
});
const GRIDS = {
  smoke: [grid([3], ['cegar'], OUR_ENCODING)],
  quick: [
    grid([2], undefined, OUR_ENCODING),
    grid([3, 4], ['cegar'], OUR_ENCODING),
    grid([3, 4], ['cegar'], PAPER_ENCODING),
  ],
  paper: [
    grid([3, 4, 5, 6], ['cegar'], OUR_ENCODING),
    grid([3, 4, 5, 6], ['cegar', 'depqbf'], PAPER_ENCODING),
    grid([3, 4, 5, 6], ['depqbf', 'qdpll', 'qbdd-dpll', 'qprez', 'nzqsat'], OUR_ENCODING),
  ],
};

export const unorderedBdds: Experiment = {
  name: 'unordered-bdds',
  title: 'Smallest unordered BDDs of the minority function',
  caption: "The paper's Figs. 1 and 2, with its encoding and with ours, which breaks symmetries.",
  setup: (scale) => ({ grids: GRIDS[scale], ...(scale === 'paper' && { timeoutSeconds: 1800 }) }),
  views: [
    { kind: 'table', name: 'time', title: 'Fig. 2a: time', metrics: ['seconds'] },
    {
      kind: 'table',
      name: 'nodes',
      title: 'Fig. 2b: nodes, or the lower bound reached',
      metrics: ['answer.nodes'],
    },
    {
      kind: 'quoted',
      name: 'published',
      title: 'Fig. 2 as published: seconds, and the lower bound (TO is 1,800 s)',
      source: `${UNORDERED}, Fig. 2`,
      rows: [
        ['inputs', ...['RAReQS', 'QFUN', 'Qute', 'QuAbS'].flatMap((solver) => [`${solver} time`, 'nodes'])],
        ...splitRows(
          '3 0.04 4 0.02 4 0.18 4 0.32 4',
          '4 0.11 6 0.11 6 2.28 6 3.34 6',
          '5 22.55 9 17.35 9 TO 7 TO 8',
          '6 TO 10 TO 10 TO 6 TO 7',
        ),
      ],
    },
    {
      kind: 'diagrams',
      name: 'figure-1',
      where: OURS,
      title: 'Fig. 1: the diagram found, beside the best ordered one',
    },
  ],
  figures: PUBLISHED.map(([inputs, value]) => ({
    label: `nodes for ${inputs} inputs`,
    source: `${UNORDERED}, Fig. 2`,
    of: { ...OURS, instances: [`minority:${inputs}`] },
    metric: 'answer.nodes',
    value,
  })),
  claims: [
    {
      text: 'Six inputs need at least 10 nodes.',
      source: `${UNORDERED}, Fig. 2`,
      metric: 'answer.nodes',
      of: { ...OURS, instances: ['minority:6'] },
      atLeast: 10,
    },
    {
      text: 'Five inputs take under 2 minutes.',
      source: OWN_TARGET,
      metric: 'seconds',
      of: { ...OURS, instances: ['minority:5'] },
      atMost: 120,
    },
  ],
};
