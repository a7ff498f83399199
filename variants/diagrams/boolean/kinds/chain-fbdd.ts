/**
 * Chain-reduced FBDDs, after Bryant, as the RexBDD paper and Ciardo and Miner's survey define them. A
 * node covers consecutive levels whose high child is false: the run of zeros that a ZBDD would skip.
 * Edges skip free variables, as in an FBDD.
 *
 * Chains of any one high child would be smaller on some functions, such as a long OR, but the survey's
 * bound of twice as many ESRBDD nodes does not hold for those.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { ALL_LOW, type Kind, type Pattern } from '../rule.ts';
import { createChains } from '../rules/chains.ts';

const FALSE = 0;

export const chainFbdd: Kind = {
  name: 'chain-fbdd',
  summary: 'fully reduced BDD whose nodes cover a chain of zeros',
  flagBits: 0,
  createRule(store, levels) {
    const { unique, low: lowOf, high: highOf } = store;
    const { top, bottom, from, reaches, grow } = createChains(store, levels);

    function node(level: number, low: Edge, high: Edge): Edge {
      if (low === high) return low;
      return high === FALSE && reaches(low, level) && highOf(low) === FALSE
        ? from(low, level)
        : unique(level, low, high);
    }

    function cross(edge: Edge, level: number, floor: number, setting: Pattern): Edge {
      if (top(edge) < level) return edge;
      if (setting !== ALL_LOW) return highOf(edge);
      return floor < bottom(edge) ? lowOf(edge) : from(edge, floor);
    }

    return {
      skipping: 'varies',
      terminals: [0, 1],
      node,
      cofactor: (edge, level, value) => cross(edge, level, level - 1, value),
      cross,
      levelOf: top,
      floor: (edge, level) => (top(edge) === level && bottom(edge) < level ? bottom(edge) - 1 : top(edge)),
      span: (level, floor, allLow, mixed, allHigh) =>
        mixed === FALSE && allHigh === FALSE && allLow !== FALSE
          ? grow(allLow, floor, level, (at, low) => node(at, low, FALSE))
          : NO_EDGE,
      lowestLevelOf: bottom,
    };
  },
};
