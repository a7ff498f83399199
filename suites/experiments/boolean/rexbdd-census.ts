import type { Experiment } from '../experiment.ts';
import { supporting } from '../reprint.ts';
import { REXBDD } from '../sources.ts';
import { KIND_COLUMNS, PAPER_KINDS } from './rexbdd-kinds.ts';

const SOURCE = `${REXBDD}, Fig. 11`;
const NODES_AT_LEVEL = [
  [4, 2, 3, 2, 2, 1, 1, 1, 2, 0, 0, 0],
  [16, 8, 10, 6, 12, 6, 6, 4, 12, 12, 6, 5],
  [256, 128, 136, 72, 240, 120, 120, 64, 240, 216, 96, 56],
  [65536, 32768, 32896, 16512, 65280, 32640, 32640, 16384, 65280, 64848, 32256, 16206],
];
const MEAN_NODES = [
  17.389, 14.204, 15.486, 13.338, 13.54, 11.637, 11.637, 10.771, 13.54, 11.174, 9.872, 9.305,
];
const BEYOND_REACH = {
  'level 5':
    '4294967296 2147483648 2147516416 1073774592 4294901760 2147450880 2147450880 1073741824 4294901760 4294772064 2147321857 1073677827',
  total:
    '4295033108 2147516554 2147549461 1073791184 4294967294 2147483647 2147483647 1073758277 4294967294 4294837140 2147354215 1073694094',
};
const SAMPLES = { quick: 20_000, paper: 2_000_000 };

const four = { instances: ['functions:4'] };
const five = { instances: ['functions:5'] };

export const rexbddCensus: Experiment = {
  name: 'rexbdd-census',
  title: 'All functions of a few variables',
  caption:
    'The nodes that all functions need together, level by level, and that one function needs. Up to four variables every function is counted. ' +
    'The figures for five variables are from a seeded sample, with 99% confidence intervals; the paper counted all 2^32.',
  setup: (scale) => ({
    grids:
      scale === 'smoke'
        ? [{ instances: ['functions:3'] }]
        : [
            four,
            {
              ...five,
              variants: scale === 'quick' ? PAPER_KINDS : undefined,
              options: { samples: SAMPLES[scale] },
            },
          ],
  }),
  views: [
    {
      kind: 'reprint',
      name: 'figure-11',
      title: 'Fig. 11: nodes for all functions of five variables',
      source: SOURCE,
      stub: [''],
      columns: KIND_COLUMNS,
      rows: [
        ...NODES_AT_LEVEL.map((row, at) => ({
          labels: [`level ${at + 1}`],
          of: four,
          metric: `nodesPerLevel.${at}`,
          printed: row.map(String),
        })),
        ...Object.entries(BEYOND_REACH).map(([label, row]) => ({ labels: [label], printed: row.split(' ') })),
        {
          labels: ['average'],
          of: five,
          metric: 'meanNodes',
          printed: MEAN_NODES.map((mean) => mean.toFixed(3)),
        },
      ],
      absent: 'they take up to 4.3 billion nodes',
      notes: [
        'Our average is that of a sample. It reproduces the printed one if that lies in its 99% confidence interval.',
      ],
    },
    {
      kind: 'summary',
      name: 'levels',
      title: 'Nodes for all functions of four variables',
      where: four,
      rows: [
        ...NODES_AT_LEVEL.map((_, at) => ({ label: `level ${at + 1}`, metric: `nodesPerLevel.${at}` })),
        { label: 'total', metric: 'finalNodes' },
        { label: 'mean of one function', metric: 'meanNodes' },
      ],
    },
    {
      kind: 'summary',
      name: 'sample',
      title: 'Mean nodes in a sample of the functions of five variables',
      where: five,
      rows: [{ label: 'mean', metric: 'meanNodes' }],
    },
    {
      kind: 'histogram',
      name: 'four',
      title: 'all of four variables',
      where: { ...four, variants: PAPER_KINDS },
      metric: 'histogram',
      of: 'nodes',
    },
    {
      kind: 'histogram',
      name: 'five',
      title: 'Fig. 13: a sample of the functions of five variables',
      source: `${REXBDD}, Fig. 13`,
      where: five,
      metric: 'histogram',
      of: 'nodes',
    },
  ],
  figures: supporting(
    'Of twelve kinds, RexBDDs need the fewest nodes for an average function of five variables.',
    ...NODES_AT_LEVEL.flatMap((row, level) =>
      row.map((value, at) => ({
        label: `nodes at level ${level + 1}`,
        source: SOURCE,
        of: { ...four, variants: [PAPER_KINDS[at]] },
        metric: `nodesPerLevel.${level}`,
        value,
      })),
    ),
    ...MEAN_NODES.map((value, at) => ({
      label: 'mean nodes, five variables (sample)',
      source: SOURCE,
      of: { ...five, variants: [PAPER_KINDS[at]] },
      metric: 'meanNodes',
      value,
      within: 0.0005,
      margin: 'meanNodesMargin',
    })),
  ),
};
