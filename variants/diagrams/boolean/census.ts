/**
 * Counts how many nodes a kind needs for all functions of a few variables, together and one at a time
 * (Ciardo, Miner, Deng and Babar, "RexBDDs", section 4.1). The functions of each level are made from all
 * pairs of those of the level below. Five variables have too many, so there pairs are drawn at random.
 */
import type { Edge } from '../../kernel/edge.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import type { AllFunctions } from '../../problems/all-functions.ts';
import { createRandom } from '../../problems/random.ts';
import type { Rule } from './rule.ts';
import { createMarks, forEachNode } from './structure.ts';

export interface Census {
  /** The number of distinct edges, which is the number of distinct functions if the kind is canonical. */
  readonly functions: number;
  /** The nodes of all those functions together, starting with level 1. */
  readonly nodesPerLevel: number[];
  /** The number of functions that take 0, 1, 2 … nodes. */
  readonly histogram: number[];
}

export function takeCensus({ variables, sample }: AllFunctions, { store }: Kernel, rule: Rule): Census {
  let functions: readonly Edge[] = rule.terminals;
  for (let level = 1; level <= variables; level++) {
    const below = functions;
    const pairs = below.length ** 2;
    const random = level === variables && sample !== undefined ? createRandom(sample.seed) : undefined;
    functions = Array.from({ length: random && sample ? sample.size : pairs }, (_, at) => {
      const pair = random?.below(pairs) ?? at;
      return rule.node(level, below[pair % below.length], below[Math.floor(pair / below.length)]);
    });
  }

  const levelOf = rule.levelOf ?? store.label;
  const nodesPerLevel = new Array<number>(variables).fill(0);
  forEachNode(store, rule, functions, (node) => nodesPerLevel[levelOf(node) - 1]++, createMarks(store));

  const histogram: number[] = [];
  const lastSeenIn = new Int32Array(store.extent()).fill(-1);
  functions.forEach((root, turn) => {
    let nodes = 0;
    const seen = {
      has: (index: number) => lastSeenIn[index] === turn,
      add: (index: number) => (lastSeenIn[index] = turn),
    };
    forEachNode(store, rule, [root], () => nodes++, seen);
    while (histogram.length <= nodes) histogram.push(0);
    histogram[nodes]++;
  });
  return { functions: new Set(functions).size, nodesPerLevel, histogram };
}
