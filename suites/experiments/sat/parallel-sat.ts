import { availableParallelism } from 'node:os';
import type { Experiment } from '../experiment.ts';
import type { Claim, View } from '../presentation.ts';
import { OTHER_MACHINE, type Reprint, splitRows } from '../reprint.ts';
import { atSizes, steps } from '../sizes.ts';
import { DIAGRAMS_FOR_SAT, OWN_COMPARISON } from '../sources.ts';

const DIRECTLY = [
  '1 0.43 0.46 0.50 0.61 0.90 1.54 3.02 6.31 18.18 37.15 58.95',
  '2 0.62 0.63 0.73 0.82 1.04 1.19 2.20 4.29 9.61 22.27 33.38',
  '4 0.61 0.63 0.67 0.72 0.87 1.17 1.77 3.15 8.45 18.55 143.05',
  '6 0.37 0.41 0.39 0.47 0.59 0.83 1.31 2.44 5.87 12.50 98.28',
  '8 0.70 0.71 0.76 0.81 0.87 1.06 1.45 2.45 5.04 10.98 132.32',
  '10 0.79 0.84 0.87 0.94 1.06 1.30 1.98 2.88 5.63 10.52 93.82',
  '12 0.26 0.29 0.32 0.42 0.54 0.83 1.28 2.35 5.27 10.06 108.49',
  '14 0.34 0.37 0.42 0.48 0.63 0.86 1.34 2.31 4.83 9.22 102.03',
  '16 0.81 0.81 0.86 0.91 1.05 1.31 1.79 2.72 4.92 9.01 57.23',
];
const VIA_A_ZDD = [
  '1 0.93 0.96 1.00 1.11 1.39 2.04 3.52 6.80 18.80 38.46 54.50',
  '2 0.94 0.94 1.00 1.08 1.27 1.67 2.53 4.62 11.27 23.04 37.13',
  '4 0.94 0.96 0.98 1.04 1.17 1.47 2.02 3.61 8.99 16.36 29.42',
  '6 0.47 0.47 0.48 0.53 0.63 0.95 1.37 2.44 6.96 14.07 105.88',
  '8 0.18 0.17 0.20 0.23 0.35 0.59 1.00 1.83 5.39 11.08 138.65',
  '10 0.54 0.50 0.55 0.60 0.68 0.91 1.47 2.76 5.63 11.57 174.56',
  '12 0.52 0.54 0.57 0.63 0.73 1.00 1.48 2.79 5.84 11.90 91.31',
  '14 0.49 0.49 0.53 0.56 0.69 0.89 1.32 2.62 5.68 10.90 94.71',
  '16 0.41 0.46 0.47 0.56 0.65 0.89 1.29 2.34 5.15 10.74 19.01',
];
const ELIMINATING = [
  'original 1 40 218 1231 – – – – – – – –',
  'original 8 5 21 117 673 – – – – – – –',
  'original 16 3 13 64 357 2002 – – – – – –',
  'node 1 2 3 6 10 15 26 43 64 99 147 209',
  'node 8 2 4 7 11 17 26 44 66 100 146 206',
  'node 16 3 5 9 13 22 35 55 83 124 182 260',
  'clause 1 53 351 2108 – – – – – – – –',
  'clause 8 7 39 215 1305 – – – – – – –',
  'clause 16 5 24 120 713 – – – – – – –',
];

const PAPER_SIZES = steps(10, 20);
const TABLE_1_CORES = [1, 2, 4, 6, 8, 10, 12, 14, 16];
const TABLE_2_CORES = [1, 2, 8, 16];
const SIZES = {
  smoke: { conjoining: [6], original: [5], node: [], clause: [] },
  quick: { conjoining: [11], original: [7], node: [7], clause: [6] },
  paper: { conjoining: PAPER_SIZES, original: steps(8, 13), node: steps(8, 20), clause: steps(8, 13) },
};

