/**
 * Complement and swap flags on quasi-reduced or fully reduced diagrams (Minato, Ishiura and Yajima,
 * "Shared Binary Decision Diagram with Attributed Edges for Efficient Boolean Function Manipulation").
 *
 * A complement flag negates the function of a node, and a swap flag negates its variable. Of the up to
 * four nodes that the flags turn into each other one is stored: its low edge has no complement flag,
 * and its edges are the lesser pair. Where swapping gives the same pair, the swap flag stays off.
 */
import type { Edge } from '../../../kernel/edge.ts';
import { COMPLEMENT, crossFreely, type Kind, type RuleStore } from '../rule.ts';

/** Finds or creates the normalized form of a node. A flag that the kind lacks is passed as 0. */
export function normalizer({ unique }: RuleStore, complement: number, swap: number) {
  function plain(level: number, low: Edge, high: Edge): Edge {
    const flag = low & complement;
    return unique(level, low ^ flag, high ^ flag) | flag;
  }
  function swapped(level: number, low: Edge, high: Edge): Edge {
    const first = low & ~complement;
    const second = high & ~complement;
    return second < first ? plain(level, high, low) | swap : plain(level, low, high);
  }
  return { plain, swapped: swap === 0 ? plain : swapped };
}

export function withFlags(
  skipping: 'none' | 'free',
  flags: { complement: boolean; swap: boolean },
): Omit<Kind, 'name' | 'summary'> {
  const complement = flags.complement ? COMPLEMENT : 0;
  const swap = flags.swap ? complement + 1 : 0;
  const flagBits = Number(flags.complement) + Number(flags.swap);
  const dropsRedundant = skipping === 'free';
  return {
    flagBits,
    swapsLevels: !flags.swap,
    createRule(store) {
      const { label, low, high } = store;
      const stored = normalizer(store, complement, swap).swapped;
      return {
        skipping,
        terminals: [0, flags.complement ? COMPLEMENT : 1 << flagBits],
        node: (level, low, high) => (dropsRedundant && low === high ? low : stored(level, low, high)),
        cofactor(edge, level, value) {
          if (label(edge) < level) return edge;
          const takesLow = (value === 0) === ((edge & swap) === 0);
          return (takesLow ? low(edge) : high(edge)) ^ (edge & complement);
        },
        cross: crossFreely,
        negate: flags.complement ? (edge) => edge ^ COMPLEMENT : undefined,
        edgeText: (edge) => flagsText(edge & complement, edge & swap),
      };
    },
  };
}

export const flagsText = (complement: number, swap: number): string =>
  (complement ? 'c' : '') + (swap ? 's' : '');
