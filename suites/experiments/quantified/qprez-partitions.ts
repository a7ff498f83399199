import type { Experiment } from '../experiment.ts';

import { atSizes } from '../sizes.ts';
import { OWN_COMPARISON, QPREZ } from '../sources.ts';
import { findFilesOrGenerate, listFileNames, sampleNote } from './listings.ts';
import { QBF_FILES } from './public-files.ts';
import { TABLE_1, TABLE_2, truthFigures } from './qprez-tables.ts';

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
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    {
      kind: 'table',
      name: 'steps',
      title: 'Steps',
      where: { variants: ['qprez-monolithic', 'qprez'] },
      metrics: ['cacheMisses'],
    },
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
    TABLE_1,
    TABLE_2,
  ],
  figures: truthFigures,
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
      thesis: 'Eliminating variables on partitioned ZBDDs is faster than on a single one.',
      cause:
        'The partitions do save work: they take 2.7 times fewer steps. But elimination takes milliseconds here, where it took seconds in the paper, and finding the partitions costs as much as they save.',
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
