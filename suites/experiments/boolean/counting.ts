import { kinds } from '../../../variants/diagrams/boolean/kinds/index.ts';
import type { Experiment } from '../experiment.ts';

const ALL = [...kinds.map(({ name }) => name), 'procount'];
const FEW = ['cfbdd', 'zbdd', 'rexbdd', 'procount'];

const INSTANCES = {
  smoke: ['comparator-cnf:4', 'multiplier-cnf:3'],
  quick: ['comparator-cnf:32', 'adder-cnf:12', 'multiplier-cnf:5', 'random-cnf:40'],
  paper: ['comparator-cnf:256', 'adder-cnf:64', 'multiplier-cnf:7', 'random-cnf:60'],
};

export const counting: Experiment = {
  name: 'counting',
  title: 'Projected and weighted counting',
  caption:
    'The probability that one random word is less than another, the number of distinct sums and products of two words, and the weighted ' +
    'models of a random CNF projected onto half its variables. The ordered kinds conjoin the clauses and quantify the other variables early; ' +
    'procount works along a project-join tree. All use the order that FORCE finds. The levels of the quantified variables stay, so kinds that cannot skip them pay nodes for them.',
  setup: (scale) => ({
    grids: [
      {
        task: 'count',
        instances: INSTANCES[scale],
        variants: scale === 'smoke' ? FEW : ALL,
        options: { order: 'force' },
      },
    ],
  }),
  views: [
    { kind: 'table', name: 'nodes', title: 'Final nodes of the projection', metrics: ['finalNodes'] },
    { kind: 'table', name: 'live', title: 'Peak live nodes', metrics: ['peakLiveNodes'] },
    { kind: 'table', name: 'bytes', title: 'Peak of the diagrams', metrics: ['peakBytes'] },
    { kind: 'bars', name: 'created', title: 'Nodes created', metric: 'createdNodes' },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
  ],
};
