/**
 * Tagged edges (van Dijk, Wille and Meolic, "Tagged BDDs: Combining Reduction Rules from Different
 * Decision Diagram Types"). An edge skips two runs of levels: one rule holds from its source down to its
 * tag, and the other from there to its node. A lower run cannot continue above an upper one, so in that
 * case a node that the upper rule would remove is kept.
 *
 * The tag is stored as the length of the lower run. A length that the edge has no room for is kept in a
 * slot of its own between the edge and its node. Such slots are not nodes, but count toward the peak.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { ALL_LOW, type Kind, type Pattern } from '../rule.ts';

const FLAG_BITS = 6;
const FAR = (1 << FLAG_BITS) - 1;
const FALSE = 0;

/** `upper` is the rule of the upper run; the lower run has the other. */
export function withTags(upper: 'free' | 'zero'): Omit<Kind, 'name' | 'summary'> {
  const upperIsFree = upper === 'free';
  /** The high child that makes a node redundant under each rule. */
  const upperHigh = (low: Edge): Edge => (upperIsFree ? low : FALSE);
  const lowerHigh = (low: Edge): Edge => (upperIsFree ? FALSE : low);

  return {
    flagBits: FLAG_BITS,
    createRule({ unique, label, low: lowOf, high: highOf }) {
      // A far tag is the label of a slot whose low edge is the target. Its high edge is one that no node has.
      const target = (edge: Edge): Edge => ((edge & FAR) === FAR ? lowOf(edge) : edge & ~FAR);
      const tagOf = (edge: Edge): number => ((edge & FAR) === FAR ? label(edge) : label(edge) + (edge & FAR));
      function withTag(node: Edge, tag: number): Edge {
        const run = tag - label(node);
        return run < FAR ? node | run : unique(tag, node, node | FAR) | FAR;
      }

      /** Extends `edge`, seen from `floor`, by a lower run that reaches up to `level`. */
      function underLowerRun(edge: Edge, floor: number, level: number): Edge {
        return withTag(tagOf(edge) === floor ? target(edge) : unique(floor, edge, upperHigh(edge)), level);
      }

      function cross(edge: Edge, level: number, floor: number, setting: Pattern): Edge {
        const isUpper = tagOf(edge) < level;
        if (isUpper !== upperIsFree && setting !== ALL_LOW) return FALSE;
        if (isUpper) return edge;
        const node = target(edge);
        const isKeptRedundant = floor > 0 && floor === label(node) && highOf(node) === upperHigh(lowOf(node));
        return isKeptRedundant ? lowOf(node) : withTag(node, floor);
      }

      const levelOf = (edge: Edge) => label(target(edge));
      return {
        skipping: 'varies',
        terminals: [FALSE, 1 << FLAG_BITS],
        node(level, low, high) {
          if (high === upperHigh(low)) return low;
          return high === lowerHigh(low) ? underLowerRun(low, level - 1, level) : unique(level, low, high);
        },
        cofactor(edge, level, value) {
          if ((edge & FAR) !== 0 || label(edge) < level) return cross(edge, level, level - 1, value);
          return value === 0 ? lowOf(edge) : highOf(edge);
        },
        cross,
        target,
        levelOf,
        floor: (edge, level) => (tagOf(edge) < level ? tagOf(edge) : levelOf(edge)),
        span(level, floor, allLow, mixed, allHigh) {
          const isLowerRun = mixed === allHigh && mixed === lowerHigh(allLow) && allLow !== FALSE;
          return isLowerRun ? underLowerRun(allLow, floor, level) : NO_EDGE;
        },
        edgeText(edge, level) {
          const runs = [level - tagOf(edge), tagOf(edge) - levelOf(edge)];
          const names = upperIsFree ? 'XZ' : 'ZX';
          return edge === FALSE
            ? ''
            : runs.flatMap((run, at) => (run === 0 ? [] : `${names[at]}${run}`)).join(' ');
        },
      };
    },
  };
}
