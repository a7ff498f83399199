import { type Experiment, type Grid, inconclusive } from '../experiment.ts';
import type { Claim } from '../presentation.ts';
import { supporting } from '../reprint.ts';
import { ZBDD_BACKTRACK } from '../sources.ts';
import { inBytes, INFERRED, instanceOf, INSTANCES, printedRatios, TABLE_I } from './clause-stores-table.ts';
import { STAND_IN_NOTE } from './cnf-files.ts';

const SOURCE = `${ZBDD_BACKTRACK}, Table I`;
const STORES = ['dll-classic', 'dll-watched', 'dll-trie', 'dll-zbdd'];
const QUICK_ROWS = ['par16-2', 'pret60_25', 'hole8'];
const SMALLER = 'A ZBDD holds clauses in fewer bytes than lists or a trie.';
const FASTER = 'Backtrack search is faster on the ZBDD too.';
const FLAT_LISTS =
  "Our lists are flat arrays, where the paper's take 12 bytes for each literal. The ZBDD reads about as many literals as they do, but each read costs twice as much, for its marks and its recursion.";

const column = (heading: string, metric: string, of: string) => ({
  heading,
  metric,
  of,
  to: 'dll-zbdd',
  published: printedRatios(of, metric),
});

const ratioToZbdd = (text: string, metric: string, variants: string[]): Claim => ({
  text,
  source: SOURCE,
  metric,
  of: { variants, instances: INSTANCES },
  to: { variants: ['dll-zbdd'] },
  atLeast: 1,
});

export const clauseStores: Experiment = {
  name: 'clause-stores',
  title: 'One DLL search over lists, a trie and a ZBDD',
  caption:
    "The paper's Table I, on its twenty instances. Its compression is a ratio of bytes. " +
    INFERRED +
    ' Its NQueens15 is set beside queens:15, whose clauses may differ.',
  setup(scale, findData) {
    const grids = (instances: Grid['instances']) => [{ task: 'sat', instances, variants: STORES }];
    if (scale === 'smoke') return { grids: grids(['pigeonhole:5', 'queens:8']) };
    const wanted = scale === 'quick' ? QUICK_ROWS.map(instanceOf) : INSTANCES;
    const generated = wanted.filter((instance) => instance.includes(':'));
    const files = wanted
      .filter((instance) => !generated.includes(instance))
      .flatMap((name) => findData(name) ?? []);
    const timed = scale === 'quick' ? [{ instances: [instanceOf('hole8')] }] : undefined;
    if (files.length > 0) return { grids: grids([...files, ...generated]), timed };
    return {
      grids: grids(['pigeonhole:6', 'xor-chain:14', 'random-cnf:100', ...generated]),
      ...inconclusive(STAND_IN_NOTE),
    };
  },
  views: [
    TABLE_I,
    {
      kind: 'ratios',
      name: 'compression',
      title: 'Compression: the bytes of each store over that of the ZBDD',
      columns: [
        { ...column('lists', 'storeNodes', 'dll-watched'), ...inBytes('dll-watched') },
        { ...column('trie', 'storeNodes', 'dll-trie'), ...inBytes('dll-trie') },
      ],
    },
    {
      kind: 'ratios',
      name: 'speed-up',
      title: "Speed-up: each store's time over that of the ZBDD",
      columns: [
        column('classic', 'seconds', 'dll-classic'),
        column('watched', 'seconds', 'dll-watched'),
        column('trie', 'seconds', 'dll-trie'),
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
      thesis: SMALLER,
    },
    {
      ...ratioToZbdd('The ZBDD takes fewer bytes than the trie on every instance.', 'storeNodes', [
        'dll-trie',
      ]),
      ...inBytes('dll-trie'),
      note: INFERRED,
      thesis: SMALLER,
    },
    ...supporting(
      FASTER,
      {
        ...ratioToZbdd('The ZBDD is faster than classic lists on every instance.', 'seconds', [
          'dll-classic',
        ]),
        note: FLAT_LISTS,
      },
      {
        ...ratioToZbdd('The ZBDD is faster than watched lists on every instance.', 'seconds', [
          'dll-watched',
        ]),
        note: FLAT_LISTS,
      },
      ratioToZbdd('The ZBDD is faster than the trie on every instance.', 'seconds', ['dll-trie']),
    ),
  ],
};
