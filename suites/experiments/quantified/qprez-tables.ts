/** Tables 1 and 2 of Chandrasekar and Hsiao, as printed, with the cells of ours that stand beside them. */
import type { Figure } from '../presentation.ts';
import { type Column, OTHER_MACHINE, type Reprint, splitRows, variantColumn } from '../reprint.ts';
import { QPREZ } from '../sources.ts';

/** The rows that are among the public files. The counters are matched by their names alone. */
const FILES = new Map(
  Object.entries({
    'k_path_n-4': 'modal/k_path_n-4',
    s27_d2: 's27/s27_d2_s',
    s27_d3: 's27/s27_d3_u',
    s27_d5: 's27/s27_d5_u',
    cnt02e: 'counter/counter_e_2',
    cnt02: 'counter/counter_2',
    cnt04e: 'counter/counter_e_4',
    'Adder2-2-c': 'adder/Adder2-2-c',
    'Adder2-2-s': 'adder/Adder2-2-s',
    'flip-flop-3-c': 'flipflop/flipflop-3-c',
  }),
);

const TRUTH = variantColumn('true', 'qprez', 'answer.valid');
const time = (heading: string, variant: string) => variantColumn(heading, variant, 'seconds');

const reprint = (
  number: number,
  title: string,
  note: string,
  columns: Column[],
  rows: string[],
): Reprint => ({
  kind: 'reprint',
  name: `table-${number}-published`,
  title: `Table ${number}: ${title}`,
  source: `${QPREZ}, Table ${number}`,
  stub: ['instance'],
  columns: [TRUTH, ...columns],
  rows: splitRows(...rows).map(([name, ...printed]) => {
    const file = FILES.get(name);
    return {
      labels: [name],
      of: file === undefined ? undefined : { instances: [`qbf/${file}.qdimacs`] },
      printed,
    };
  }),
  absent: 'their files are not public, or their names fit several',
  notes: [note, OTHER_MACHINE],
});

export const TABLE_1 = reprint(
  1,
  'formulas of modal logic',
  "qdpll stands in for QuBE, and DepQBF for Quaffle. The paper's limit is 1,200 s.",
  [
    time('QuBE', 'qdpll'),
    time('Quaffle', 'depqbf'),
    time('Q-PREZm', 'qprez-monolithic'),
    time('Q-PREZp', 'qprez'),
  ],
  [
    'k_d4_n-4 yes 588.72 105.53 53.73 6.31',
    'k_d4_n-20 yes TO TO TO 31.52',
    'k_d4_n-21 yes TO TO TO 29.62',
    'k_d4_p-6 no TO 102.57 47.48 3.74',
    'k_dum_n-5 yes 32.92 13.75 12.90 3.08',
    'k_dum_p-5 no 0.79 0.26 4.69 1.59',
    'k_dum_p-7 no 5.32 1.04 13.84 3.79',
    'k_grz_n-2 yes 9.38 1.04 7.19 2.82',
    'k_path_n-4 yes 21.62 5.85 16.19 5.00',
    'k_path_n-5 yes 212.95 48.14 31.35 4.46',
    'k_path_p-6 no 48.52 42.86 33.49 4.15',
    'k_path_n-20 yes TO TO TO 21.37',
    'k_path_n-21 yes TO TO TO 18.83',
    'k_poly_p-2 no 2.05 0.87 1.37 0.38',
    'k_poly_p-3 no 26.73 8.61 3.90 1.05',
    'k_t4p_n-2 yes 131.55 56.75 20.50 6.47',
    'k_t4p_p-2 no 5.27 7.35 8.49 3.28',
    'k_t4p_p-3 no 32.90 48.11 22.08 3.54',
    'k_branch_n-3 yes 8.39 1.97 145.51 33.54',
    'k_branch_p-3 no 1.11 0.93 144.48 23.61',
  ],
);

export const TABLE_2 = reprint(
  2,
  'formulas from circuit design',
  "qdpll stands in for QuBE. The paper's limit is 6,000 s.",
  [time('QuBE', 'qdpll'), time('Q-PREZp', 'qprez')],
  [
    's27_d2 yes 0.09 0.02',
    's27_d3 no 909.00 0.08',
    's27_d4 no TO 0.34',
    's27_d5 no TO 0.85',
    'z4ml*0*0_inp no 0.02 0.03',
    'z4ml*1.*0_inp no 0.02 0.02',
    'z4ml*1*0_out no 0.04 0.02',
    'comp*0*1_out yes TO 5426.61',
    'term1*1*0_out no TO 1781.22',
    'cnt02e yes 0.01 0.23',
    'cnt02 yes 0.01 0.02',
    'cnt04e yes 0.44 120.14',
    'cnt06 yes TO 388.98',
    'Adder2-2-c no 0.020 0.18',
    'Adder2-2-s yes 0.04 0.04',
    'Adder2-4-s yes TO 11.54',
    'Adder2-6-s yes TO 30.47',
    'Adder2-8-s yes 0.04 59.52',
    'flip-flop-3-c no 0.01 0.02',
  ],
);

export const truthFigures = [TABLE_1, TABLE_2].flatMap(({ rows, source = QPREZ }) =>
  rows.flatMap(({ labels, of, printed }): Figure[] =>
    of === undefined
      ? []
      : [
          {
            label: `the truth value of ${labels[0]}`,
            source,
            of: { ...of, ...TRUTH.of },
            metric: 'answer.valid',
            value: printed[0] === 'yes',
          },
        ],
  ),
);
