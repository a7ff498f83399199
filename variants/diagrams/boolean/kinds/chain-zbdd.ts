/**
 * Chain-reduced ZBDDs (Bryant, "Chain Reduction for Binary and Zero-Suppressed Decision Diagrams"). A
 * node covers consecutive levels of which only the lowest matters: the run of free variables that an
 * FBDD would skip. Edges skip zeros, as in a ZBDD.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { ALL_LOW, type Kind, type Pattern } from '../rule.ts';
import { createChains } from '../rules/chains.ts';

const FALSE = 0;

export const chainZbdd: Kind = {
  name: 'chain-zbdd',
  summary: 'zero-suppressed BDD whose nodes cover a chain of free variables',
  flagBits: 0,
  createRule(store, levels) {
    const { unique, low: lowOf, high: highOf } = store;
    const { top, bottom, from, reaches, grow } = createChains(store, levels);

    function node(level: number, low: Edge, high: Edge): Edge {
      if (high === FALSE) return low;
      return low === high && reaches(low, level) ? from(low, level) : unique(level, low, high);
    }

    function cross(edge: Edge, level: number, floor: number, setting: Pattern): Edge {
      if (top(edge) === level) return from(edge, floor);
      return setting === ALL_LOW ? edge : FALSE;
    }

    return {
      skipping: 'varies',
      terminals: [FALSE, 1],
      node,
      cofactor(edge, level, value) {
        if (bottom(edge) < level) return cross(edge, level, level - 1, value);
        return value === 0 ? lowOf(edge) : highOf(edge);
      },
      cross,
      levelOf: top,
      floor: (edge, level) => (top(edge) === level ? bottom(edge) : top(edge)),
      span: (level, floor, allLow, mixed, allHigh) =>
        allLow === mixed && mixed === allHigh && mixed !== FALSE
          ? grow(mixed, floor, level, (at, both) => node(at, both, both))
          : NO_EDGE,
      lowestLevelOf: bottom,
    };
  },
};
