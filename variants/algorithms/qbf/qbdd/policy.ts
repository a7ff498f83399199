/**
 * The models found so far, as a BDD in the order of the prefix, with existential reduction: a node of
 * an existential variable that has the child 1 is 1 itself. Every path to 1 is therefore a position that
 * the existential player wins, and the root is 1 once the models hold a total policy.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import type { Kernel } from '../../../kernel/kernel.ts';

const ZERO: Edge = 0;
const ONE: Edge = 1;
const OR = 1;

export interface Policy {
  /** The literals of a cube must be in the order of their variables. */
  readonly add: (cube: readonly number[]) => void;
  readonly isTotal: () => boolean;
  /** Returns the literals of an added cube that the diagram still needs to reach 1. */
  readonly needed: (cube: readonly number[]) => number[];
}

export function createPolicy(kernel: Kernel, isUniversal: Uint8Array): Policy {
  const { label: levelOf, low, high, unique } = kernel.store;
  const { find, put } = kernel.cache;
  /** A variable's level is `height` minus its number, and vice versa. */
  const height = isUniversal.length;
  let root = ZERO;

  function node(level: number, lowEdge: Edge, highEdge: Edge): Edge {
    if (lowEdge === highEdge) return lowEdge;
    const isWon = isUniversal[height - level] === 0 && (lowEdge === ONE || highEdge === ONE);
    return isWon ? ONE : unique(level, lowEdge, highEdge);
  }

  function or(f: Edge, g: Edge): Edge {
    if (f === ZERO || g === ONE || f === g) return g;
    if (g === ZERO || f === ONE) return f;
    if (levelOf(f) < levelOf(g)) return or(g, f);
    const known = find(OR, f, g);
    if (known !== NO_EDGE) return known;
    const isShared = levelOf(f) === levelOf(g);
    return put(
      OR,
      f,
      g,
      node(levelOf(f), or(low(f), isShared ? low(g) : g), or(high(f), isShared ? high(g) : g)),
    );
  }

  return {
    add(cube) {
      if (kernel.collectionIsDue()) kernel.collect([root]);
      const path = cube.reduceRight(
        (rest, literal) =>
          literal > 0 ? node(height - literal, ZERO, rest) : node(height + literal, rest, ZERO),
        ONE,
      );
      root = or(root, path);
    },
    isTotal: () => root === ONE,
    needed(cube) {
      const literals = new Set(cube);
      const tested = new Set<number>();
      const reached = new Set([root]);
      for (const edge of reached) {
        if (levelOf(edge) === 0) continue;
        const variable = height - levelOf(edge);
        tested.add(variable);
        if (!literals.has(variable)) reached.add(low(edge));
        if (!literals.has(-variable)) reached.add(high(edge));
      }
      return cube.filter((literal) => tested.has(Math.abs(literal)));
    },
  };
}
