import { type Experiment, type Grid, inconclusive } from '../experiment.ts';
import type { Claim } from '../presentation.ts';
import { ZBDD_BACKTRACK } from '../sources.ts';
import { cnfName, findCnfFiles, STAND_IN_NOTE } from './cnf-files.ts';

const SOURCE = `${ZBDD_BACKTRACK}, Table I`;
const STORES = ['dll-classic', 'dll-watched', 'dll-trie', 'dll-zbdd'];
const QUICK_FILES = ['parity/par16-2', 'pret/pret60_25', 'hole/hole8'];
const LARGER_FILES = [
  'beijing/3blocks',
  'beijing/4blocks',
  'beijing/4blocksb',
  'hole/hole9',
  'hole/hole10',
  'bmc/cmu_bmc_barrel6',
];

/**
 * Each row holds the compression relative to lists and tries, then the speed-up over classic lists,
 * watched lists and tries.
 */
const TABLE_I = {
  [cnfName('beijing/3blocks')]: [3.07, 1.69, 4.58, 2.04, 1.09],
  [cnfName('beijing/4blocks')]: [2.64, 1.41, 7.0, 2.42, 1.04],
  [cnfName('beijing/4blocksb')]: [3.29, 1.74, 7.41, 2.38, 1.09],
  [cnfName('parity/par16-2')]: [1.37, 1.32, 2.44, 1.82, 1.58],
  [cnfName('pret/pret60_25')]: [1.22, 1.14, 1.1, 1.1, 1.02],
  [cnfName('hole/hole8')]: [2.48, 2.66, 1.22, 1.22, 1.17],
  [cnfName('hole/hole9')]: [2.73, 2.87, 1.25, 1.25, 1.19],
  [cnfName('hole/hole10')]: [3.08, 3.19, 1.27, 1.27, 1.2],
  'queens:15': [1.52, 1.35, 1.63, 1.46, 1.05],
  [cnfName('bmc/cmu_bmc_barrel6')]: [1.62, 1.48, 1.98, 1.81, 1.28],
};

/** The paper compares bytes. These sizes of its nodes are inferred: they fit most rows of its table. */
const NODE_BYTES = { 'dll-watched': 12, 'dll-trie': 20, 'dll-zbdd': 16 };
const inBytes = (variant: keyof typeof NODE_BYTES) => ({
  times: NODE_BYTES[variant] / NODE_BYTES['dll-zbdd'],
});
const INFERRED =
  'Our nodes are weighed at 12, 20 and 16 bytes for a list, a trie and a ZBDD, which is inferred from the table.';

const column = (heading: string, metric: string, of: string, position: number) => ({
  heading,
  metric,
  of,
  to: 'dll-zbdd',
  published: Object.fromEntries(Object.entries(TABLE_I).map(([instance, row]) => [instance, row[position]])),
});

const ratioToZbdd = (text: string, metric: string, variants: string[]): Claim => ({
  text,
  source: SOURCE,
  metric,
  of: { variants, instances: Object.keys(TABLE_I) },
  to: { variants: ['dll-zbdd'] },
  atLeast: 1,
});

export const clauseStores: Experiment = {
  name: 'clause-stores',
  title: 'One DLL search over lists, a trie and a ZBDD',
  caption:
    "The paper's Table I, on up to ten of its twenty instances. Its compression is a ratio of bytes. " +
    INFERRED +
    ' Its NQueens15 is set beside queens:15, whose clauses may differ.',
  setup(scale, findData) {
    const grids = (instances: Grid['instances']) => [{ task: 'sat', instances, variants: STORES }];
    if (scale === 'smoke') return { grids: grids(['pigeonhole:5', 'queens:8']) };
    const files = findCnfFiles(scale === 'quick' ? QUICK_FILES : [...QUICK_FILES, ...LARGER_FILES], findData);
    const generated = scale === 'quick' ? [] : ['queens:15'];
    const timed = scale === 'quick' ? [{ instances: [cnfName('hole/hole8')] }] : undefined;
    if (files !== undefined) return { grids: grids([...files, ...generated]), timed };
    return {
      grids: grids(['pigeonhole:6', 'xor-chain:14', 'random-cnf:100', ...generated]),
      ...inconclusive(STAND_IN_NOTE),
    };
  },
  views: [
    {
      kind: 'ratios',
      name: 'compression',
      title: 'Compression: the bytes of each store over that of the ZBDD',
      columns: [
        { ...column('lists', 'storeNodes', 'dll-watched', 0), ...inBytes('dll-watched') },
        { ...column('trie', 'storeNodes', 'dll-trie', 1), ...inBytes('dll-trie') },
      ],
    },
    {
      kind: 'ratios',
      name: 'speed-up',
      title: "Speed-up: each store's time over that of the ZBDD",
      columns: [
        column('classic', 'seconds', 'dll-classic', 2),
        column('watched', 'seconds', 'dll-watched', 3),
        column('trie', 'seconds', 'dll-trie', 4),
      ],
    },
    { kind: 'bars', name: 'time', title: 'Time', metric: 'seconds' },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    { kind: 'table', name: 'build', title: 'Time to build the store', metrics: ['buildSeconds'] },
    { kind: 'table', name: 'nodes', title: 'Store nodes', metrics: ['storeNodes'] },
    {
      kind: 'table',
      name: 'search',
      title: 'The search',
      where: { variants: ['dll-zbdd'] },
      metrics: ['answer.satisfiable', 'decisions', 'conflicts'],
    },
  ],
  claims: [
    ...['decisions', 'conflicts'].map((metric) => ({
      ...ratioToZbdd(`All four stores have the same number of ${metric}.`, metric, STORES),
      source: `${ZBDD_BACKTRACK}, section 5`,
      atMost: 1,
    })),
    {
      ...ratioToZbdd('The ZBDD takes fewer bytes than the lists on every instance.', 'storeNodes', [
        'dll-watched',
      ]),
      ...inBytes('dll-watched'),
      note: INFERRED,
    },
    {
      ...ratioToZbdd('The ZBDD takes fewer bytes than the trie on every instance.', 'storeNodes', [
        'dll-trie',
      ]),
      ...inBytes('dll-trie'),
      note: INFERRED,
    },
    ratioToZbdd('The ZBDD is faster than classic lists on every instance.', 'seconds', ['dll-classic']),
    ratioToZbdd('The ZBDD is faster than watched lists on every instance.', 'seconds', ['dll-watched']),
    ratioToZbdd('The ZBDD is faster than the trie on every instance.', 'seconds', ['dll-trie']),
  ],
};
