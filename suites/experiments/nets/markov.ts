/** The five forms of a rate matrix, in the steady state and at a time. */
import type { Experiment } from '../experiment.ts';
import type { Figure, View } from '../presentation.ts';
import { OWN_COMPARISON, REPRESENTATION } from '../sources.ts';
import { answerTable, table, timeViews } from './views.ts';

const SOURCE = `${REPRESENTATION}, section 4.3`;
const QCOMP = 'the Quantitative Verification Benchmark Set of Hartmanns and others';

const EIGHT_DIGITS = 5e-9;

const throughputFigure = (instance: string, value: number): Figure => ({
  label: `throughput of ${instance}`,
  source: QCOMP,
  of: { instances: [instance], variants: ['matrix-diagram'], options: { solver: 'gauss-seidel' } },
  metric: 'answer.throughput.in',
  value,
  within: value * EIGHT_DIGITS,
});

const STEADY = {
  smoke: ['kanban:1'],
  quick: ['kanban:1', 'kanban:2', 'fms-gspn:1'],
  paper: [
    'kanban:1',
    'kanban:2',
    'kanban:3',
    'kanban:4',
    'kanban:5',
    'fms-gspn:2',
    'fms-gspn:3',
    'fms-gspn:4',
  ],
};
const SOLVED_THREE_WAYS = { smoke: 'kanban:1', quick: 'kanban:2', paper: 'kanban:3' };

const withDefaultSolver = (view: View): View => ({
  ...view,
  where: { ...view.where, options: { solver: 'gauss-seidel' } },
});

export const steadyStates: Experiment = {
  name: 'markov-steady',
  title: 'Steady states',
  caption:
    'The long-run behaviour of two stochastic nets, with the rate matrix in five forms that share one index of the states and one solver.',
  setup: (scale) => ({
    timeoutSeconds: scale === 'paper' ? 600 : undefined,
    grids: [
      { task: 'steady', instances: STEADY[scale] },
      {
        task: 'steady',
        instances: [SOLVED_THREE_WAYS[scale]],
        variants: ['sparse'],
        options: { solver: ['jacobi', 'power'] },
      },
    ],
  }),
  views: [
    ...timeViews.map(withDefaultSolver),
    withDefaultSolver({
      kind: 'bars',
      name: 'matrix',
      title: 'Memory of the rate matrix',
      metric: 'matrixBytes',
    }),
    withDefaultSolver(table('matrix', 'Memory of the rate matrix', 'matrixBytes')),
    { ...table('solvers', 'The solvers', 'sweeps', 'residual'), where: { variants: ['sparse'] } },
    withDefaultSolver(
      answerTable('sparse', 'Tangible markings and throughput', 'states', 'throughput.in', 'throughput.tP1'),
    ),
  ],
  figures: [throughputFigure('kanban:1', 0.0925846346333826), throughputFigure('kanban:5', 0.3071247593)],
  claims: [
    {
      text: 'On the larger chains a matrix diagram needs under 1% of the memory of the sparse matrix.',
      source: OWN_COMPARISON,
      metric: 'matrixBytes',
      of: { instances: ['kanban:3', 'kanban:4', 'kanban:5'], variants: ['matrix-diagram'] },
      to: { variants: ['sparse'] },
      atMost: 0.01,
    },
    {
      text: 'An EV*MDD has no more nodes than the MTMDD of the same matrix.',
      source: SOURCE,
      metric: 'matrixNodes',
      of: { variants: ['evstar'] },
      to: { variants: ['mtmdd'] },
      atMost: 1,
    },
  ],
};

const TRANSIENT = {
  smoke: { instances: ['fms-gspn:1'], time: [10] },
  quick: { instances: ['kanban:2'], time: [10] },
  paper: { instances: ['kanban:2', 'kanban:3', 'fms-gspn:3'], time: [1, 10, 1000, 100_000] },
};

export const transientStates: Experiment = {
  name: 'markov-transient',
  title: 'Transient states',
  caption: 'The same nets at a given time, by uniformization, with the rate matrix in five forms.',
  setup: (scale) => {
    const { instances, time } = TRANSIENT[scale];
    return { grids: [{ task: 'transient', instances, options: { time } }] };
  },
  views: [
    ...timeViews,
    {
      ...table(
        'answers',
        'Products and throughput',
        'sweeps',
        'answer.throughput.in',
        'answer.throughput.tP1',
      ),
      where: { variants: ['sparse'] },
    },
  ],
};
