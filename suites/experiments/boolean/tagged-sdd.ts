import { type Experiment, type Grid, inconclusive } from '../experiment.ts';
import type { Claim, Selector } from '../presentation.ts';

import { OWN_COMPARISON, OWN_TARGET, TAGGED_SDD } from '../sources.ts';
import { HEADINGS, NOT_PUBLIC, publishedColumn, rowFile, ROWS } from './tagged-sdd-table.ts';

const TABLE_I = `${TAGGED_SDD}, Table I`;
const PUBLIC_ROWS = ROWS.map(([name]) => name).filter((name) => !NOT_PUBLIC.includes(name));
const QUICK_ROWS = ['b1', 's27'];
const STAND_INS = {
  quick: ['adder-cnf:3', 'comparator-cnf:4'],
  paper: [
    'adder-cnf:8',
    'adder-cnf:16',
    'comparator-cnf:8',
    'comparator-cnf:16',
    'multiplier-cnf:3',
    'multiplier-cnf:4',
  ],
};

const sifted = (variant: string): Selector => ({ variants: [variant], options: { order: 'sift' } });
const ownSearch = (variant: string): Selector => ({ variants: [variant], options: { vtree: 'search' } });
/** The paper's method: all three kinds on the vtree that was found for the SDD. */
const onSddVtree = (variant: string): Selector => ({ variants: [variant], options: { vtree: 'sdd-search' } });

const ORDERED = [
  ['BDD', 'cfbdd'],
  ['ZDD', 'zbdd'],
  ['TBDD', 'tagged-fz'],
] as const;

const SENTENTIAL = [
  ['SDD', 'sdd'],
  ['ZSDD', 'zsdd'],
  ['TSDD', 'tsdd'],
] as const;

const COLUMNS = [
  ...ORDERED.map(([heading, variant]) => ({
    heading,
    of: sifted(variant),
    metric: 'finalNodes',
    times: 2,
    published: publishedColumn(heading),
  })),
  ...SENTENTIAL.map(([heading, variant]) => ({
    heading,
    of: onSddVtree(variant),
    metric: 'size',
    times: 1,
    published: publishedColumn(heading),
  })),
];

const gridsFor = (instances: Grid['instances']): Grid[] => [
  { instances, variants: ['cfbdd', 'zbdd', 'tagged-fz'], options: { order: 'sift' } },
  { instances, variants: ['sdd', 'zsdd', 'tsdd'], options: { vtree: 'sdd-search' } },
  { instances, variants: ['zsdd', 'tsdd'], options: { vtree: 'search' } },
];

const UNITS = [
  'BDD, ZDD and TBDD: two for each node of cfbdd, zbdd and tagged-fz, terminals left out, which is the unit of the sentential columns. That is inferred: the paper does not say how it counts them, and its BDD sizes are all even.',
  'BDD and ZDD are each sifted symmetrically, and TBDD is built in the order of the BDD.',
  'SDD, ZSDD and TSDD: the elements of all decompositions, those with a false sub included. All three are on the vtree that the search finds for the SDD.',
];

const upTo120 = ROWS.filter(([, variables]) => variables <= 120).map(([name]) => rowFile(name));

const claims: Claim[] = [
  ...SENTENTIAL.slice(0, 2).map(([heading, variant]) => ({
    thesis: 'A TSDD is never larger than the SDD or the ZSDD on the same vtree.',
    text: `On the same vtree, the TSDD is never larger than the ${heading}.`,
    source: TABLE_I,
    metric: 'size',
    of: { ...onSddVtree('tsdd'), instances: PUBLIC_ROWS.map(rowFile) },
    to: onSddVtree(variant),
    atMost: 1,
    note: 'The paper observes this on its rows, and does not prove it.',
  })),
  ...SENTENTIAL.map(([heading, variant]): Claim => ({
    text: `Our ${heading}s are in geometric mean no larger than the published ones.`,
    source: OWN_TARGET,
    metric: 'size',
    of: onSddVtree(variant),
    toPublished: publishedColumn(heading),
    over: 'geometric-mean',
    atMost: 1,
  })),
  ...SENTENTIAL.slice(1).map(([heading, variant]): Claim => ({
    text: `A search for its own size makes the ${heading} no larger, in geometric mean, than the vtree of the SDD does.`,
    source: OWN_COMPARISON,
    metric: 'size',
    of: ownSearch(variant),
    to: onSddVtree(variant),
    over: 'geometric-mean',
    atMost: 1,
  })),
  {
    text: 'A row with up to 120 variables takes under 60 s: none of its six columns takes over 10 s.',
    source: OWN_TARGET,
    metric: 'seconds',
    of: { instances: upTo120 },
    atMost: 10,
  },
];

export const taggedSdd: Experiment = {
  name: 'tagged-sdd',
  title: 'Sentential against ordered diagrams',
  caption:
    'CNFs of circuits in three ordered and three sentential kinds. Orders and vtrees come from heuristic searches, ours as the paper’s, so sizes compare as ratios.',
  setup(scale, findData) {
    if (scale === 'smoke') return { grids: gridsFor(['adder-cnf:2']) };
    const wanted = scale === 'quick' ? QUICK_ROWS : PUBLIC_ROWS;
    const files = wanted.flatMap((name) => findData(rowFile(name)) ?? []);
    if (files.length === 0)
      return {
        grids: gridsFor(STAND_INS[scale]),
        ...inconclusive(
          'The CNFs of the paper were not found, so generated ones stand in for them. Run ddbench data fetch, or give --data, to use the real ones.',
        ),
      };
    const missing = wanted.filter((name) => findData(rowFile(name)) === undefined);
    const absent = missing.length === 0 ? '' : ` No file was found for ${missing.join(', ')}.`;
    return {
      grids: gridsFor(files),
      note: `This run has ${files.length} of the table's ${ROWS.length} rows.${absent}`,
    };
  },
  views: [
    {
      kind: 'beside',
      name: 'table-1',
      title: 'Sizes, and their mean ratio to the printed ones',
      columns: COLUMNS,
      notes: UNITS,
    },
    {
      kind: 'table',
      name: 'own-search',
      title: 'Elements on the vtree found for the SDD (sdd-search), and on each kind’s own (search)',
      where: { variants: ['sdd', 'zsdd', 'tsdd'] },
      metrics: ['size'],
    },
    {
      kind: 'beside',
      name: 'time',
      title: 'Time of each column (s)',
      columns: COLUMNS.map(({ heading, of }) => ({ heading, of, metric: 'seconds', published: {} })),
      notes: ['Each includes its own search for the order or the vtree.'],
    },
    {
      kind: 'reprint',
      name: 'published',
      title: 'Table I: sizes',
      source: TABLE_I,
      stub: HEADINGS.slice(0, 3),
      columns: COLUMNS.map(({ heading, of, metric, times }) => ({ heading, of, metric, times })),
      rows: ROWS.map((row) => ({
        labels: row.slice(0, 3).map(String),
        of: PUBLIC_ROWS.includes(row[0]) ? { instances: [rowFile(row[0])] } : undefined,
        printed: row.slice(3).map(String),
      })),
      notes: [
        'Both sides come from heuristic searches for an order or a vtree, so equal sizes cannot be expected.',
        ...UNITS,
      ],
    },
  ],
  claims,
};
