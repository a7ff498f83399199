import type { Experiment } from '../experiment.ts';
import type { Claim, View } from '../presentation.ts';
import { atSizes } from '../sat-sources.ts';
import { SYNTHESIS_FILES } from './public-files.ts';
import { DPZYNTH, filesOr, groupsOf, namesIn } from './sources.ts';

const SIZES = {
  smoke: { mutex: [3], qshifter: [3] },
  quick: { mutex: [3, 6], qshifter: [3, 5] },
  paper: { mutex: [2, 4, 8, 16, 32, 64, 128], qshifter: [3, 4, 5, 6, 7, 8] },
};

const plotsOf = (family: string): View[] => [
  {
    kind: 'scaling',
    name: `${family}-time`,
    title: `Time on ${family}`,
    where: { family },
    metric: 'seconds',
  },
  {
    kind: 'scaling',
    name: `${family}-nodes`,
    title: `Peak nodes on ${family}`,
    where: { family },
    metric: 'peakNodes',
  },
];

const fastest = (text: string, variant: string, instances: string[]): Claim => ({
  text,
  source: `${DPZYNTH}, section 5.3`,
  metric: 'seconds',
  of: { instances, variants: [variant] },
  to: {},
  atMost: 1,
});

export const synthesisFamilies: Experiment = {
  name: 'synthesis-families',
  title: 'Synthesis on two scalable families',
  caption:
    "The paper's Figs. 6 to 9. Our qshifter has the clauses of the paper's; " +
    'our mutex is the same protocol, encoded anew.',
  setup: (scale) => ({
    grids: [{ instances: Object.entries(SIZES[scale]).flatMap(([family, sizes]) => atSizes(family, sizes)) }],
    timeoutSeconds: { smoke: 30, quick: 2, paper: 120 }[scale],
    repeat: 1,
  }),
  views: [
    ...plotsOf('mutex'),
    ...plotsOf('qshifter'),
    {
      kind: 'table',
      name: 'phases',
      title: 'Planning and the whole',
      metrics: ['planningSeconds', 'seconds'],
    },
  ],
  claims: [
    fastest(
      'On mutex, from 6 states up, DPZynth is the fastest.',
      'dpzynth',
      atSizes('mutex', [6, 8, 16, 32, 64, 128]),
    ),
    fastest(
      'On qshifter, from 32 bits up, ZSynth is the fastest.',
      'zsynth',
      atSizes('qshifter', [5, 6, 7, 8]),
    ),
  ],
};

const FILES = {
  smoke: {},
  quick: { stmt: 'stmt1_145_146', tree: 'tree-exa10-30' },
  paper: SYNTHESIS_FILES,
};
const GENERATED = {
  smoke: ['factorization:4'],
  quick: ['factorization:6', 'subtraction:16'],
  paper: [...atSizes('factorization', [6, 8, 10, 12, 14]), ...atSizes('subtraction', [8, 16, 32, 64, 128])],
};
const [REALIZABILITY, SYNTHESIS] = ['none', 'substituted'].map((skolem) => ({ options: { skolem } }));

const quicker = (text: string, rival: string, where: Claim['of']): Claim => ({
  text,
  source: `${DPZYNTH}, sections 5.2 and 5.3`,
  metric: 'seconds',
  of: { ...where, variants: ['dpzynth'] },
  to: { variants: [rival] },
  over: 'total',
  atMost: 1,
  note: 'The total leaves out what either did not solve; the cactus plots show that.',
});

export const synthesisSuite: Experiment = {
  name: 'synthesis-suite',
  title: 'Realizability and synthesis on public specifications',
  caption:
    "The paper's Figs. 4 and 5, on up to 37 files where it had 275: without and with Skolem functions.",
  setup(scale, findData) {
    const { instances, note } = filesOr(namesIn('synthesis', FILES[scale]), GENERATED[scale], findData);
    return {
      grids: [
        {
          task: 'synthesize',
          instances,
          options: { skolem: scale === 'smoke' ? 'substituted' : ['none', 'substituted'] },
        },
      ],
      timeoutSeconds: { smoke: 30, quick: 1, paper: 60 }[scale],
      repeat: 1,
      note,
    };
  },
  views: [
    {
      kind: 'cactus',
      name: 'figure-4',
      title: 'Fig. 4: realizability',
      where: REALIZABILITY,
      metric: 'seconds',
    },
    { kind: 'cactus', name: 'figure-5', title: 'Fig. 5: synthesis', where: SYNTHESIS, metric: 'seconds' },
    {
      kind: 'totals',
      name: 'families',
      title: 'Synthesized by family',
      where: SYNTHESIS,
      groups: [{ label: 'all', of: {} }, ...groupsOf('synthesis', SYNTHESIS_FILES)],
    },
    { kind: 'table', name: 'time', title: 'Time to synthesize', where: SYNTHESIS, metrics: ['seconds'] },
  ],
  claims: [
    quicker('For realizability, the tree pays: DPZynth is faster than ZSynth.', 'zsynth', REALIZABILITY),
    quicker('For realizability, ZBDDs pay: DPZynth is faster than DPSynth.', 'dpsynth', REALIZABILITY),
    quicker('For synthesis too, DPZynth is faster than ZSynth.', 'zsynth', SYNTHESIS),
    quicker('For synthesis too, DPZynth is faster than DPSynth.', 'dpsynth', SYNTHESIS),
  ],
};
