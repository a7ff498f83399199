import { type Experiment, inconclusive } from '../experiment.ts';
import { atSizes, steps } from '../sizes.ts';
import { OWN_COMPARISON, QBDD } from '../sources.ts';
import { findFilesOrGenerate, groupByFolder, listFileNames, sampleNote, splitRows } from './listings.ts';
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
      title: 'Table 2: solved by the number of quantifier blocks',
      where: { instances: PUBLIC },
      groups: steps(2, 8).map((blocks) => ({
        label: `${blocks < 8 ? blocks : '8 or more'} blocks`,
        of: { instances: PUBLIC.filter((name) => quantifierBlocks(name) === blocks) },
      })),
    },
    {
      kind: 'quoted',
      name: 'table-2-published',
      title: 'Table 2 as published: instances that QBDD(DPLL) solved in 600 s',
      source: `${QBDD}, Table 2`,
      rows: splitRows(
        'blocks 2 3 4 5 6 7 8+',
        'instances 57 339 8 34 7 22 154',
        'solved 51 148 1 19 1 11 18',
      ),
    },
    {
      kind: 'totals',
      name: 'table-3',
      title: 'Table 3: solved by family',
      groups: [
        { label: 'all', of: {} },
        ...groupByFolder('qbf', QBF_FILES),
        ...FAMILIES.map((family) => ({ label: family, of: { family } })),
      ],
    },
    {
      kind: 'quoted',
      name: 'table-3-published',
      title: 'Table 3 as published: instances solved in 600 s',
      source: `${QBDD}, Table 3`,
      rows: splitRows(
        'family instances QuBE Quantor QBDD(DPLL)',
        'robots 48 36 35 42',
        'k_* 171 98 99 32',
        'flipflop 7 7 7 7',
        'toilet 260 260 260 106',
        'impl 8 8 8 6',
        'tree-exa10 6 6 6 6',
        'chain 8 8 8 2',
        'tree-exa2 6 6 6 1',
        'carry 2 2 2 2',
        'z4 13 13 13 13',
        'blocks 3 3 3 3',
        'log 2 2 2 2',
      ),
    },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    {
      kind: 'table',
      name: 'table-4',
      title: 'Table 4: local search against backtracking',
      where: {
        variants: ['qbdd-ls', 'qbdd-dpll'],
        having: { variant: 'qbdd-ls', metric: 'models', atLeast: 0 },
      },
      metrics: ['models', 'seconds'],
    },
    {
      kind: 'quoted',
      name: 'table-4-published',
      title: 'Table 4 as published',
      source: `${QBDD}, Table 4`,
      rows: [
        ['instance', 'QBDD(LS) models', 'time (s)', 'QBDD(DPLL) models', 'time (s)'],
        ...splitRows(
          'impl10 3440 8 2673 2',
          'toilet_c_04_10.2 2850 14 – >600',
          'robots_1_5_2_3.3 58 6 79 0.28',
          'comp.blif_0.10_1.00_0_1_out_exact 3205 308 4647 1.8',
          'tree_exa10-20 – >600 1095 0.2',
        ),
      ],
    },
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
