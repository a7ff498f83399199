/** Tables 2 to 4 of Audemard and Saïs, as printed, with the cells of ours that stand beside them. */
import type { Selector } from '../presentation.ts';
import { type Column, grouped, OTHER_MACHINE, type Reprint, splitRows, variantColumn } from '../reprint.ts';
import { steps } from '../sizes.ts';
import { QBDD } from '../sources.ts';
import { listFileNames } from './listings.ts';
import { QBF_FILES, quantifierBlocks } from './public-files.ts';

const PUBLIC = listFileNames('qbf', QBF_FILES);
const OTHER_SAMPLE =
  "The public files are a small part of the paper's 644 instances, so no count or total compares. Its limit is 600 s.";
const STAND_IN = 'DepQBF stands in for QuBE, and nothing for Quantor.';

const reprint = (number: number, title: string) =>
  ({
    kind: 'reprint',
    name: `table-${number}-published`,
    title: `Table ${number}: ${title}`,
    source: `${QBDD}, Table ${number}`,
  }) as const;

/** Selects the public files whose path holds `part`, if there are any. */
function filesWith(part: string): Selector | undefined {
  const instances = PUBLIC.filter((name) => name.includes(part));
  return instances.length === 0 ? undefined : { instances };
}

export const TABLE_2: Reprint = {
  ...reprint(2, 'instances that QBDD(DPLL) solves, by the size of the prefix'),
  stub: ['prefix size'],
  columns: steps(2, 8).map((blocks) => ({
    heading: blocks < 8 ? String(blocks) : '≥ 8',
    of: { instances: PUBLIC.filter((name) => quantifierBlocks(name) === blocks) },
  })),
  rows: [
    {
      labels: ['solved'],
      of: { variants: ['qbdd-dpll'] },
      metric: 'seconds',
      over: 'solved',
      printed: ['51 of 57', '148 of 339', '1 of 8', '19 of 34', '1 of 7', '11 of 22', '18 of 154'],
    },
  ],
  notes: [OTHER_SAMPLE],
};

function totals(solver: string, variant?: string): Column[] {
  const measure = variant === undefined ? {} : { of: { variants: [variant] }, metric: 'seconds' };
  return grouped(
    solver,
    { ...measure, heading: 'solved', over: 'solved' },
    { ...measure, heading: 'time', over: 'total' },
  );
}

/** A row starts with the family, the part of a path that selects its files, and its size in the paper. */
export const TABLE_3: Reprint = {
  ...reprint(3, 'instances solved and total time, by family'),
  stub: ['family', 'in the paper'],
  columns: [...totals('QuBE', 'depqbf'), ...totals('Quantor'), ...totals('QBDD(DPLL)', 'qbdd-dpll')],
  rows: splitRows(
    'robots /robots 48 36 7214 35 7970 42 4270',
    'k_* /k_ 171 98 44813 99 43786 32 83658',
    'flipflop /flipflop/ 7 7 0.36 7 1.2 7 3.2',
    'toilet /toilet/ 260 260 40 260 256 106 93860',
    'impl /impl/ 8 8 0.01 8 0.02 6 1211',
    'tree-exa10 /tree-exa10 6 6 0.07 6 0.01 6 1.7',
    'chain /chain/ 8 8 497 8 0.3 2 4183',
    'tree-exa2 /tree-exa2 6 6 0.01 6 0.01 1 3000.1',
    'carry /carry-log/carry 2 2 0.23 2 0.69 2 0.71',
    'z4 /z4ml/ 13 13 0.06 13 0.08 13 0.1',
    'blocks /blocks/ 3 3 0.2 3 0.47 3 3.2',
    'log /carry-log/log 2 2 18.4 2 42 2 31',
  ).map(([family, part, size, ...printed]) => ({ labels: [family, size], of: filesWith(part), printed })),
  notes: [OTHER_SAMPLE, STAND_IN, OTHER_MACHINE],
};

const search = (solver: string, variant: string) =>
  grouped(solver, variantColumn('models', variant, 'models'), variantColumn('time', variant, 'seconds'));

export const TABLE_4: Reprint = {
  ...reprint(4, 'local search on valid instances'),
  stub: ['instance'],
  columns: [
    ...search('QBDD(LS)', 'qbdd-ls'),
    ...search('QBDD(DPLL)', 'qbdd-dpll'),
    ...grouped('Quantor', { heading: 'time' }),
    ...grouped('QuBE', variantColumn('time', 'depqbf', 'seconds')),
  ],
  rows: splitRows(
    'impl10 3440 8 2673 2 0.01 0.01',
    'toilet_c_04_10.2 2850 14 ? >600 0.01 0.01',
    'robots_1_5_2_3.3 58 6 79 0.28 453 0.7',
    'comp.blif_0.10_1.00_0_1_out_exact 3205 308 4647 1.8 0.03 >600',
    'tree-exa10-20 ? >600 1095 0.2 0.01 0.1',
  ).map(([name, ...printed]) => ({ labels: [name], of: filesWith(`/${name}.qdimacs`), printed })),
  notes: [
    'Ours is one run of the local search, and the printed value the median of 20.',
    STAND_IN,
    OTHER_MACHINE,
  ],
};
