import type { Experiment, Grid, Scale } from '../experiment.ts';
import { supporting, variantColumn } from '../reprint.ts';
import { KNIGHTS_TOURS, OWN_COMPARISON, OWN_TARGET } from '../sources.ts';

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const SPLIT = 14;
/**
 * Picks shards spread evenly over the whole range, so that they are neither the lightest nor the heaviest.
 */
const shards = (count: number) =>
  Array.from({ length: count }, (_, at) => Math.floor((((at + 1) * GOLDEN_RATIO) % 1) * 3 ** SPLIT));
const sharded = (count: number): Grid => ({
  task: 'tours',
  instances: ['knights:8'],
  variants: ['half-boards'],
  options: { split: SPLIT, shard: shards(count) },
});

const whole = { split: 0 };
const alpha = { task: 'compile', instances: ['knights:8'] };
const alphaGrid = { ...alpha, variants: ['fbdd', 'zbdd'], options: { moves: 'circular' } };
const GRIDS: Record<Scale, Grid[]> = {
  smoke: [
    { task: 'tours', instances: ['knights:5'], options: { ...whole, columns: 6 } },
    { task: 'tours', instances: ['knights:6'], variants: ['frontier-zbdd'], options: whole },
  ],
  quick: [
    alphaGrid,
    { task: 'tour-bound', instances: ['knights:6'] },
    { task: 'tours', instances: ['knights:6'], options: whole },
    { task: 'tours', instances: ['knights:12'], options: { ...whole, columns: 3 } },
  ],
  paper: [
    alphaGrid,
    { task: 'tour-bound', instances: ['knights:6', 'knights:8'] },
    { task: 'tours', instances: ['knights:6'], options: whole },
    { task: 'tours', instances: ['knights:7', 'knights:8'], options: { ...whole, columns: 6 } },
    sharded(1000),
  ],
};

const THEOREM_8 = `${KNIGHTS_TOURS}, Theorem 8`;
/** It is inferred that the paper counts the two terminals. */
const TERMINALS = { plus: 2 };
const NODES = { zbdd: 406660, fbdd: 598472 };
const ALPHA = '2849759680';

export const knightsTours: Experiment = {
  name: 'knights-tours',
  title: "Knight's tours",
  caption:
    'The matchings α of the 8×8 board as a ZBDD and as an FBDD, the upper bound on its tours that follows from them, and four ways to count tours.',
  setup: (scale) => ({ grids: GRIDS[scale], timeoutSeconds: scale === 'quick' ? 60 : undefined }),
  views: [
    {
      kind: 'reprint',
      name: 'theorem-8',
      title: 'Theorem 8: the matchings of the 8×8 board',
      source: THEOREM_8,
      stub: ['board'],
      columns: [
        { heading: 'α', of: {}, metric: 'answer.counts.0' },
        { ...variantColumn('ZBDD nodes', 'zbdd', 'finalNodes'), ...TERMINALS },
        { ...variantColumn('OBDD nodes', 'fbdd', 'finalNodes'), ...TERMINALS },
      ],
      rows: [{ labels: ['8×8'], of: alpha, printed: [ALPHA, NODES.zbdd, NODES.fbdd].map(String) }],
      notes: [
        'The code of the moves (moves=circular) is inferred, and so is that the two terminals count: of 384 codes, this one gives the printed OBDD.',
      ],
    },
    {
      kind: 'table',
      name: 'alpha',
      title: 'The matchings',
      where: { task: 'compile' },
      metrics: ['finalNodes', 'createdNodes', 'seconds'],
    },
    {
      kind: 'table',
      name: 'bound',
      title: 'The upper bound',
      where: { task: 'tour-bound' },
      metrics: ['answer.bound', 'seconds'],
    },
    {
      kind: 'table',
      name: 'tours',
      title: 'Closed tours',
      where: { task: 'tours', options: whole },
      metrics: ['answer.count'],
    },
    {
      kind: 'table',
      name: 'time',
      title: 'Time to count tours',
      where: { task: 'tours', options: whole },
      metrics: ['seconds'],
    },
  ],
  figures: [
    ...supporting('The 8×8 board has α² cycle coverings, with α = 2,849,759,680.', {
      label: 'α, the matchings on 8×8',
      source: THEOREM_8,
      of: alpha,
      metric: 'answer.counts.0',
      value: ALPHA,
    }),
    {
      label: 'ZBDD nodes for α',
      source: THEOREM_8,
      of: { ...alpha, variants: ['zbdd'] },
      metric: 'finalNodes',
      value: NODES.zbdd,
      ...TERMINALS,
      cause: 'Probably a misprint of one digit: the code that gives the printed OBDD exactly gives 405,660.',
    },
    {
      label: 'OBDD nodes for α',
      source: THEOREM_8,
      of: { ...alpha, variants: ['fbdd'] },
      metric: 'finalNodes',
      value: NODES.fbdd,
      ...TERMINALS,
    },
    {
      label: 'upper bound on 8×8',
      thesis: "The 8×8 board has at most 697,825,558,035,068 knight's tours.",
      source: `${KNIGHTS_TOURS}, Theorem 9`,
      of: { task: 'tour-bound', instances: ['knights:8'] },
      metric: 'answer.bound',
      value: '697825558035068',
    },
    {
      label: 'tours on 6×6',
      source: `${KNIGHTS_TOURS}, section VII`,
      of: { task: 'tours', instances: ['knights:6'] },
      metric: 'answer.count',
      value: '9862',
    },
  ],
  claims: [
    { text: 'α takes under 10 s.', source: OWN_TARGET, metric: 'seconds', of: alpha, atMost: 10 },
    {
      text: 'The shards of the 8×8 board sum to a lower bound on its 13,267,364,410,532 tours. The paper reached 5 · 10^12 in four weeks.',
      source: OWN_COMPARISON,
      metric: 'answer.count',
      of: { task: 'tours', options: { split: SPLIT } },
      over: 'total',
      atMost: 13267364410532,
    },
  ],
};
