/** Figs. 17 and 18 of the saturation paper: one EU query and one EG query for each family. */
import type { Experiment, Setup } from '../experiment.ts';
import type { Claim, Figure, View } from '../presentation.ts';
import { REPRESENTATION, SATURATION } from '../sources.ts';
import { listInstances, publishedTimeViews, rankingClaims, type Row, table } from './published-table.ts';
import { type QuickRows, quickSetup } from './quick-rows.ts';

/** The paper's times leave out the state space, which all its methods share. */
const metric = 'checkSeconds';

type QueryRow = Row & { readonly rounds?: number; readonly note?: string; readonly cause?: string };

const views: readonly View[] = [
  { kind: 'bars', name: 'time', title: 'Time to check, once the state space is built', metric },
  table('time', 'Time to check, once the state space is built', metric),
  table('steps', 'Steps, with those for the state space', 'cacheMisses'),
  table('peak', 'Peak of the diagrams', 'peakBytes'),
  {
    ...table('answers', 'Satisfying markings, and breadth-first rounds', 'satisfyingMarkings', 'iterations'),
    where: { variants: ['bfs'] },
  },
];

const roundFigures = (rows: readonly QueryRow[], source: string): Figure[] =>
  rows.flatMap(({ instance, rounds, note, cause }) =>
    rounds === undefined
      ? []
      : {
          label: `rounds on ${instance}`,
          source,
          of: { instances: [instance], variants: ['bfs'] },
          metric: 'iterations',
          value: rounds,
          note,
          cause,
        },
  );

const EU_SOURCE = `${SATURATION}, Fig. 17`;
const EU_VARIANTS = ['bfs', 'constrained-functions', 'constrained-saturation'];
const EU_ROWS: readonly QueryRow[] = [
  { instance: 'phils:100', rounds: 200, seconds: [7.63, 0.27, 0.01] },
  { instance: 'phils:500', rounds: 1000, seconds: [1843.32, 10.58, 0.09] },
  { instance: 'phils:1000', seconds: [undefined, 73.41, 0.2] },
  { instance: 'robin:20', rounds: 82, seconds: [0.37, 0.02, 0] },
  { instance: 'robin:100', rounds: 402, seconds: [161.46, 1.52, 0.1] },
  { instance: 'robin:200', seconds: [undefined, 796.55, 0.11] },
  { instance: 'fms-gspn:10', rounds: 103, seconds: [7.11, 0.44, 0.03] },
  { instance: 'fms-gspn:25', seconds: [undefined, 410.34, 0.93] },
  { instance: 'fms-gspn:50', seconds: [undefined, undefined, 53.29] },
  { instance: 'slot:10', rounds: 16, seconds: [0.06, 0.01, 0] },
  { instance: 'slot:20', rounds: 31, seconds: [1.46, 0.17, 0.01] },
  { instance: 'slot:30', rounds: 46, seconds: [9.67, 1.5, 0.03] },
  { instance: 'kanban:20', rounds: 21, seconds: [0.51, 1.49, 0.04] },
  { instance: 'kanban:30', rounds: 31, seconds: [3.75, 16, 0.23] },
  { instance: 'kanban:40', rounds: 41, seconds: [19.29, 62.67, 0.93] },
  { instance: 'leader-a:6', rounds: 101, seconds: [12.51, 2.21, 0.78] },
  { instance: 'leader-a:7', rounds: 123, seconds: [55.63, 23.17, 5.9] },
  { instance: 'leader-a:8', rounds: 145, seconds: [214.07, 192.06, 28.23] },
  { instance: 'counter:10', rounds: 513, seconds: [0.02, 0, 0] },
  { instance: 'counter:15', rounds: 16385, seconds: [3.01, 0.36, 0] },
  { instance: 'counter:20', rounds: 524289, seconds: [394.35, 28.33, 0] },
  { instance: 'queens:12', rounds: 13, seconds: [11.92, 2.51, 4.4] },
  { instance: 'queens:13', rounds: 14, seconds: [80.83, 18.58, 44.16] },
  { instance: 'queens:14', rounds: 15, seconds: [531.42, undefined, 865.23] },
];
const EU_INSTANCES = { smoke: ['leader-a:3'], paper: [...listInstances(EU_ROWS), 'leader-a:3'] };
const EU_QUICK: QuickRows = {
  exact: {
    bfs: 'phils:100 robin:100 fms-gspn:10 slot:30 kanban:40 leader-a:6 counter:15',
    'constrained-saturation': 'robin:100 slot:30 kanban:20 leader-a:6 counter:15',
  },
  timed: {
    'phils:100': ['bfs', 'constrained-saturation'],
    'fms-gspn:10': EU_VARIANTS,
    'slot:20': EU_VARIANTS,
  },
};
const EU = { task: 'ctl', options: { query: 'eu' } };

/** The tutorial prints no rows for this claim. "Usually" needs at least this many nets. */
const MIN_NETS = 3;
const usuallyLessClaim = (what: string, quantity: string): Claim => ({
  text: `For EU, saturation usually takes less ${what} than breadth-first rounds: in the median over the nets.`,
  source: `${REPRESENTATION}, section 4.2`,
  metric: quantity,
  of: { variants: ['constrained-saturation'] },
  sampleSize: MIN_NETS,
  to: { variants: ['bfs'] },
  over: 'median',
  atMost: 1,
});

