import type { Experiment, Scale } from '../experiment.ts';
import { atSizes, steps } from '../sizes.ts';
import { OWN_TARGET } from '../sources.ts';

const SIZES: Record<Scale, Record<string, number[]>> = {
  smoke: { pigeonhole: [5], urquhart: [2], 'random-cnf': [20], queens: [6] },
  quick: {
    pigeonhole: [6, 7, 16],
    'xor-chain': [15, 20, 90],
    'random-cnf': [25, 35, 150],
    queens: [6, 8, 24],
  },
  paper: {
    pigeonhole: [...steps(5, 12), 15, 20, 30, 40],
    'xor-chain': [...steps(10, 80, 10), 120, 160, 200],
    urquhart: steps(1, 8),
    'random-cnf': [...steps(20, 100, 10), 150, 200, 250],
    queens: [...steps(6, 14), 20, 30, 40],
  },
};

const againstCadical = (instances: string[]) => ({
  source: OWN_TARGET,
  metric: 'seconds',
  of: { instances, variants: ['cassatt'] },
  to: { variants: ['cadical'] },
});

export const satCrossover: Experiment = {
  name: 'sat-crossover',
  title: 'Where diagrams beat CaDiCaL, and where they lose',
  caption:
    'Counting and parity have no short resolution proofs, but small diagrams. Random formulas and queens have ' +
    'neither a narrow order nor much to share. A line ends where its variant hit the limit.',
  setup: (scale) => ({
    grids: [
      {
        task: 'sat',
        instances: Object.entries(SIZES[scale]).flatMap(([family, sizes]) => atSizes(family, sizes)),
        variants: [
          'cadical',
          'cassatt',
          ...(scale === 'paper' ? ['cdcl', 'bdd-via-zdd', 'eliminate-node'] : []),
        ],
      },
    ],
    ...(scale !== 'smoke' && { timeoutSeconds: scale === 'quick' ? 1 : 60 }),
  }),
  views: [
    { kind: 'scaling', name: 'time', title: 'Time', metric: 'seconds' },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
  ],
  claims: [
    {
      text: 'cassatt is at least ten times faster than CaDiCaL from 8 holes and from chains of 35.',
      ...againstCadical([...atSizes('pigeonhole', steps(8, 40)), ...atSizes('xor-chain', steps(35, 200, 5))]),
      atMost: 0.1,
    },
    {
      text: 'cassatt is at least ten times slower from 50 random variables and from 10 queens.',
      ...againstCadical([...atSizes('random-cnf', steps(50, 250, 5)), ...atSizes('queens', steps(10, 40))]),
      atLeast: 10,
    },
  ],
};
