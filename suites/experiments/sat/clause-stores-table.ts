/** Table I of Aloul, Mneimneh and Sakallah, as printed, and the instances of its rows. */
import { type Column, grouped, OTHER_MACHINE, type Reprint, splitRows, variantColumn } from '../reprint.ts';
import { ZBDD_BACKTRACK } from '../sources.ts';
import { cnfName } from './cnf-files.ts';

const ROWS = splitRows(
  '3blocks yes 3.07 1.69 429 191 0.28 101.8 102 0.28 93.4 93.7 4.58 2.04 1.09',
  '4blocks yes 2.64 1.41 8319 2873 1.7 1239 1240 1.55 1186 1188 7.00 2.42 1.04',
  '4blocksb yes 3.29 1.74 5258 1690 0.8 769.7 770 0.81 709.1 709 7.41 2.38 1.09',
  'par16-2 yes 1.37 1.32 16.72 12.51 0.39 10.43 10.8 0.41 6.45 6.86 2.44 1.82 1.58',
  'pret60_25 no 1.22 1.14 49.52 49.66 0.03 46.01 46 0.03 45 45 1.10 1.10 1.02',
  'hole8 no 2.48 2.66 7.88 7.91 0.04 7.49 7.53 0.04 6.42 6.46 1.22 1.22 1.17',
  'hole9 no 2.73 2.87 111.2 111.2 0.04 106.2 106 0.04 89 89 1.25 1.25 1.19',
  'hole10 no 3.08 3.19 1758 1763 0.04 1664 1664 0.04 1385 1385 1.27 1.27 1.20',
  'NQueens15 yes 1.52 1.35 168.7 151.4 0.27 108.2 108.5 0.29 103 103 1.63 1.46 1.05',
  'barrel5 no 1.60 1.47 27.34 24.57 0.52 18.11 18.63 0.56 15.7 16.2 1.68 1.51 1.14',
  'barrel6 no 1.62 1.48 197.1 180.6 1.17 126.4 127 1.21 98.4 99.6 1.98 1.81 1.28',
  'barrel7 no 1.63 1.49 885 718 2.22 592.8 595 2.22 485 487 1.81 1.47 1.22',
  'barrel8 no 1.58 1.45 2508 2177 4.15 1935 1939 4.29 1600 1604 1.56 1.36 1.21',
  'longmult8 no 1.26 1.30 104 95.46 2.27 82.38 84.6 2.44 76 78 1.33 1.21 1.08',
  'longmult9 no 1.34 1.38 225.9 203.7 2.63 181.8 184.4 2.66 162 164 1.37 1.24 1.12',
  'longmult10 no 1.33 1.38 402 348.6 3.01 304.4 307 3.09 274 277 1.45 1.26 1.11',
  'queueinvar12 no 1.52 1.32 30.66 25.99 1.67 23.94 25.61 1.78 21.2 23 1.33 1.13 1.11',
  'queueinvar14 no 1.53 1.33 154.7 124.2 2.61 116.9 119.5 2.65 104 107 1.45 1.16 1.12',
  'queueinvar16 no 1.51 1.36 622 539.9 1.71 493.7 495 1.83 428 430 1.44 1.25 1.15',
  'queueinvar18 no 1.61 1.34 4535 3548 8.13 3291 3299 8.5 2755 2763 1.64 1.28 1.19',
);
const AVERAGES = ['', ...'1.90 1.63 1290 742 1.68 561 563 1.74 482 484 2.25 1.48 1.16'.split(' ')];

const FOLDERS = [
  [/blocks/, 'beijing'],
  [/^par/, 'parity'],
  [/^pret/, 'pret'],
  [/^hole/, 'hole'],
] as const;

/** Returns the instance of a row. The clauses of the paper's NQueens15 may differ from those of ours. */
export function instanceOf(row: string): string {
  if (row === 'NQueens15') return 'queens:15';
  const folder = FOLDERS.find(([pattern]) => pattern.test(row))?.[1] ?? 'bmc';
  return cnfName(`${folder}/${row === 'barrel6' ? 'cmu_bmc_barrel6' : row}`);
}

export const INSTANCES = ROWS.map(([row]) => instanceOf(row));

/** The paper compares bytes. These sizes of its nodes are inferred: they fit most rows of its table. */
const NODE_BYTES = { 'dll-watched': 12, 'dll-trie': 20, 'dll-zbdd': 16 };
export const inBytes = (variant: keyof typeof NODE_BYTES) => ({
  times: NODE_BYTES[variant] / NODE_BYTES['dll-zbdd'],
});
export const INFERRED =
  'Our nodes are weighed at 12, 20 and 16 bytes for a list, a trie and a ZBDD, which is inferred from the table.';

const overZbdd = (heading: string, variant: string, metric: string): Column => ({
  ...variantColumn(heading, variant, metric),
  to: { variants: ['dll-zbdd'] },
});
const phases = (variant: string) => [
  variantColumn('build', variant, 'buildSeconds'),
  variantColumn('solve', variant, 'searchSeconds'),
  variantColumn('total', variant, 'seconds'),
];

const COLUMNS: Column[] = [
  { heading: 'satisfiable', of: {}, metric: 'answer.satisfiable' },
  ...grouped(
    'compression',
    { ...overZbdd('list', 'dll-watched', 'storeNodes'), ...inBytes('dll-watched') },
    { ...overZbdd('trie', 'dll-trie', 'storeNodes'), ...inBytes('dll-trie') },
  ),
  ...grouped('classic list', variantColumn('solve', 'dll-classic', 'seconds')),
  ...grouped('list', variantColumn('solve', 'dll-watched', 'seconds')),
  ...grouped('trie', ...phases('dll-trie')),
  ...grouped('ZBDD', ...phases('dll-zbdd')),
  ...grouped(
    'speed-up',
    overZbdd('classic', 'dll-classic', 'seconds'),
    overZbdd('list', 'dll-watched', 'seconds'),
    overZbdd('trie', 'dll-trie', 'seconds'),
  ),
];

/** Returns the printed ratios of a variant to the ZBDD, by instance. */
export function printedRatios(variant: string, metric: string): Record<string, number> {
  const at = COLUMNS.findIndex(
    (column) => column.to !== undefined && column.metric === metric && column.of?.variants?.[0] === variant,
  );
  return Object.fromEntries(ROWS.map(([row, ...printed]) => [instanceOf(row), Number(printed[at])]));
}

export const TABLE_I: Reprint = {
  kind: 'reprint',
  name: 'table-1',
  title: 'Table I: lists, tries and ZBDDs as clause stores',
  source: `${ZBDD_BACKTRACK}, Table I`,
  stub: ['instance'],
  columns: COLUMNS,
  rows: [
    ...ROWS.map(([row, ...printed]) => ({ labels: [row], of: { instances: [instanceOf(row)] }, printed })),
    { labels: ['average'], of: { instances: INSTANCES }, over: 'mean', printed: AVERAGES },
  ],
  notes: [`Compression is a ratio of bytes. ${INFERRED}`, OTHER_MACHINE],
};
