import { type Experiment, inconclusive } from '../experiment.ts';
import { OWN_TARGET, REXBDD } from '../sources.ts';
import { KIND_COLUMNS, PAPER_KINDS } from './rexbdd-kinds.ts';

const FILE = 'words/web2';
const STAND_INS = { smoke: 'dictionary:30', quick: 'dictionary:300', paper: 'dictionary:235886' };

const PUBLISHED = [
  [
    'binary',
    'compact',
    [1105092, 1105091, 1072081, 1072081, 1104755, 1104754, 1071744, 1071744, 651993, 461155, 461156, 460971],
  ],
  [
    'binary',
    'full',
    [1267787, 1267786, 1235315, 1235315, 1267399, 1267398, 1234927, 1234927, 844240, 516408, 516408, 516231],
  ],
  [
    'one-hot',
    'compact',
    [9700754, 9700754, 9668809, 9668809, 9699268, 9699268, 9667323, 9667323, 300271, 300271, 300271, 300271],
  ],
  [
    'one-hot',
    'full',
    [
      22982853, 22982853, 22950908, 22950908, 22979590, 22979590, 22947645, 22947645, 300271, 300271, 300271,
      300271,
    ],
  ],
] as const;

/** It is inferred that the authors' set holds the empty word: with it, all their counts come out. */
const words = { members: 'words', empty: 'yes' };
const others = { members: 'others', empty: 'yes' };
const HURT_BY_COMPLEMENT = ['zbdd', 'esrbdd'];

export const rexbddDictionaries: Experiment = {
  name: 'rexbdd-dictionaries',
  title: 'Dictionaries in twelve kinds',
  caption: 'A set of English words under binary and one-hot codes, and the complement of that set.',
  setup(scale, findData) {
    const file = scale === 'paper' ? findData(FILE) : undefined;
    const base = { instances: [file ?? STAND_INS[scale]], variants: PAPER_KINDS };
    const alphabet = scale === 'paper' ? ['compact', 'full'] : 'compact';
    const complement = { ...base, options: { encoding: 'one-hot', alphabet: 'compact', ...others } };
    return {
      grids:
        scale === 'smoke'
          ? [complement]
          : [{ ...base, options: { encoding: ['binary', 'one-hot'], alphabet, ...words } }, complement],
      ...inconclusive(
        file === undefined
          ? "Generated words stand in for the paper's list, which needs the scale paper, and ddbench data fetch or --data."
          : undefined,
      ),
    };
  },
  views: [
    {
      kind: 'reprint',
      name: 'figure-12',
      title: 'Fig. 12: nodes of the dictionaries',
      source: `${REXBDD}, Fig. 12`,
      stub: ['code', 'alphabet'],
      columns: KIND_COLUMNS,
      rows: PUBLISHED.map(([encoding, alphabet, row]) => ({
        labels: [encoding, alphabet],
        of: { instances: [FILE], options: { encoding, alphabet, ...words } },
        metric: 'finalNodes',
        printed: row.map(String),
      })),
      notes: ['The set holds the empty word too (empty=yes), which is inferred from the printed counts.'],
    },
    { kind: 'table', name: 'nodes', title: 'Final nodes', metrics: ['finalNodes'] },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    { kind: 'table', name: 'memory', title: 'Peak memory', metrics: ['peakRssBytes'] },
  ],
  figures: PUBLISHED.flatMap(([encoding, alphabet, row]) =>
    row.map((value, at) => ({
      label: `nodes, ${encoding} ${alphabet}`,
      source: `${REXBDD}, Fig. 12`,
      of: { instances: [FILE], variants: [PAPER_KINDS[at]], options: { encoding, alphabet, ...words } },
      metric: 'finalNodes',
      value,
    })),
  ),
  claims: [
    {
      text: 'RexBDDs always need the fewest nodes.',
      thesis: 'On circuits and dictionaries, RexBDDs are as small as the best other kind.',
      source: `${REXBDD}, section 4.2`,
      metric: 'finalNodes',
      of: { variants: ['rexbdd'] },
      to: {},
      atMost: 1,
    },
    {
      text: 'The complemented set takes as many nodes, in all kinds but zbdd and esrbdd.',
      source: `${REXBDD}, section 4.2`,
      metric: 'finalNodes',
      of: { variants: PAPER_KINDS.filter((kind) => !HURT_BY_COMPLEMENT.includes(kind)), options: others },
      to: { options: words },
      sameVariant: true,
      atLeast: 1,
      atMost: 1,
    },
    {
      text: 'On the complemented set, zbdd and esrbdd become as bad as qbdd: here, 99% of its nodes or more.',
      source: `${REXBDD}, section 4.2`,
      metric: 'finalNodes',
      of: { variants: HURT_BY_COMPLEMENT, options: others },
      to: { variants: ['qbdd'] },
      atLeast: 0.99,
    },
    {
      text: 'rexbdd is faster than fbdd on the one-hot code.',
      source: OWN_TARGET,
      metric: 'seconds',
      of: { variants: ['rexbdd'], options: { encoding: 'one-hot', ...words } },
      to: { variants: ['fbdd'] },
      atMost: 1,
    },
    {
      text: 'The binary codes take under 20 s.',
      source: OWN_TARGET,
      metric: 'seconds',
      of: { instances: [FILE], options: { encoding: 'binary' } },
      atMost: 20,
    },
    {
      text: 'The QBDD of 23 million nodes fits in 2 GB.',
      source: OWN_TARGET,
      metric: 'peakRssBytes',
      of: { instances: [FILE], variants: ['qbdd'], options: { encoding: 'one-hot', alphabet: 'full' } },
      atMost: 2e9,
    },
  ],
};
