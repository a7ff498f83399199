import { type Experiment, type Grid, inconclusive } from '../experiment.ts';
import { REXBDD } from '../sources.ts';
import { PAPER_KINDS } from './rexbdd-kinds.ts';

/** The LGSynth'91 circuits in the data folder, less the five that the paper drops as huge. */
const CIRCUITS = (
  'C1355 C17 C1908 C432 C499 C5315 C880 alu2 apex6 apex7 b9 c8 cht cm150a cm151a cm152a cm162a cm163a ' +
  'cm82a cm85a cmb comp cordic count cu dalu decod des example2 i2 i3 i4 i6 i7 i8 i9 k2 mux my_adder ' +
  'pair parity pcle pcler8 pm1 rot sct t481 term1 vda x1 x4 z4ml'
).split(' ');
const QUICK_CIRCUITS = ['C432', 'C1908', 'apex6', 'i8'];
const STAND_INS = ['alu:24', 'ecc:32', 'multiplier:7', 'multiplexer:8'];

/** The paper's rule: a circuit counts if its QBDD peaks at 10,000 nodes or more. */
const large = { having: { variant: 'qbdd', metric: 'peakNodes', atLeast: 10_000 } };

const SCORES = [
  {
    label: 'score, final nodes',
    metric: 'finalNodes',
    row: [5.77, 5.27, 5.38, 4.89, 1.39, 1.29, 1.27, 1.17, 5.51, 1.3, 1.1, 1.01],
  },
  {
    label: 'score, peak nodes',
    metric: 'peakNodes',
    row: [8.59, 7.19, 8, 6.74, 1.4, 1.18, 1.27, 1.08, 8.31, 1.32, 1.08, 1.01],
  },
  {
    label: 'score, time',
    metric: 'seconds',
    row: [9.96, 9.47, 9.98, 9.2, 2.28, 2.26, 2.29, 2.08, 9.62, 2.51, 2.11, 1],
  },
];
const OTHER_SET =
  'The paper scores 27 circuits of 74, which it does not name, built by AND and NOT alone. Ours are those of this run that pass its rule.';

/** The paper says only that the order is the file's. Its sizes for C2670 are those with the first input at the bottom. */
const PAPER_ORDER = { order: 'reverse' };

const C2670 = 'circuits/lgsynth91-blif/C2670.blif';
/** The kinds that the paper builds it in with under 50 million nodes. The other five need over 400 million. */
const C2670_NODES = {
  fbdd: 33_013_096,
  cfbdd: 18_975_054,
  sfbdd: 32_501_745,
  csfbdd: 18_719_282,
  esrbdd: 32_915_387,
  cesrbdd: 18_877_279,
  rexbdd: 18_752_067,
};

export const rexbddCircuits: Experiment = {
  name: 'rexbdd-circuits',
  title: 'Circuits in twelve kinds',
  caption:
    "All outputs of the LGSynth'91 circuits, with the first input of each file at the bottom. As in the paper, only circuits whose QBDD peaks at 10,000 nodes or more are scored.",
  setup(scale, findData) {
    if (scale === 'smoke')
      return { grids: [{ instances: ['ecc:32'], variants: ['qbdd', 'csfbdd', 'rexbdd'] }] };
    const files = (scale === 'quick' ? QUICK_CIRCUITS : CIRCUITS).flatMap(
      (name) => findData(`circuits/lgsynth91-blif/${name}.blif`) ?? [],
    );
    const few =
      scale === 'quick'
        ? 'This scale runs four of the circuits, so its scores are not those of the whole set.'
        : undefined;
    const scored: Grid =
      files.length > 0
        ? { instances: files, variants: PAPER_KINDS, options: PAPER_ORDER }
        : { instances: STAND_INS, variants: PAPER_KINDS };
    const huge = scale === 'paper' ? findData(C2670) : undefined;
    return {
      grids: [
        scored,
        ...(huge ? [{ instances: [huge], variants: Object.keys(C2670_NODES), options: PAPER_ORDER }] : []),
      ],
      timeoutSeconds: scale === 'paper' ? 300 : undefined,
      ...inconclusive(
        files.length > 0
          ? few
          : "The LGSynth'91 files were not found, so generated circuits stand in for them. Run ddbench data fetch, or give --data, to use the real ones.",
      ),
    };
  },
  views: [
    {
      kind: 'summary',
      name: 'scores',
      title: 'Scores',
      where: large,
      scores: true,
      rows: SCORES.map(({ label, metric }) => ({ label, metric })),
    },
    { kind: 'table', name: 'nodes', title: 'Final nodes', where: large, metrics: ['finalNodes'] },
    { kind: 'table', name: 'peak-nodes', title: 'Peak nodes', where: large, metrics: ['peakNodes'] },
    { kind: 'table', name: 'time', title: 'Time', where: large, metrics: ['seconds'] },
    {
      kind: 'summary',
      name: 'c2670',
      title: 'C2670',
      where: { instances: [C2670] },
      rows: [
        { label: 'final nodes', metric: 'finalNodes' },
        { label: 'peak nodes', metric: 'peakNodes' },
        { label: 'time', metric: 'seconds' },
      ],
    },
    {
      kind: 'scatter',
      name: 'rexbdd-cfbdd',
      title: 'Final nodes',
      metric: 'finalNodes',
      x: 'cfbdd',
      y: 'rexbdd',
    },
  ],
  figures: [
    ...SCORES.flatMap(({ label, metric, row }) =>
      row.map((value, at) => ({
        label,
        source: `${REXBDD}, Fig. 12`,
        of: { variants: [PAPER_KINDS[at]] },
        scoreAmong: { ...large, instances: CIRCUITS.map((name) => `circuits/lgsynth91-blif/${name}.blif`) },
        metric,
        value,
        within: 0.005,
        note: OTHER_SET,
      })),
    ),
    ...Object.entries(C2670_NODES).map(([kind, value]) => ({
      label: 'final nodes of C2670',
      source: `${REXBDD}, Fig. 12`,
      of: { instances: [C2670], variants: [kind] },
      metric: 'finalNodes',
      value,
      note: 'Every kind lies 10 to 22 nodes above the paper; the cause is not known.',
    })),
  ],
  claims: SCORES.map(({ label, metric }) => ({
    text: `rexbdd is on average within 1.5% of the best other kind: ${label.slice('score, '.length)}.`,
    source: `${REXBDD}, Fig. 12`,
    metric,
    of: { ...large, variants: ['rexbdd'] },
    to: {},
    over: 'geometric-mean',
    // Its published scores are 1.01, 1.01 and 1.00.
    atMost: 1.015,
  })),
};
