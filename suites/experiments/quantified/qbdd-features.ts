import type { Experiment } from '../experiment.ts';
import type { Claim } from '../presentation.ts';
import { splitRows } from '../reprint.ts';
import { atSizes } from '../sizes.ts';
import { OWN_COMPARISON, QBDD } from '../sources.ts';
import { findFilesOrGenerate, listFileNames, sampleNote } from './listings.ts';
import { QBF_FILES } from './public-files.ts';

const GENERATED = {
  smoke: ['implication-chain:4'],
  quick: ['implication-chain:5', 'random-qbf:8'],
  paper: [...atSizes('implication-chain', [4, 6, 8, 10, 12]), ...atSizes('random-qbf', [10, 15, 20, 25])],
};
const FILES = {
  smoke: {},
  quick: { impl: 'impl06', z4ml: 'z4ml.blif_0.10_1.00_0_1_out_exact' },
  paper: QBF_FILES,
};

const version = (implicants: string, cuts: string) => ({ options: { implicants, cuts } });
/** The one row of the paper's Table 1 that is among the public files. */
const TABLE_1 = { instances: listFileNames('qbf', { impl: 'impl06' }) };

const THESIS = 'Cuts from the BDD and prime implicants together make the search far shorter.';
const VERSIONS = {
  basic: version('off', 'off'),
  '+PI': version('on', 'off'),
  '+CUTS': version('off', 'on'),
  '+PI+CUTS': version('on', 'on'),
};

const fewerModels = (text: string, of: Claim['of'], to: Claim['of']): Claim => ({
  text,
  thesis: THESIS,
  source: `${QBDD}, Table 1`,
  metric: 'models',
  of: { ...of, ...TABLE_1 },
  to,
  atMost: 1,
  strict: true,
});

export const qbddFeatures: Experiment = {
  name: 'qbdd-features',
  title: 'Prime implicants and cuts in QBDD(DPLL)',
  caption: "The paper's Fig. 8 and Table 1: the solver with neither, either and both of its two features.",
  setup(scale, findData) {
    const { instances, note } = findFilesOrGenerate(
      listFileNames('qbf', FILES[scale]),
      GENERATED[scale],
      findData,
    );
    const options = { implicants: ['off', 'on'], cuts: ['off', 'on'] };
    return {
      grids: [{ task: 'qbf', instances, variants: ['qbdd-dpll'], options }],
      timeoutSeconds: { smoke: 30, quick: 10, paper: 10 }[scale],
      note: sampleNote(scale, note),
    };
  },
  views: [
    {
      kind: 'cactus',
      name: 'figure-8',
      title: 'Fig. 8: instances solved within a time',
      source: `${QBDD}, Fig. 8`,
      metric: 'seconds',
    },
    { kind: 'table', name: 'table-1', title: 'Models needed', metrics: ['models'] },
    {
      kind: 'reprint',
      name: 'table-1-published',
      title: 'Table 1: models needed',
      source: `${QBDD}, Table 1`,
      stub: ['instance'],
      columns: [
        { heading: 'valid', of: {}, metric: 'answer.valid' },
        ...Object.entries(VERSIONS).map(([heading, of]) => ({ heading, of, metric: 'models' })),
      ],
      rows: splitRows(
        'impl06 yes 6112 6012 2142 550',
        'k_poly_n-1 yes >45000 >45000 1850 862',
        'toilet_a_10_01.5 no 41412 41412 22486 20917',
      ).map(([name, ...printed]) => ({
        labels: [name],
        of: name === 'impl06' ? TABLE_1 : undefined,
        printed,
      })),
      notes: [
        'The number of models depends on the order in which the SAT solver finds them, so only the ranking compares.',
      ],
    },
  ],
  claims: [
    fewerModels('Cuts lower the number of models.', version('off', 'on'), version('off', 'off')),
    fewerModels('With cuts, prime implicants lower it further.', version('on', 'on'), version('off', 'on')),
    {
      text: 'Prime implicants alone gain little: less than half of the models.',
      source: OWN_COMPARISON,
      metric: 'models',
      of: version('on', 'off'),
      to: version('off', 'off'),
      over: 'geometric-mean',
      atLeast: 0.5,
    },
    {
      thesis: THESIS,
      text: 'Both features together are faster than neither.',
      source: `${QBDD}, Fig. 8`,
      metric: 'seconds',
      of: { ...version('on', 'on'), instances: listFileNames('qbf', QBF_FILES) },
      to: version('off', 'off'),
      over: 'total',
      atMost: 1,
    },
  ],
};
