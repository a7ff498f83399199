import type { Experiment } from '../experiment.ts';
import { atSizes, steps } from '../sizes.ts';
import { COMPRESSED_BFS, OWN_COMPARISON, OWN_TARGET } from '../sources.ts';
import { POLYNOMIAL } from './cassatt-front.ts';

const RESOLVING = ['cadical', 'cdcl'];
const SIZES = {
  smoke: { cassatt: [6, 12], resolving: [6], eliminating: [] },
  quick: { cassatt: [6, 8, ...steps(20, 50, 5)], resolving: [6, 8], eliminating: [6, 8] },
  paper: {
    cassatt: [...steps(6, 13), ...steps(15, 80, 5)],
    resolving: steps(6, 13),
    eliminating: [...steps(6, 13), 15, 20, 25],
  },
};
/** The paper's solver is given its variable order, so the fit leaves out the time to find one. */
const FITTED = { instances: atSizes('pigeonhole', steps(20, 50, 5)), variants: ['cassatt'] };

const FOURTH_POWER = { of: FITTED, over: 'exponent', atLeast: 3.5, atMost: 4.5 } as const;

export const compressedBfs: Experiment = {
  name: 'compressed-bfs',
  title: 'Compressed-BFS on pigeonhole formulas',
  caption:
    "The paper's Fig. 1. Clause learning is resolution, and must take exponential time here. " +
    'cdcl and cadical stand in for zChaff, and eliminate-node for ZRes.',
  setup(scale) {
    const grid = (variants: string[], sizes: number[]) => ({
      task: 'sat',
      instances: atSizes('pigeonhole', sizes),
      variants,
    });
    const { cassatt, resolving, eliminating } = SIZES[scale];
    return {
      grids: [grid(['cassatt'], cassatt), grid(RESOLVING, resolving), grid(['eliminate-node'], eliminating)],
      ...(scale === 'quick' && { timed: [{ instances: atSizes('pigeonhole', [8, 20, 30, 40]) }] }),
    };
  },
  views: [
    {
      kind: 'scaling',
      name: 'figure-1a',
      title: 'Fig. 1a: time',
      source: `${COMPRESSED_BFS}, Fig. 1a`,
      metric: 'seconds',
    },
    {
      kind: 'growth',
      name: 'figure-1b',
      title: 'Fig. 1b: growth',
      source: `${COMPRESSED_BFS}, Fig. 1b`,
      where: { instances: atSizes('pigeonhole', steps(20, 80, 5)), variants: ['cassatt'] },
      metric: 'searchSeconds',
      exponent: 4,
    },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
  ],
  claims: [
    {
      thesis: POLYNOMIAL,
      text: 'From 20 to 50 holes the time of the search grows as about the fourth power: the exponent rounds to 4.',
      source: `${COMPRESSED_BFS}, Fig. 1b`,
      metric: 'searchSeconds',
      ...FOURTH_POWER,
    },
    {
      text: 'So does the number of steps, which no load on the machine changes.',
      source: OWN_COMPARISON,
      metric: 'cacheMisses',
      ...FOURTH_POWER,
    },
    {
      thesis: POLYNOMIAL,
      text: 'From 8 holes on, Compressed-BFS is faster than clause learning.',
      source: `${COMPRESSED_BFS}, Fig. 1a`,
      metric: 'seconds',
      of: { instances: atSizes('pigeonhole', steps(8, 25)), variants: ['cassatt'] },
      to: { variants: RESOLVING },
      atMost: 1,
    },
    {
      text: 'cassatt refutes pigeonhole:50 in under 5 s.',
      source: OWN_TARGET,
      metric: 'seconds',
      of: { instances: ['pigeonhole:50'], variants: ['cassatt'] },
      atMost: 5,
    },
  ],
};