export const existsUntil: Experiment = {
  name: 'ctl-until',
  title: 'CTL: the operator EU',
  caption:
    "Each family's EU query, by breadth-first rounds, by saturation with the constraint built into the relation, and by saturation that carries the constraint along.",
  setup(scale) {
    const { grids, timed }: Setup =
      scale === 'quick'
        ? quickSetup(EU_ROWS, EU_QUICK, () => EU)
        : { grids: [{ ...EU, instances: EU_INSTANCES[scale], variants: EU_VARIANTS }] };
    return { grids: [...grids, { ...EU, instances: ['leader-a:3'], variants: ['bfs', 'explicit'] }], timed };
  },
  views: [
    ...views,
    ...publishedTimeViews(
      EU_ROWS,
      EU_VARIANTS,
      [
        ['bfs', 'constrained-saturation'],
        ['constrained-functions', 'constrained-saturation'],
      ],
      EU_SOURCE,
      metric,
    ),
  ],
  figures: roundFigures(EU_ROWS, EU_SOURCE),
  claims: [
    ...['bfs', 'constrained-functions'].flatMap((slow) =>
      rankingClaims(EU_ROWS, EU_VARIANTS, [slow, 'constrained-saturation'], EU_SOURCE, { metric }),
    ),
    usuallyLessClaim('time', metric),
    usuallyLessClaim('memory', 'peakBytes'),
  ],
};

const ENDS_EMPTY = 'The set ends empty, and we count one more round, which finds that nothing changes.';
const UNEXPLAINED =
  'Plain search also needs two rounds. The printed query has probably lost a negation: negated, it takes one.';

const EG_SOURCE = `${SATURATION}, Fig. 18`;
const EG_VARIANTS = ['bfs', 'reach-relation'];
const EG_ROWS: readonly QueryRow[] = [
  { instance: 'phils:300', rounds: 4, seconds: [0.02, 0.81] },
  { instance: 'phils:500', rounds: 4, seconds: [0.03, 1.6] },
  { instance: 'phils:1000', rounds: 4, seconds: [0.08, 16.91] },
  { instance: 'robin:20', rounds: 1, seconds: [0, 0.15] },
  { instance: 'robin:50', rounds: 1, seconds: [0.03, 2.48] },
  { instance: 'robin:100', rounds: 1, seconds: [0.63, 18.96] },
  { instance: 'fms-gspn:8', rounds: 1, seconds: [0, 27.29], note: UNEXPLAINED },
  { instance: 'fms-gspn:10', rounds: 1, seconds: [0.01, 215.12], note: UNEXPLAINED },
  { instance: 'fms-gspn:12', rounds: 1, seconds: [0.02, 2824.78], note: UNEXPLAINED },
  { instance: 'slot:20', rounds: 781, seconds: [2.17, 12.23], cause: ENDS_EMPTY },
  { instance: 'slot:25', rounds: 1227, seconds: [7.3, 252.18], cause: ENDS_EMPTY },
  { instance: 'slot:30', rounds: 1771, seconds: [20.3], cause: ENDS_EMPTY },
  { instance: 'kanban:10', rounds: 1, seconds: [0, 3.08] },
  { instance: 'kanban:15', rounds: 1, seconds: [0, 31.59] },
  { instance: 'kanban:20', rounds: 1, seconds: [0.01, 189.99] },
  { instance: 'leader-a:3', rounds: 14, seconds: [0, 0.74] },
  { instance: 'leader-a:4', rounds: 18, seconds: [0.01, 81.29] },
  { instance: 'leader-a:5', rounds: 22, seconds: [0.05] },
  { instance: 'counter:10', rounds: 512, seconds: [0, 0], cause: ENDS_EMPTY },
  { instance: 'counter:15', rounds: 16384, seconds: [0.23, 0], cause: ENDS_EMPTY },
  { instance: 'counter:20', rounds: 524288, seconds: [17.35, 0], cause: ENDS_EMPTY },
  { instance: 'queens:10', rounds: 10, seconds: [0.65, 0.58], cause: ENDS_EMPTY },
  { instance: 'queens:11', rounds: 11, seconds: [4.34, 4.15], cause: ENDS_EMPTY },
  { instance: 'queens:12', rounds: 12, seconds: [37, 23.26], cause: ENDS_EMPTY },
];
const EG_INSTANCES = { smoke: ['phils:4'], paper: listInstances(EG_ROWS) };
const EG_QUICK: QuickRows = {
  exact: { bfs: 'phils:1000 robin:100 fms-gspn:12 kanban:20 leader-a:5 counter:15 queens:11' },
  timed: { 'fms-gspn:10': EG_VARIANTS, 'counter:15': EG_VARIANTS },
};
const EG = { task: 'ctl', options: { query: 'eg', paths: 'infinite' } };

export const existsGlobally: Experiment = {
  name: 'ctl-globally',
  title: 'CTL: the operator EG',
  caption:
    "Each family's EG query, by breadth-first rounds and through the transitive closure of the relation. As in the paper, a path must be infinite.",
  setup: (scale) =>
    scale === 'quick'
      ? quickSetup(EG_ROWS, EG_QUICK, () => EG)
      : { grids: [{ ...EG, instances: EG_INSTANCES[scale], variants: EG_VARIANTS }] },
  views: [
    ...views,
    ...publishedTimeViews(EG_ROWS, EG_VARIANTS, [['reach-relation', 'bfs']], EG_SOURCE, metric),
  ],
  figures: roundFigures(EG_ROWS, EG_SOURCE),
  claims: [
    ...rankingClaims(EG_ROWS, EG_VARIANTS, ['reach-relation', 'bfs'], EG_SOURCE, { metric }),
    {
      text: 'On counter, whose rounds double with each bit, the closure is faster than the rounds.',
      source: EG_SOURCE,
      metric,
      of: { instances: ['counter:15', 'counter:20'], variants: ['bfs'] },
      to: { variants: ['reach-relation'] },
      atLeast: 1,
    },
  ],
};
