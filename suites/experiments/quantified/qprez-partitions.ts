import type { Experiment } from '../experiment.ts';
import type { Figure } from '../presentation.ts';
import { atSizes } from '../sizes.ts';
import { OWN_COMPARISON, QPREZ } from '../sources.ts';
import { findFilesOrGenerate, listFileNames, sampleNote, splitRows } from './listings.ts';
import { QBF_FILES } from './public-files.ts';

const { modal, s27, z4ml, counter, adder, flipflop } = QBF_FILES;
const CAD = { s27, z4ml, 'comp-term1': QBF_FILES['comp-term1'], counter, adder, flipflop };
const FILES = {
  smoke: {},
  quick: { modal: 'k_d4_p-4 k_path_n-4', s27: 's27_d2_s s27_d3_u', flipflop: 'flipflop-3-c' },
  paper: { modal, ...CAD },
};
const GENERATED = {
  smoke: ['qparity:12'],
  quick: ['qparity:100'],
  paper: [
    ...atSizes('implication-chain', [100, 300, 1000]),
    ...atSizes('qparity', [100, 300, 1000]),
    ...atSizes('mutex', [8, 16, 32]),
  ],
};
/** The one row of the paper's Table 1 that is among the public files. */
const PAPER_ROW = { instances: listFileNames('qbf', { modal: 'k_path_n-4' }) };
const MODAL = { instances: listFileNames('qbf', { modal }) };

/** The column "SAT?", for the rows that we have. The counters are matched by their names alone. */
const truthFigure = (table: number, printed: string, file: string, value: boolean): Figure => ({
  label: `the truth value of ${printed}`,
  source: `${QPREZ}, Table ${table}`,
  of: { instances: [`qbf/${file}.qdimacs`], variants: ['qprez'] },
  metric: 'answer.valid',
  value,
});

