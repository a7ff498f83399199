import { type Experiment, inconclusive } from '../experiment.ts';
import type { Claim } from '../presentation.ts';
import { type Column, grouped, OTHER_MACHINE } from '../reprint.ts';
import { COMPRESSED_BFS, OWN_COMPARISON } from '../sources.ts';
import { cnfName, findCnfFiles, STAND_IN_NOTE } from './cnf-files.ts';

const SOURCE = `${COMPRESSED_BFS}, Table 1`;
const SERIES = {
  Bart: ['sat02/bart17.shuffled-231', 'sat02/bart30.shuffled'],
  Homer: ['sat02/u-homer14.shuffled-300', 'sat02/u-homer16.shuffled-264'],
  Ca: ['sat02/ca064.shuffled'],
  Dp: ['sat02/eh-dp04s04.shuffled-1075'],
  'XOR-Chain': ['sat02/x1_16.shuffled', 'sat02/u-x1_80.shuffled-238'],
};
const STAND_INS = {
  smoke: ['xor-chain:10'],
  larger: ['xor-chain:16', 'xor-chain:80', 'pigeonhole:12', 'queens:12'],
};

type Series = keyof typeof SERIES;

/** The paper ranks whole series and other solvers, so these comparisons on a few files are our own. */
const rankingClaim = (
  text: string,
  stems: readonly string[],
  range: Pick<Claim, 'atLeast' | 'atMost'>,
): Claim => ({
  text,
  source: OWN_COMPARISON,
  metric: 'seconds',
  of: { instances: stems.map(cnfName), variants: ['cassatt'] },
  to: { variants: ['cdcl', 'cadical'] },
  ...range,
});

/** For each solver its stand-in, and for each series the instances that it solved and its total time. */
const PRINTED = [
  ['Cassatt', 'cassatt', '21 1585.4 0 50400 15 4.26 3 19935 0 79200 27 30.4'],
  ['BerkMin', 'cadical', '21 80.58 11 23334 6 32837 8 41.78 21 5829.0 6 75876'],
  ['mChaff', 'cdcl', '2 70375 10 19249 12 14788 8 2.95 18 14826 18 53983'],
  ['zChaff', 'cdcl', '5 58079 12 12273 6 35575 8 6.90 18 16482 20 50677'],
  ['GRASP', 'cdcl', '21 1.33 0 50400 0 54000 7 5843.4 12 36184 0 97200'],
  ['ZRes', 'eliminate-node', '0 75600 0 50400 1 53891 6 7659.2 7 54987 27 104.19'],
];
const SERIES_SIZES = { Bart: 21, Lisa: 14, Homer: 15, Ca: 8, Dp: 22, 'XOR-Chain': 27 };

const SERIES_COLUMNS = Object.entries(SERIES_SIZES).flatMap(([series, size]) => {
  const stems = new Map(Object.entries(SERIES)).get(series);
  const measure: Partial<Column> = { of: stems && { instances: stems.map(cnfName) }, metric: 'seconds' };
  return grouped(
    `${series}, ${size} in the paper`,
    { ...measure, heading: 'solved', over: 'solved' },
    { ...measure, heading: 'time', over: 'total' },
  );
});

const seriesFiles = (...names: Series[]) => names.flatMap((name) => SERIES[name]);

export const sat2002: Experiment = {
  name: 'sat-2002',
  title: 'Compressed-BFS on the SAT 2002 competition',
  caption:
    "The paper's Table 1, on 8 of its 107 instances, none of them from the series Lisa. cdcl and cadical stand in for " +
    'its four clause-learning solvers, and eliminate-node for ZRes.',
  setup(scale, findData) {
    const files = findCnfFiles(Object.values(SERIES).flat(), findData);
    const instances = files ?? STAND_INS[scale === 'smoke' ? 'smoke' : 'larger'];
    const variants = ['cassatt', 'cdcl', 'cadical', ...(scale === 'quick' ? [] : ['eliminate-node'])];
    return {
      grids: [{ task: 'sat', instances, variants }],
      ...(scale === 'quick' && { timeoutSeconds: 1 }),
      ...inconclusive(files === undefined && scale !== 'smoke' ? STAND_IN_NOTE : undefined),
    };
  },
  views: [
    {
      kind: 'totals',
      name: 'table-1',
      title: 'Instances solved and total time, by series',
      groups: [
        ...Object.entries(SERIES).map(([label, stems]) => ({ label, of: { instances: stems.map(cnfName) } })),
        { label: 'generated', of: { instances: Object.values(STAND_INS).flat() } },
      ],
    },
    {
      kind: 'reprint',
      name: 'table-1-published',
      title: 'Table 1: the SAT 2002 competition',
      source: SOURCE,
      stub: ['solver', 'ours'],
      columns: SERIES_COLUMNS,
      rows: PRINTED.map(([solver, variant, row]) => ({
        labels: [solver, variant],
        of: { variants: [variant] },
        printed: row.split(' '),
      })),
      notes: [
        'Only 8 of the 107 instances are among the public files, so no total compares. An unsolved instance counts as the time limit, which is 3,600 s in the paper.',
        OTHER_MACHINE,
      ],
    },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    {
      kind: 'table',
      name: 'cutwidth',
      title: "Cutwidth of cassatt's order",
      where: { variants: ['cassatt'] },
      metrics: ['cutwidth'],
    },
  ],
  claims: [
    rankingClaim('On Homer, Compressed-BFS beats clause learning.', seriesFiles('Homer'), { atMost: 1 }),
    {
      ...rankingClaim('On XOR-Chain, Compressed-BFS beats clause learning.', seriesFiles('XOR-Chain'), {
        atMost: 1,
      }),
      note: 'The paper ranks whole series, and x1_16 takes every solver only milliseconds.',
    },
    rankingClaim('On Bart, the best clause-learning solver beats Compressed-BFS.', seriesFiles('Bart'), {
      atLeast: 1,
    }),
    rankingClaim('On Ca and Dp, clause learning beats Compressed-BFS.', seriesFiles('Ca', 'Dp'), {
      atLeast: 1,
    }),
  ],
};
