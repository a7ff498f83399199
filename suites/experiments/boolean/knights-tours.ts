import type { Experiment, Grid, Scale } from '../experiment.ts';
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
const alphaGrid = { ...alpha, variants: ['fbdd', 'zbdd'] };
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
const MOVE_CODE =
  'The size depends on which colour moves, on how the moves of a square are numbered and on whether terminals count. The paper does not say, and its choices are not ours.';

export const knightsTours: Experiment = {
  name: 'knights-tours',
  title: "Knight's tours",
  caption:
    'The matchings α of the 8×8 board as a ZBDD and as an FBDD, the upper bound on its tours that follows from them, and four ways to count tours.',
  setup: (scale) => ({ grids: GRIDS[scale], timeoutSeconds: scale === 'quick' ? 60 : undefined }),
  views: [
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
    {
      label: 'α, the matchings on 8×8',
      source: THEOREM_8,
      of: alpha,
      metric: 'answer.counts.0',
      value: '2849759680',
    },
    {
      label: 'ZBDD nodes for α',
      source: THEOREM_8,
      of: { ...alpha, variants: ['zbdd'] },
      metric: 'finalNodes',
      value: 406660,
      cause: MOVE_CODE,
    },
    {
      label: 'OBDD nodes for α',
      source: THEOREM_8,
      of: { ...alpha, variants: ['fbdd'] },
      metric: 'finalNodes',
      value: 598472,
      cause: MOVE_CODE,
    },
    {
      label: 'upper bound on 8×8',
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
