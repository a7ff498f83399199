import { type Experiment, inconclusive } from '../experiment.ts';
import { atSizes, steps } from '../sizes.ts';
import { OWN_COMPARISON, QBDD } from '../sources.ts';
import { findFilesOrGenerate, groupByFolder, listFileNames, sampleNote } from './listings.ts';
import { TABLE_2, TABLE_3, TABLE_4 } from './qbdd-tables.ts';
import { QBF_FILES, quantifierBlocks } from './public-files.ts';

const FAMILIES = ['counter', 'implication-chain', 'qparity', 'random-qbf'];
const GENERATED = {
  smoke: ['counter:2'],
  quick: ['counter:3', 'qparity:10'],
  paper: [
    ...atSizes('counter', [2, 4, 6, 8, 10]),
    ...FAMILIES.slice(1).flatMap((family) => atSizes(family, [10, 20, 40, 80])),
  ],
};
const FILES = {
  smoke: {},
  quick: { impl: 'impl06', z4ml: 'z4ml.blif_0.10_1.00_0_1_out_exact' },
  paper: QBF_FILES,
};

const PUBLIC = listFileNames('qbf', QBF_FILES);

export const qbfSolvers: Experiment = {
  name: 'qbf-solvers',
  title: 'All QBF solvers, family by family',
  caption:
    "The form of Audemard and Saïs's Tables 2 to 4, on those files of their families that we have. " +
    'DepQBF takes the place of QuBE and Quantor.',
  setup(scale, findData) {
    const { instances, note } = findFilesOrGenerate(
      listFileNames('qbf', FILES[scale]),
      GENERATED[scale],
      findData,
    );
    return {
      grids: [{ task: 'qbf', instances, options: scale === 'paper' ? undefined : { flips: 20_000 } }],
      timeoutSeconds: { smoke: 30, quick: 10, paper: 10 }[scale],
      ...inconclusive(sampleNote(scale, note)),
    };
  },
  views: [
    { kind: 'cactus', name: 'solved', title: 'Instances solved within a time', metric: 'seconds' },
    {
      kind: 'totals',
      name: 'table-2',
      title: 'Solved by the number of quantifier blocks',
      where: { instances: PUBLIC },
      groups: steps(2, 8).map((blocks) => ({
        label: `${blocks < 8 ? blocks : '8 or more'} blocks`,
        of: { instances: PUBLIC.filter((name) => quantifierBlocks(name) === blocks) },
      })),
    },
    TABLE_2,
    {
      kind: 'totals',
      name: 'table-3',
      title: 'Solved by family',
      groups: [
        { label: 'all', of: {} },
        ...groupByFolder('qbf', QBF_FILES),
        ...FAMILIES.map((family) => ({ label: family, of: { family } })),
      ],
    },
    TABLE_3,
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    {
      kind: 'table',
      name: 'table-4',
      title: 'Local search against backtracking',
      where: {
        variants: ['qbdd-ls', 'qbdd-dpll'],
        having: { variant: 'qbdd-ls', metric: 'models', atLeast: 0 },
      },
      metrics: ['models', 'seconds'],
    },
    TABLE_4,
  ],
  claims: [
    {
      text: 'On impl, QBDD(DPLL) is slower than DepQBF, as it is slower than QuBE and Quantor in the paper.',
      source: OWN_COMPARISON,
      metric: 'seconds',
      of: { variants: ['qbdd-dpll'], instances: listFileNames('qbf', { impl: QBF_FILES.impl }) },
      to: { variants: ['depqbf'] },
      atLeast: 1,
    },
    {
      text: 'QBDD(DPLL) solves all of z4ml, flipflop, blocks and log within 600 s each.',
      source: `${QBDD}, Table 3`,
      metric: 'seconds',
      of: {
        variants: ['qbdd-dpll'],
        instances: PUBLIC.filter((name) => /\/(z4ml|flipflop|blocks|carry-log)\//.test(name)),
      },
      atMost: 600,
    },
  ],
};
