import type { Experiment } from '../experiment.ts';
import { REXBDD } from '../sources.ts';
import { PAPER_KINDS } from './rexbdd-kinds.ts';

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
      title: 'a sample of five (Fig. 13)',
      where: five,
      metric: 'histogram',
      of: 'nodes',
    },
  ],
  figures: [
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
  ],
};
