import type { Experiment } from '../experiment.ts';
import { atSizes, steps } from '../sizes.ts';
import { MINIMIZATION } from '../sources.ts';
import { sampleNote } from './listings.ts';

const SAMPLES = {
  smoke: { sizes: [20], seeds: [3], timeoutSeconds: 30 },
  quick: { sizes: [8, 20], seeds: steps(1, 3), timeoutSeconds: 20 },
  paper: { sizes: steps(1, 20), seeds: steps(1, 100), timeoutSeconds: 60 },
};
const ENUMERATING = ['brute-force', 'sat'];
const SHOWN = { instances: atSizes('random-formula', [8, 20]) };
const PAPER_SAMPLE = 20 * 100;
const SOURCE = `${MINIMIZATION}, section 3`;

export const minimization: Experiment = {
  name: 'minimization',
  title: 'Minimizing random formulas',
  caption:
    "The paper's Figs. 1 to 3: formulas of N symbols over √N variables, drawn uniformly. " +
    'It has 100 of each size up to 20, as the scale paper does.',
  setup(scale) {
    const { sizes, seeds, timeoutSeconds } = SAMPLES[scale];
    return {
      grids: [{ instances: atSizes('random-formula', sizes), options: { seed: seeds } }],
      timeoutSeconds,
      note: sampleNote(scale),
    };
  },
  views: [
    {
      kind: 'trend',
      name: 'figure-1-given',
      title: 'Fig. 1: time against the size as given',
      source: `${MINIMIZATION}, Fig. 1`,
      metric: 'seconds',
    },
    {
      kind: 'trend',
      name: 'figure-1-minimized',
      title: 'Fig. 1: time against the minimized size',
      source: `${MINIMIZATION}, Fig. 1`,
      metric: 'seconds',
      by: { metric: 'answer.size', label: 'minimized size' },
    },
    {
      kind: 'trend',
      name: 'figure-2-growth',
      title: 'Fig. 2: the minimized size',
      source: `${MINIMIZATION}, Fig. 2`,
      where: { variants: ['qbf'] },
      metric: 'answer.size',
      exponent: 0.5,
    },
    {
      kind: 'distribution',
      name: 'figure-2-sizes',
      title: 'Fig. 2: minimized sizes',
      source: `${MINIMIZATION}, Fig. 2`,
      where: SHOWN,
      metric: 'answer.size',
    },
    {
      kind: 'tail',
      name: 'figure-3',
      title: 'Fig. 3: times, from the longest',
      source: `${MINIMIZATION}, Fig. 3`,
      where: { instances: atSizes('random-formula', [8, 11, 14, 17, 20]), variants: ENUMERATING },
      metric: 'seconds',
    },
  ],
  claims: [
    {
      thesis: 'A QBF solver finds a smallest equivalent formula.',
      text: 'The three methods find formulas of the same size.',
      source: SOURCE,
      metric: 'answer.size',
      of: { variants: ENUMERATING },
      to: { variants: ['qbf'] },
      atLeast: 1,
      atMost: 1,
    },
    {
      text: 'The minimized size grows about as the square root of the given one: its exponent is nearer to 1/2 than to 0 or 1.',
      sampleSize: PAPER_SAMPLE,
      source: SOURCE,
      metric: 'answer.size',
      of: { variants: ['qbf'] },
      over: 'exponent',
      atLeast: 0.25,
      atMost: 0.75,
    },
    ...ENUMERATING.map((rival) => ({
      thesis: 'A QBF solver is faster than enumerating the candidates.',
      text: `The QBF method is faster than ${rival}.`,
      source: SOURCE,
      metric: 'seconds',
      of: { variants: ['qbf'] },
      to: { variants: [rival] },
      over: 'total' as const,
      atMost: 1,
      sampleSize: PAPER_SAMPLE,
      note: 'Enumeration is quick while the minimum is small.',
    })),
    {
      text: 'Testing candidates by SAT is faster than evaluating them.',
      source: SOURCE,
      metric: 'seconds',
      of: { variants: ['sat'] },
      to: { variants: ['brute-force'] },
      over: 'total',
      atMost: 1,
      sampleSize: PAPER_SAMPLE,
      note: "The paper's evaluation ran in Python and its SAT solver in C++. Ours are in one language.",
    },
  ],
};