/** The last label of a row is its number of cores. With several variants, the first label ends the name of one. */
function timeTables(
  name: string,
  place: string,
  title: string,
  variants: string[],
  stub: string[],
  rows: string[],
): View[] {
  const toRow = (row: string[]): Reprint['rows'][number] => {
    const labels = row.slice(0, stub.length);
    const variant = variants.find((one) => one.endsWith(labels[0])) ?? variants[0];
    return {
      labels,
      of: { variants: [variant], options: { threads: Number(labels.at(-1)) } },
      printed: row.slice(stub.length),
    };
  };
  return [
    { kind: 'table', name, title: `Time ${title}`, where: { variants }, metrics: ['seconds'] },
    {
      kind: 'reprint',
      name: `${name}-published`,
      title: `${place}: time ${title}`,
      source: `${DIAGRAMS_FOR_SAT}, ${place}`,
      stub,
      columns: PAPER_SIZES.map((size) => ({
        heading: `ph${size}`,
        of: { instances: [`pigeonhole:${size}`] },
        metric: 'seconds',
      })),
      rows: splitRows(...rows).map(toRow),
      notes: [OTHER_MACHINE, 'A row runs only on a machine that has its cores.'],
    },
  ];
}

/** The ratio of the time on two threads to the time on one. */
const twoOverOne = (variants: string[], sizes: number[]) =>
  ({
    metric: 'seconds',
    of: { variants, instances: atSizes('pigeonhole', sizes), options: { threads: 2 } },
    to: { options: { threads: 1 } },
    sameVariant: true,
    note: 'This needs two cores that are otherwise idle.',
  }) satisfies Partial<Claim>;

export const parallelSat: Experiment = {
  name: 'parallel-sat',
  title: 'Conjunction and elimination on several cores',
  caption:
    "The paper's Tables 1 and 2 with their rows for more cores, on the parallel kernel. One and two threads " +
    'always run; at the scale paper, so do all larger numbers of the paper that this machine has cores for.',
  setup(scale) {
    const maxThreads = scale === 'paper' ? Math.max(2, availableParallelism()) : 2;
    const grid = (variants: string[], sizes: number[], cores: number[]) => ({
      task: 'sat',
      instances: atSizes('pigeonhole', sizes),
      variants,
      options: { threads: cores.filter((threads) => threads <= maxThreads) },
    });
    const { conjoining, ...eliminating } = SIZES[scale];
    const grids = Object.entries(eliminating).map(([strategy, sizes]) =>
      grid([`eliminate-${strategy}`], sizes, TABLE_2_CORES),
    );
    return { grids: [grid(['bdd-direct', 'bdd-via-zdd'], conjoining, TABLE_1_CORES), ...grids] };
  },
  views: [
    ...timeTables(
      'table-1-direct',
      'Table 1',
      'to build the BDD directly',
      ['bdd-direct'],
      ['cores'],
      DIRECTLY,
    ),
    ...timeTables(
      'table-1-via-zdd',
      'Table 1',
      'to build the BDD via a ZDD',
      ['bdd-via-zdd'],
      ['cores'],
      VIA_A_ZDD,
    ),
    ...timeTables(
      'table-2',
      'Table 2',
      'to eliminate',
      ['eliminate-original', 'eliminate-node', 'eliminate-clause'],
      ['strategy', 'cores'],
      ELIMINATING,
    ),
  ],
  claims: [
    {
      thesis: 'More cores speed up building the BDD.',
      text: 'From 15 holes on, a second core speeds up building the BDD: the published times fall to between 0.53 and 0.82.',
      source: `${DIAGRAMS_FOR_SAT}, Table 1`,
      ...twoOverOne(['bdd-direct', 'bdd-via-zdd'], steps(15, 20)),
      atMost: 0.82,
    },
    {
      text: 'A second core speeds up elimination in the original order and with bounded clauses, as 8 and 16 do in the paper.',
      source: OWN_COMPARISON,
      ...twoOverOne(['eliminate-original', 'eliminate-clause'], steps(8, 13)),
      atMost: 1,
    },
    {
      text: 'It gains less than a tenth with bounded nodes, where 8 and 16 cores gain nothing in the paper.',
      source: OWN_COMPARISON,
      ...twoOverOne(['eliminate-node'], steps(8, 20)),
      atLeast: 0.9,
      note: undefined,
    },
  ],
};
