/**
 * Reduction rules on edges (Ciardo, Miner, Deng and Babar, "RexBDDs: Reduction-on-Edge
 * Complement-and-Swap Binary Decision Diagrams", Definitions 5 and 7).
 *
 * A long edge says what its skipped variables mean. X: nothing. EL_t, EH_t: the function is t if any
 * of them is low, or high. AL_t, AH_t: it is t if all of them are. A node that only lengthens such an
 * edge by one level is a pattern, and is replaced by the longer edge.
 *
 * Where several rules say the same, one is always used: X on a short edge and to a constant, an E rule
 * over one level and to the terminal, and EH for the bottom variable if there are complement flags.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { ALL_HIGH, ALL_LOW, COMPLEMENT, type Kind, type Pattern } from '../rule.ts';
import { flagsText, normalizer } from './flags.ts';

/** The rule's constant t, relative to the complement flag, so that negation toggles only that flag. */
const VALUE = 0b000010;
const EL = 0b000100;
const EH = 0b001000;
/** Turns EL into AL, and EH into AH. */
const ALL = 0b010000;
const SWAP = 0b100000;

export interface EdgeRuleFeatures {
  /** Complement flags, and with them the rules whose constant is 1. */
  readonly complement: boolean;
  /** Swap flags, the A rules, and both E rules on edges to the terminal. */
  readonly rex: boolean;
}

export function withEdgeRules({ complement, rex }: EdgeRuleFeatures): Omit<Kind, 'name' | 'summary'> {
  const flagBits = rex ? 6 : 4;
  /** Without the A rules, this bit belongs to the index of the node. */
  const all = rex ? ALL : 0;
  const ruleBits = VALUE | EL | EH | all;
  /** The constants are the edges 0 and 1. Without complement flags, a rule can use only 0. */
  const lastConstant = complement ? 1 : 0;
  const constantOf = (edge: Edge): Edge => (edge ^ (edge >> 1)) & 1;
  const withRule = (edge: Edge, rule: number, constant: Edge): Edge =>
    (edge & ~ruleBits) | rule | (((constant ^ edge) & COMPLEMENT) << 1);

  return {
    flagBits,
    createRule(store) {
      const { label, low: lowOf, high: highOf } = store;
      const stored = normalizer(store, complement ? COMPLEMENT : 0, rex ? SWAP : 0);

      /**
       * Returns the long edge for a node with `constant` on one side and `other` on the other, if `rule`
       * gives one.
       */
      function extendEdge(level: number, rule: number, constant: Edge, other: Edge): Edge {
        const longer = withRule(other, rule, constant);
        if (other === longer || ((other & ruleBits) === 0 && label(other) === level - 1)) return longer;
        // The bottom variable is written with EH, but may grow into an EL edge too.
        const isBottom = rex && rule === EL && level === 2 && other === (constant | EH | VALUE);
        return isBottom ? (constant ^ COMPLEMENT) | EL | VALUE : NO_EDGE;
      }

      /**
       * Returns the AL or AH edge for a node whose children differ only in that `ruled` has a rule and
       * `free` has none.
       */
      function toAllRule(level: number, side: number, ruled: Edge, free: Edge): Edge {
        if ((free & ruleBits) !== 0 || (ruled & side) === 0) return NO_EDGE;
        if ((ruled & ALL) !== 0) return ruled;
        return level > 2 && label(ruled) === level - 2 ? ruled | ALL : NO_EDGE;
      }

      function pattern(level: number, low: Edge, high: Edge): Edge {
        if (low === high) return (low & ruleBits) === 0 ? low : NO_EDGE;
        let edge = NO_EDGE;
        if (high >>> 0 <= lastConstant) edge = extendEdge(level, EH, high, low);
        if (edge === NO_EDGE && low >>> 0 <= lastConstant) edge = extendEdge(level, EL, low, high);
        if (edge !== NO_EDGE || !rex || ((low ^ high) & ~ruleBits) !== 0) return edge;
        return (low & ruleBits) === 0 ? toAllRule(level, EH, high, low) : toAllRule(level, EL, low, high);
      }

      function node(level: number, low: Edge, high: Edge): Edge {
        const mayBePattern = low >>> 0 <= 1 || high >>> 0 <= 1 || ((low ^ high) & ~ruleBits) === 0;
        if (!mayBePattern) return stored.swapped(level, low, high);
        const edge = pattern(level, low, high);
        if (edge !== NO_EDGE) return edge;
        // A node whose swapped form is a pattern is stored unswapped, since the pattern itself is never a
        // node.
        return pattern(level, high, low) === NO_EDGE
          ? stored.swapped(level, low, high)
          : stored.plain(level, low, high);
      }

      /** Returns the form that an edge with a rule has when it is seen from the lower level `floor`. */
      function shortenEdge(edge: Edge, floor: number): Edge {
        const skipped = floor - label(edge);
        if (skipped > 1) return edge;
        if (skipped === 0) return (edge & all) === 0 ? edge & ~ruleBits : constantOf(edge);
        return rex && floor === 1 && (edge & EL) !== 0 ? edge ^ (COMPLEMENT | EL | EH) : edge & ~all;
      }

      function cross(edge: Edge, _level: number, floor: number, setting: Pattern): Edge {
        if ((edge & ruleBits) === 0) return edge;
        const isLow = (edge & EL) !== 0;
        if ((edge & all) === 0)
          return setting === (isLow ? ALL_HIGH : ALL_LOW) ? shortenEdge(edge, floor) : constantOf(edge);
        return setting === (isLow ? ALL_LOW : ALL_HIGH) ? shortenEdge(edge, floor) : edge & ~ruleBits;
      }

      return {
        skipping: 'varies',
        terminals: [0, complement ? COMPLEMENT : 1 << flagBits],
        node,
        cofactor(edge, level, value) {
          if (label(edge) < level) return cross(edge, level, level - 1, value);
          const takesLow = rex && (edge & SWAP) !== 0 ? value === 1 : value === 0;
          return (takesLow ? lowOf(edge) : highOf(edge)) ^ (edge & COMPLEMENT);
        },
        cross,
        negate: complement ? (edge) => edge ^ COMPLEMENT : undefined,
        edgeText(edge, level) {
          const flags = edge & ((1 << flagBits) - 1);
          const named = `${flags & ALL ? 'A' : 'E'}${flags & EL ? 'L' : 'H'}${constantOf(edge)}`;
          const rule = (flags & ruleBits) !== 0 ? named : label(edge) < level ? 'X' : '';
          return `${rule} ${flagsText(flags & COMPLEMENT, flags & SWAP)}`.trim();
        },
      };
    },
  };
}
