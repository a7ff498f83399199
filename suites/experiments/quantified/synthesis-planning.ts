import { type Experiment, inconclusive, type Setup } from '../experiment.ts';
import { splitRows } from '../reprint.ts';
import { atSizes } from '../sizes.ts';
import { DPZYNTH } from '../sources.ts';
import { findFilesOrGenerate, listFileNames, sampleNote } from './listings.ts';
import { SYNTHESIS_FILES } from './public-files.ts';
import { PAPER_ORDER } from './synthesis.ts';

const STEPS = { smoke: [0], quick: [0, 100_000], paper: [0, 100_000, 1_000_000, 20_000_000, 100_000_000] };
const GENERATED = {
  smoke: ['mutex:4'],
  quick: ['mutex:12', 'qshifter:4'],
  paper: [
    ...atSizes('mutex', [8, 16, 32]),
    ...atSizes('qshifter', [4, 6]),
    ...atSizes('factorization', [6, 8, 10]),
    ...atSizes('subtraction', [8, 32]),
  ],
};
const RACE = { of: 'dpzynth', to: 'zsynth', option: 'planning', metric: 'seconds' };

export const synthesisPlanning: Experiment = {
  name: 'synthesis-planning',
  title: 'How long to plan',
  caption:
    "The paper's Figs. 1 and 2. A tree wins if planning and deciding realizability along it take less time than ZSynth does. " +
    'Planning is bounded in steps, where the paper has seconds, and always finishes its first tree.',
  setup(scale, findData): Setup {
    const { instances, note } =
      scale === 'paper'
        ? findFilesOrGenerate(listFileNames('synthesis', SYNTHESIS_FILES), GENERATED.paper, findData)
        : { instances: GENERATED[scale], note: undefined };
    return {
      grids: [
        { task: 'synthesize', instances, variants: ['zsynth'], options: { ...PAPER_ORDER, skolem: 'none' } },
        {
          task: 'synthesize',
          instances,
          variants: ['dpzynth'],
          options: { ...PAPER_ORDER, skolem: 'none', treewidth: 0, planning: STEPS[scale] },
        },
      ],
      timeoutSeconds: { smoke: 30, quick: 5, paper: 20 }[scale],
      ...inconclusive(sampleNote(scale, note)),
    };
  },
  views: [
    {
      ...RACE,
      kind: 'wins',
      name: 'figure-1',
      title: 'Fig. 1: instances with a winning tree',
      source: `${DPZYNTH}, Fig. 1`,
    },
    {
      ...RACE,
      kind: 'first-wins',
      name: 'figure-2',
      title: 'Fig. 2: the first winning tree',
      source: `${DPZYNTH}, Fig. 2`,
      metrics: ['treewidth', 'planningSeconds'],
    },
    {
      kind: 'quoted',
      name: 'figure-2-published',
      title: 'The width of the first winning trees, as published',
      source: `${DPZYNTH}, section 5.1`,
      rows: splitRows('quantile width', '50% 83.5', '75% 219'),
    },
    { kind: 'table', name: 'time', title: 'Time, planning included', metrics: ['seconds'] },
  ],
};