export const qprezPartitions: Experiment = {
  name: 'qprez-partitions',
  title: 'Elimination on one ZBDD and on several',
  caption:
    "The paper's Tables 1 and 2, on files of the same families, mostly of other sizes. " +
    'Plain search and DepQBF take the place of QuBE and Quaffle.',
  setup(scale, findData) {
    const { instances, note } = findFilesOrGenerate(
      listFileNames('qbf', FILES[scale]),
      GENERATED[scale],
      findData,
    );
    return {
      grids: [{ task: 'qbf', instances, variants: ['qdpll', 'depqbf', 'qprez-monolithic', 'qprez'] }],
      timeoutSeconds: { smoke: 30, quick: 2, paper: 60 }[scale],
      note: sampleNote(scale, note),
      ...(scale === 'quick' && { timed: [{ ...PAPER_ROW, variants: ['qprez', 'qprez-monolithic'] }] }),
    };
  },
  views: [
    { kind: 'table', name: 'time', title: 'Tables 1 and 2: time', metrics: ['seconds'] },
    {
      kind: 'ratios',
      name: 'gain',
      title: 'What the partitions gain',
      columns: [
        {
          heading: 'monolithic / partitioned',
          metric: 'seconds',
          of: 'qprez-monolithic',
          to: 'qprez',
          published: { 'qbf/modal/k_path_n-4.qdimacs': 16.19 / 5 },
        },
      ],
    },
    {
      kind: 'scatter',
      name: 'partitions',
      title: 'Partitioned against monolithic',
      metric: 'seconds',
      x: 'qprez-monolithic',
      y: 'qprez',
    },
    {
      kind: 'quoted',
      name: 'table-1-published',
      title: 'Table 1 as published (s; TO is 1,200 s)',
      source: `${QPREZ}, Table 1`,
      rows: splitRows(
        'instance QuBE Quaffle monolithic partitioned',
        'k_d4_n-4 588.72 105.53 53.73 6.31',
        'k_d4_n-20 TO TO TO 31.52',
        'k_d4_n-21 TO TO TO 29.62',
        'k_d4_p-6 TO 102.57 47.48 3.74',
        'k_dum_n-5 32.92 13.75 12.90 3.08',
        'k_dum_p-5 0.79 0.26 4.69 1.59',
        'k_dum_p-7 5.32 1.04 13.84 3.79',
        'k_grz_n-2 9.38 1.04 7.19 2.82',
        'k_path_n-4 21.62 5.85 16.19 5.00',
        'k_path_n-5 212.95 48.14 31.35 4.46',
        'k_path_p-6 48.52 42.86 33.49 4.15',
        'k_path_n-20 TO TO TO 21.37',
        'k_path_n-21 TO TO TO 18.83',
        'k_poly_p-2 2.05 0.87 1.37 0.38',
        'k_poly_p-3 26.73 8.61 3.90 1.05',
        'k_t4p_n-2 131.55 56.75 20.50 6.47',
        'k_t4p_p-2 5.27 7.35 8.49 3.28',
        'k_t4p_p-3 32.90 48.11 22.08 3.54',
        'k_branch_n-3 8.39 1.97 145.51 33.54',
        'k_branch_p-3 1.11 0.93 144.48 23.61',
      ),
    },
    {
      kind: 'quoted',
      name: 'table-2-published',
      title: 'Table 2 as published (s; TO is 6,000 s)',
      source: `${QPREZ}, Table 2`,
      rows: splitRows(
        'instance QuBE partitioned',
        's27_d2 0.09 0.02',
        's27_d3 909.00 0.08',
        's27_d4 TO 0.34',
        's27_d5 TO 0.85',
        'z4ml*0*0_inp 0.02 0.03',
        'z4ml*1.*0_inp 0.02 0.02',
        'z4ml*1*0_out 0.04 0.02',
        'comp*0*1_out TO 5426.61',
        'term1*1*0_out TO 1781.22',
        'cnt02e 0.01 0.23',
        'cnt02 0.01 0.02',
        'cnt04e 0.44 120.14',
        'cnt06 TO 388.98',
        'Adder2-2-c 0.020 0.18',
        'Adder2-2-s 0.04 0.04',
        'Adder2-4-s TO 11.54',
        'Adder2-6-s TO 30.47',
        'Adder2-8-s 0.04 59.52',
        'flip-flop-3-c 0.01 0.02',
      ),
    },
  ],
  figures: [
    truthFigure(1, 'k_path_n-4', 'modal/k_path_n-4', true),
    truthFigure(2, 's27_d2', 's27/s27_d2_s', true),
    truthFigure(2, 's27_d3', 's27/s27_d3_u', false),
    truthFigure(2, 's27_d5', 's27/s27_d5_u', false),
    truthFigure(2, 'cnt02e', 'counter/counter_e_2', true),
    truthFigure(2, 'cnt02', 'counter/counter_2', true),
    truthFigure(2, 'cnt04e', 'counter/counter_e_4', true),
    truthFigure(2, 'Adder2-2-c', 'adder/Adder2-2-c', false),
    truthFigure(2, 'Adder2-2-s', 'adder/Adder2-2-s', true),
    truthFigure(2, 'flip-flop-3-c', 'flipflop/flipflop-3-c', false),
  ],
  claims: [
    {
      text: 'On k_branch, a search that learns is faster than elimination.',
      source: OWN_COMPARISON,
      metric: 'seconds',
      of: { instances: MODAL.instances.filter((name) => name.includes('k_branch')), variants: ['depqbf'] },
      to: { variants: ['qprez'] },
      atMost: 1,
    },
    {
      text: 'On k_path_n-4, partitions are faster than one ZBDD (3.2 times in the paper).',
      source: `${QPREZ}, Table 1`,
      metric: 'seconds',
      of: { ...PAPER_ROW, variants: ['qprez-monolithic'] },
      to: { variants: ['qprez'] },
      atLeast: 1,
    },
    {
      text: 'Elimination is faster than search on k_d4 and s27.',
      source: OWN_COMPARISON,
      metric: 'seconds',
      of: {
        instances: listFileNames('qbf', { modal, s27 }).filter((name) => /k_d4|s27/.test(name)),
        variants: ['qprez'],
      },
      to: { variants: ['qdpll'] },
      atMost: 1,
    },
  ],
};
