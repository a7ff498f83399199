import type { Experiment } from '../experiment.ts';
import { OTHER_MACHINE, type Reprint } from '../reprint.ts';
import { atSizes, steps } from '../sizes.ts';
import { DIAGRAMS_FOR_SAT, OWN_TARGET } from '../sources.ts';

const BOUNDED_NODES =
  'Elimination on ZDDs works best when it bounds their nodes, but building the BDD is faster still.';

const CONJOINING = ['bdd-direct', 'bdd-via-zdd'];
const ELIMINATING = ['eliminate-original', 'eliminate-node', 'eliminate-clause'];
const PAPER_SIZES = steps(10, 20);
const SIZES = {
  smoke: { conjoining: [6], original: [6], node: [6], clause: [6] },
  quick: { conjoining: [10, 12], original: [6, 7], node: [6, 7, 10], clause: [6, 7] },
  paper: { conjoining: PAPER_SIZES, original: steps(7, 14), node: steps(7, 20), clause: steps(7, 14) },
};

const oneCore = (number: number, title: string, rows: Readonly<Record<string, string>>): Reprint => ({
  kind: 'reprint',
  name: `table-${number}-published`,
  title: `Table ${number}, one core: ${title}`,
  source: `${DIAGRAMS_FOR_SAT}, Table ${number}`,
  stub: ['variant'],
  columns: PAPER_SIZES.map((size) => ({
    heading: `ph${size}`,
    of: { instances: [`pigeonhole:${size}`] },
    metric: 'seconds',
  })),
  rows: Object.entries(rows).map(([variant, times]) => ({
    labels: [variant],
    of: { variants: [variant] },
    printed: times.split(' '),
  })),
  notes: [OTHER_MACHINE],
});
const PAPER_INSTANCES = { instances: atSizes('pigeonhole', PAPER_SIZES) };

export const symbolicSat: Experiment = {
  name: 'symbolic-sat',
  title: 'Conjunction and elimination on pigeonhole formulas',
  caption:
    "The paper's Tables 1 and 2, in their rows for one core: the BDD of all models, built in two ways, " +
    'and variable elimination on a ZBDD of clauses, in three orders.',
  setup(scale) {
    const grid = (variants: string[], sizes: number[]) => ({
      task: 'sat',
      instances: atSizes('pigeonhole', sizes),
      variants,
    });
    const { conjoining, ...eliminating } = SIZES[scale];
    const grids = Object.entries(eliminating).map(([strategy, sizes]) =>
      grid([`eliminate-${strategy}`], sizes),
    );
    const all = [grid(CONJOINING, conjoining), ...grids];
    if (scale !== 'quick') return { grids: all };
    // The two slow orders get a short limit, which gives a lower bound on their times.
    const tooSlow = { ...grid(['eliminate-original', 'eliminate-clause'], [10]), timeoutSeconds: 1 };
    return { grids: [...all, tooSlow], timed: [{ instances: ['pigeonhole:10'] }] };
  },
  views: [
    { kind: 'scaling', name: 'time', title: 'Time', metric: 'seconds' },
    {
      kind: 'table',
      name: 'table-1',
      title: 'Time to build the BDD',
      where: { variants: CONJOINING },
      metrics: ['seconds'],
    },
    oneCore(1, 'time to build the BDD', {
      'bdd-direct': '0.43 0.46 0.50 0.61 0.90 1.54 3.02 6.31 18.18 37.15 58.95',
      'bdd-via-zdd': '0.93 0.96 1.00 1.11 1.39 2.04 3.52 6.80 18.80 38.46 54.50',
    }),
    {
      kind: 'table',
      name: 'table-2',
      title: 'Time to eliminate',
      where: { variants: ELIMINATING },
      metrics: ['seconds'],
    },
    oneCore(2, 'time to eliminate', {
      'eliminate-original': '40 218 1231 – – – – – – – –',
      'eliminate-node': '2 3 6 10 15 26 43 64 99 147 209',
      'eliminate-clause': '53 351 2108 – – – – – – – –',
    }),
    { kind: 'scaling', name: 'peak-nodes', title: 'Peak nodes', metric: 'peakNodes' },
  ],
  claims: [
    {
      text: 'The two ways to the BDD take about as long: the published ratios lie between 0.9 and 2.2.',
      source: `${DIAGRAMS_FOR_SAT}, Table 1`,
      metric: 'seconds',
      of: { ...PAPER_INSTANCES, variants: ['bdd-via-zdd'] },
      to: { variants: ['bdd-direct'] },
      atLeast: 1 / 2.2,
      atMost: 2.2,
    },
    {
      thesis: BOUNDED_NODES,
      text: 'Bounding the nodes is the fastest way to eliminate.',
      source: `${DIAGRAMS_FOR_SAT}, Table 2`,
      metric: 'seconds',
      of: { ...PAPER_INSTANCES, variants: ['eliminate-node'] },
      to: { variants: ELIMINATING },
      atMost: 1,
    },
    {
      text: 'Bounding the clauses is slower than the original order.',
      source: `${DIAGRAMS_FOR_SAT}, Table 2`,
      metric: 'seconds',
      of: { instances: atSizes('pigeonhole', [10, 11, 12]), variants: ['eliminate-clause'] },
      to: { variants: ['eliminate-original'] },
      atLeast: 1,
    },
    {
      thesis: BOUNDED_NODES,
      text: 'Even the best elimination is slower than building the BDD.',
      source: `${DIAGRAMS_FOR_SAT}, section 5`,
      metric: 'seconds',
      of: { ...PAPER_INSTANCES, variants: ['eliminate-node'] },
      to: { variants: CONJOINING },
      atLeast: 1,
      note: 'The BDD more than doubles with each hole and this elimination grows polynomially, so the two must cross.',
    },
    {
      text: 'eliminate-node refutes pigeonhole:20 in under 30 s.',
      source: OWN_TARGET,
      metric: 'seconds',
      of: { instances: ['pigeonhole:20'], variants: ['eliminate-node'] },
      atMost: 30,
    },
  ],
};
