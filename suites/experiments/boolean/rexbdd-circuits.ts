import { type Experiment, type Grid, inconclusive } from '../experiment.ts';
import { REXBDD } from '../sources.ts';
import { PAPER_KINDS } from './rexbdd-kinds.ts';

/** The paper does not name its 27 circuits. This list is inferred from its rule and its authors' files. */
const CIRCUITS = (
  'C1355 C1908 C432 C499 C5315 C880 apex6 comp dalu frg1 frg2 i2 i3 i4 i5 i6 i7 i8 i9 my_adder pair rot ' +
  't481 too_large x1 x3 x4'
).split(' ');
const circuitFile = (name: string) => `circuits/lgsynth91-blif/${name}.blif`;
const PAPER_ROWS = { instances: CIRCUITS.map(circuitFile) };
const QUICK_CIRCUITS = ['C432', 'C1908', 'apex6', 'i8'];
const STAND_INS = ['alu:24', 'ecc:32', 'multiplier:7'];

const SCORED = { instances: [...PAPER_ROWS.instances, ...STAND_INS] };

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
  'The paper does not name its 27 circuits, so our list is inferred. It builds them by AND and NOT alone, and peak nodes also depend on the collector.';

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
    "All outputs of the LGSynth'91 circuits, with the first input of each file at the bottom. The paper's 27 circuits are inferred from its rule: those whose QBDD peaks at 10,000 nodes or more.",
  setup(scale, findData) {
    if (scale === 'smoke')
      return { grids: [{ instances: ['ecc:32'], variants: ['qbdd', 'csfbdd', 'rexbdd'] }] };
    const files = (scale === 'quick' ? QUICK_CIRCUITS : CIRCUITS).flatMap(
      (name) => findData(circuitFile(name)) ?? [],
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
      where: SCORED,
      scores: true,
      rows: SCORES.map(({ label, metric }) => ({ label, metric })),
    },
    { kind: 'table', name: 'nodes', title: 'Final nodes', where: SCORED, metrics: ['finalNodes'] },
    { kind: 'table', name: 'peak-nodes', title: 'Peak nodes', where: SCORED, metrics: ['peakNodes'] },
    { kind: 'table', name: 'time', title: 'Time', where: SCORED, metrics: ['seconds'] },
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
    // A score of times belongs to the paper's machine and program, so it is judged as a claim below.
    ...SCORES.filter(({ metric }) => metric !== 'seconds').flatMap(({ label, metric, row }) =>
      row.map((value, at) => ({
        label,
        source: `${REXBDD}, Fig. 12`,
        of: { variants: [PAPER_KINDS[at]] },
        scoreAmong: PAPER_ROWS,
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
      cause:
        "The authors' BLIF reader misreads one gate of C2670 that names an input twice. Ours is the count for the real circuit.",
    })),
  ],
  claims: SCORES.map(({ label, metric }) => ({
    text: `rexbdd is on average within 1.5% of the best other kind: ${label.slice('score, '.length)}.`,
    source: `${REXBDD}, Fig. 12`,
    metric,
    of: { ...PAPER_ROWS, variants: ['rexbdd'] },
    to: {},
    over: 'geometric-mean',
    // Its published scores are 1.01, 1.01 and 1.00.
    atMost: 1.015,
  })),
};
