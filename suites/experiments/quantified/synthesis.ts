import type { Experiment, Grid } from '../experiment.ts';
import type { Claim, View } from '../presentation.ts';
import { atSizes, steps } from '../sizes.ts';
import { DPZYNTH, OWN_COMPARISON } from '../sources.ts';
import { findFilesOrGenerate, groupByFolder, listFileNames, sampleNote } from './listings.ts';
import { SYNTHESIS_FILES } from './public-files.ts';

export const PAPER_ORDER = { order: 'cardinality' };

const [REALIZABILITY, SYNTHESIS] = ['none', 'substituted'].map((skolem) => ({ options: { skolem } }));

const scalableGrid = (mode: Pick<Grid, 'options'>, mutex: number[], qshifter: number[]): Grid => ({
  options: { ...mode.options, ...PAPER_ORDER },
  instances: [...atSizes('mutex', mutex), ...atSizes('qshifter', qshifter)],
});
const GRIDS = {
  smoke: [scalableGrid(SYNTHESIS, [3], [])],
  quick: [scalableGrid(REALIZABILITY, [8, 32], [4, 6])],
  paper: [REALIZABILITY, SYNTHESIS].map((mode) =>
    scalableGrid(mode, [2, 4, 8, 16, 32, 64, 128], steps(3, 8)),
  ),
};

/** The paper has a figure for realizability, and the next one for synthesis. */
const scalingPlots = (family: string, firstFigure: number): View[] =>
  Object.entries({ realizability: REALIZABILITY, synthesis: SYNTHESIS }).map(([question, mode], at) => ({
    kind: 'scaling',
    name: `${family}-${question}`,
    title: `Fig. ${firstFigure + at}: ${question} on ${family}`,
    source: `${DPZYNTH}, Fig. ${firstFigure + at}`,
    where: { ...mode, family },
    metric: 'seconds',
  }));

const fasterOnMutex = (rival: string, name: string, instances: string[]): Omit<Claim, 'source'> => ({
  text: `On mutex, from 32 states up, DPZynth is faster than ${name}.`,
  metric: 'seconds',
  of: { instances, variants: ['dpzynth'] },
  to: { variants: [rival] },
  atMost: 1,
});
const RIVALS = Object.entries({ zsynth: 'ZSynth', dpsynth: 'DPSynth' });
const LARGE_MUTEX = atSizes('mutex', [32, 64, 128]);
const MUTEX_FILES = listFileNames('synthesis', { mutex: 'mutex-32-s mutex-64-s mutex-128-s' });

export const synthesisFamilies: Experiment = {
  name: 'synthesis-families',
  title: 'Synthesis on two scalable families',
  caption:
    "The paper's Figs. 6 to 9. Our qshifter has the clauses of the paper's; " +
    'our mutex is the same protocol, encoded anew.',
  setup: (scale) => ({
    grids: GRIDS[scale],
    timeoutSeconds: { smoke: 30, quick: 5, paper: 120 }[scale],
  }),
  views: [
    ...scalingPlots('mutex', 6),
    ...scalingPlots('qshifter', 8),
    {
      kind: 'table',
      name: 'phases',
      title: 'Planning and the whole',
      metrics: ['planningSeconds', 'seconds'],
    },
  ],
  // The paper's claim on qshifter is about the time that FlowCutter takes, which we do not run.
  claims: RIVALS.map(([rival, name]) => ({
    ...fasterOnMutex(rival, name, LARGE_MUTEX),
    source: OWN_COMPARISON,
  })),
};

const FILES = {
  smoke: {},
  quick: { stmt: 'stmt16_0_1 stmt1_145_146', mutex: 'mutex-32-s' },
  paper: SYNTHESIS_FILES,
};
const GENERATED = {
  smoke: ['factorization:4'],
  quick: ['factorization:6', 'subtraction:16'],
  paper: [...atSizes('factorization', [6, 8, 10, 12, 14]), ...atSizes('subtraction', [8, 16, 32, 64, 128])],
};

/** The paper's suite has 275 files, so these totals over 37 are our own comparison. */
const fasterInTotalClaim = (text: string, rival: string, where: Claim['of']): Claim => ({
  text,
  source: OWN_COMPARISON,
  metric: 'seconds',
  of: { ...where, variants: ['dpzynth'] },
  to: { variants: [rival] },
  over: 'total',
  atMost: 1,
});

export const synthesisSuite: Experiment = {
  name: 'synthesis-suite',
  title: 'Realizability and synthesis on public specifications',
  caption:
    "The paper's Figs. 4 and 5, on up to 37 files where it had 275: without and with Skolem functions.",
  setup(scale, findData) {
    const { instances, note } = findFilesOrGenerate(
      listFileNames('synthesis', FILES[scale]),
      GENERATED[scale],
      findData,
    );
    return {
      grids: [
        {
          task: 'synthesize',
          instances,
          options: { ...PAPER_ORDER, skolem: scale === 'smoke' ? 'substituted' : ['none', 'substituted'] },
        },
      ],
      timeoutSeconds: { smoke: 30, quick: 5, paper: 60 }[scale],
      note: sampleNote(scale, note),
      ...(scale === 'quick' && { timed: [{ instances: MUTEX_FILES, ...REALIZABILITY }] }),
    };
  },
  views: [
    {
      kind: 'cactus',
      name: 'figure-4',
      title: 'Fig. 4: realizability',
      source: `${DPZYNTH}, Fig. 4`,
      where: REALIZABILITY,
      metric: 'seconds',
    },
    {
      kind: 'cactus',
      name: 'figure-5',
      title: 'Fig. 5: synthesis',
      source: `${DPZYNTH}, Fig. 5`,
      where: SYNTHESIS,
      metric: 'seconds',
    },
    {
      kind: 'totals',
      name: 'families',
      title: 'Synthesized by family',
      where: SYNTHESIS,
      groups: [{ label: 'all', of: {} }, ...groupByFolder('synthesis', SYNTHESIS_FILES)],
    },
    { kind: 'table', name: 'time', title: 'Time to synthesize', where: SYNTHESIS, metrics: ['seconds'] },
  ],
  claims: [
    ...RIVALS.map(([rival, name]) => ({
      ...fasterOnMutex(rival, name, MUTEX_FILES),
      source: `${DPZYNTH}, section 5.3`,
      thesis: `On mutex, dynamic programming on ZBDDs beats ${rival === 'zsynth' ? 'a single ZBDD' : 'the same on BDDs'}.`,
    })),
    fasterInTotalClaim(
      'For realizability, the tree pays: DPZynth is faster than ZSynth.',
      'zsynth',
      REALIZABILITY,
    ),
    fasterInTotalClaim(
      'For realizability, ZBDDs pay: DPZynth is faster than DPSynth.',
      'dpsynth',
      REALIZABILITY,
    ),
    fasterInTotalClaim('For synthesis too, DPZynth is faster than ZSynth.', 'zsynth', SYNTHESIS),
    fasterInTotalClaim('For synthesis too, DPZynth is faster than DPSynth.', 'dpsynth', SYNTHESIS),
  ],
};
