import { type Experiment, type Grid, inconclusive } from '../experiment.ts';
import { OTHER_MACHINE } from '../reprint.ts';
import { REXBDD } from '../sources.ts';
import { KIND_COLUMNS, PAPER_KINDS } from './rexbdd-kinds.ts';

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

const SOURCE = `${REXBDD}, Fig. 12`;

const SCORES = [
  {
    label: 'score, final nodes',
    metric: 'finalNodes',
    row: [5.77, 5.27, 5.38, 4.89, 1.39, 1.29, 1.27, 1.17, 5.51, 1.3, 1.1, 1.01],
    remark: {
      note: "All twelve scores lie within 0.01 of the printed ones. The set of circuits is inferred, and the authors' reader misreads a gate of one of them, C1908.",
    },
  },
  {
    label: 'score, peak nodes',
    metric: 'peakLiveNodes',
    row: [8.59, 7.19, 8, 6.74, 1.4, 1.18, 1.27, 1.08, 8.31, 1.32, 1.08, 1.01],
    remark: {
      note: 'The paper does not say when it frees nodes, and it builds each gate from AND and NOT, which makes more intermediate diagrams. Ours is the peak of the nodes that are still needed.',
    },
  },
  {
    label: 'score, time',
    metric: 'seconds',
    row: [9.96, 9.47, 9.98, 9.2, 2.28, 2.26, 2.29, 2.08, 9.62, 2.51, 2.11, 1],
    remark: {
      cause:
        "The paper's twelve kinds are one RexBDD program with rules switched off, so all pay for crossing long edges. Our FBDDs have their own apply, which skips such edges at no cost. The steps show it: rexbdd takes more than cfbdd, and fewer than esrbdd, which crosses them as it does.",
    },
  },
];

/** The paper says only that the order is the file's. Its sizes for C2670 are those with the first input at the bottom. */
const PAPER_ORDER = { order: 'reverse' };

const C2670 = 'circuits/lgsynth91-blif/C2670.blif';
const C2670_ROWS = [
  {
    label: 'final nodes',
    metric: 'finalNodes',
    row: '– 259311327 – 259055555 33013096 18975054 32501745 18719282 – 32915387 18877279 18752067',
  },
  {
    label: 'peak nodes',
    metric: 'peakLiveNodes',
    row: '>500M 407427217 >500M 407164516 43218281 23728393 42699096 23465692 >500M 43105063 23615049 23495218',
  },
  { label: 'seconds', metric: 'seconds', row: '– 20570 – 19698 3183 998 2992 976 – 2961 969 862' },
];
/** The kinds that the paper builds it in with under 50 million nodes. The other five need over 400 million. */
const C2670_NODES = Object.fromEntries(
  C2670_ROWS[0].row
    .split(' ')
    .map((nodes, at) => [PAPER_KINDS[at], Number(nodes)] as const)
    .filter(([, nodes]) => nodes < 50e6),
);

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
      kind: 'reprint',
      name: 'figure-12',
      title: 'Fig. 12: scores on 27 circuits, and C2670',
      source: SOURCE,
      stub: [''],
      columns: KIND_COLUMNS,
      rows: [
        ...SCORES.map(({ label, metric, row }) => ({
          labels: [label],
          of: {},
          scoreAmong: PAPER_ROWS,
          metric,
          printed: row.map((score) => score.toFixed(2)),
        })),
        ...C2670_ROWS.map(({ label, metric, row }) => ({
          labels: [`C2670, ${label}`],
          of: { instances: [C2670] },
          metric,
          printed: row.split(' '),
        })),
      ],
      notes: [
        'A score is the geometric mean of the ratio to the best kind. The paper does not name its circuits, so the set is inferred.',
        OTHER_MACHINE,
      ],
    },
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
    { kind: 'table', name: 'steps', title: 'Steps', where: SCORED, metrics: ['cacheMisses'] },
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
    ...SCORES.filter(({ metric }) => metric !== 'seconds').flatMap(({ label, metric, row, remark }) =>
      row.map((value, at) => ({
        label,
        source: SOURCE,
        of: { variants: [PAPER_KINDS[at]] },
        scoreAmong: PAPER_ROWS,
        metric,
        value,
        within: 0.005,
        ...remark,
      })),
    ),
    ...Object.entries(C2670_NODES).map(([kind, value]) => ({
      label: 'final nodes of C2670',
      source: SOURCE,
      of: { instances: [C2670], variants: [kind] },
      metric: 'finalNodes',
      value,
      cause:
        "The authors' BLIF reader misreads one gate of C2670 that names an input twice. Ours is the count for the real circuit.",
    })),
  ],
  claims: SCORES.map(({ label, metric, remark }) => ({
    ...remark,
    thesis:
      metric === 'seconds'
        ? 'On circuits, RexBDDs are as fast as the best other kind.'
        : 'On circuits and dictionaries, RexBDDs are as small as the best other kind.',
    text: `rexbdd is on average within 1.5% of the best other kind: ${label.slice('score, '.length)}.`,
    source: SOURCE,
    metric,
    of: { ...PAPER_ROWS, variants: ['rexbdd'] },
    to: {},
    over: 'geometric-mean',
    // Its published scores are 1.01, 1.01 and 1.00.
    atMost: 1.015,
  })),
};
