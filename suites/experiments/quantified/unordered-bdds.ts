import type { Experiment, Grid } from '../experiment.ts';
import { grouped, OTHER_MACHINE, splitRows } from '../reprint.ts';
import { atSizes } from '../sizes.ts';
import { OWN_TARGET, UNORDERED } from '../sources.ts';

const PUBLISHED = [
  [3, 4],
  [4, 6],
  [5, 9],
];
const PAPER_ENCODING = { symmetry: 'kept', values: 'gates' };
const OUR_ENCODING = { symmetry: 'broken', values: 'clauses' };
const OURS = { variants: ['cegar'], options: OUR_ENCODING };

const SMALLEST =
  'A QBF solver finds the smallest unordered BDDs of the minority function: 4, 6 and 9 nodes for 3, 4 and 5 inputs.';
const STAND_INS = { RAReQS: 'cegar', QFUN: undefined, Qute: 'depqbf', QuAbS: undefined };
const solverColumns = (metric: string) =>
  Object.entries(STAND_INS).map(([heading, variant]) => ({
    heading,
    metric,
    of: variant === undefined ? undefined : { variants: [variant], options: PAPER_ENCODING },
  }));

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
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    {
      kind: 'table',
      name: 'nodes',
      title: 'Nodes, or the lower bound reached',
      metrics: ['answer.nodes'],
    },
    {
      kind: 'reprint',
      name: 'published',
      title: 'Fig. 2: times, and lower bounds on the nodes',
      source: `${UNORDERED}, Fig. 2`,
      stub: ['inputs'],
      columns: [
        ...grouped('time', ...solverColumns('seconds')),
        ...grouped('nodes', ...solverColumns('answer.nodes')),
      ],
      rows: splitRows(
        '3 0.04 0.02 0.18 0.32 4 4 4 4',
        '4 0.11 0.11 2.28 3.34 6 6 6 6',
        '5 22.55 17.35 TO TO 9 9 7 8',
        '6 TO TO TO TO 10 10 6 7',
      ).map(([inputs, ...printed]) => ({
        labels: [inputs],
        of: { instances: [`minority:${inputs}`] },
        printed,
      })),
      notes: [
        "With the paper's encoding, cegar stands in for RAReQS and DepQBF for Qute. The paper's limit is 1,800 s.",
        OTHER_MACHINE,
      ],
    },
    {
      kind: 'diagrams',
      name: 'figure-1',
      where: OURS,
      title: 'Fig. 1: the diagram found, beside the best ordered one',
      source: `${UNORDERED}, Fig. 1`,
    },
  ],
  figures: PUBLISHED.map(([inputs, value]) => ({
    label: `nodes for ${inputs} inputs`,
    source: `${UNORDERED}, Fig. 2`,
    thesis: SMALLEST,
    of: { variants: ['cegar'], instances: [`minority:${inputs}`] },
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
