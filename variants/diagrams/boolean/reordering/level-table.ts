/**
 * Swapping adjacent levels in place (Rudell, "Dynamic Variable Ordering for Ordered Binary Decision
 * Diagrams"). That needs a unique table for each variable and a reference count on each node, which would
 * only slow the kernel. So the live nodes are copied here to be reordered, and then copied back.
 *
 * A variable is identified by the level that it had before the reordering. A node knows its variable, not
 * its level, so a swap visits only the upper level, and rewrites only the nodes that depend on the lower
 * one.
 */
import { type Edge, TERMINALS } from '../../../kernel/edge.ts';
import type { NodeStore } from '../../../kernel/node-store.ts';
import type { Kind } from '../rule.ts';
import { findInteractions } from './interactions.ts';
import { createVariableTables } from './variable-tables.ts';

export interface LevelTable {
  readonly levels: number;
  readonly size: () => number;
  readonly sizeOf: (level: number) => number;
  readonly variableAt: (level: number) => number;
  readonly levelOf: (variable: number) => number;
  /** Exchanges the variables at `level` and just below it. */
  readonly swap: (level: number) => void;
  /**
   * Tests whether exchanging the values of those two variables, or their negations, leaves every root
   * unchanged.
   */
  readonly areSymmetric: (level: number) => boolean;
  /** For each level from the top, the level that its variable had before the reordering. */
  readonly formerLevels: () => number[];
  /** Copies the nodes into `store`, and returns the roots as its edges. */
  readonly copyTo: (store: NodeStore) => Edge[];
}

export function createLevelTable(
  kind: Kind,
  source: NodeStore,
  givenRoots: readonly Edge[],
  levels: number,
): LevelTable {
  const { flagBits } = kind;
  const variables = Int32Array.from({ length: levels + 1 }, (_, level) => level);
  const levelsOf = variables.slice();
  const nodes = createVariableTables(flagBits, levels);
  const { low, high, variableOf } = nodes;
  const rule = kind.createRule(
    {
      low,
      high,
      label: (edge) => levelsOf[variableOf(edge)],
      unique: (level, l, h) => nodes.unique(variables[level], l, h),
    },
    levels,
  );
  const { node, cofactor } = rule;

  function copy(
    roots: readonly Edge[],
    from: Pick<NodeStore, 'low' | 'high' | 'extent'>,
    make: (edge: Edge, low: Edge, high: Edge) => Edge,
  ): Edge[] {
    const copies = new Int32Array(from.extent());
    const flags = (1 << flagBits) - 1;
    function copyOf(edge: Edge): Edge {
      const index = edge >>> flagBits;
      if (index < TERMINALS) return edge;
      copies[index] ||= make(edge, copyOf(from.low(edge)), copyOf(from.high(edge)));
      return copies[index] | (edge & flags);
    }
    return roots.map(copyOf);
  }

  const roots = copy(givenRoots, source, (edge, l, h) => nodes.unique(source.label(edge), l, h));
  roots.forEach(nodes.hold);
  // A diagram shows which variables a function depends on only if skipped variables are free.
  const interact = rule.skipping === 'free' ? findInteractions(nodes, roots, levels) : () => true;

  /**
   * Five entries for each node being rewritten: the node, and its cofactors by the upper variable and then
   * the lower.
   */
  const pending: Edge[] = [];

  function swap(level: number): void {
    const [upper, lower] = [variables[level], variables[level - 1]];
    let count = 0;
    if (interact(upper, lower)) {
      for (const parent of nodes.takeParents(upper, lower)) {
        pending[count++] = parent;
        pending[count++] = cofactor(low(parent), level - 1, 0);
        pending[count++] = cofactor(low(parent), level - 1, 1);
        pending[count++] = cofactor(high(parent), level - 1, 0);
        pending[count++] = cofactor(high(parent), level - 1, 1);
      }
    }
    variables[level] = lower;
    variables[level - 1] = upper;
    levelsOf[lower] = level;
    levelsOf[upper] = level - 1;
    for (let at = 0; at < count; at += 5) {
      const newLow = node(level - 1, pending[at + 1], pending[at + 3]);
      nodes.rewrite(pending[at], lower, newLow, node(level - 1, pending[at + 2], pending[at + 4]));
    }
  }

  function areSymmetric(level: number): boolean {
    const [upper, lower] = [variables[level], variables[level - 1]];
    if (nodes.count(upper) === 0 || nodes.count(lower) === 0 || !interact(upper, lower)) return false;
    let [plain, negated] = [true, true];
    let edgesToLower = 0;
    const holdsForAll = nodes.every(upper, (parent) => {
      const [l, h] = [low(parent), high(parent)];
      plain &&= cofactor(l, level - 1, 1) === cofactor(h, level - 1, 0);
      negated &&= cofactor(l, level - 1, 0) === cofactor(h, level - 1, 1);
      edgesToLower += Number(variableOf(l) === lower) + Number(variableOf(h) === lower);
      return plain || negated;
    });
    // An edge that reaches the lower variable while skipping the upper one breaks the symmetry.
    return holdsForAll && nodes.every(lower, (child) => (edgesToLower -= nodes.references(child)) >= 0);
  }

  return {
    levels,
    size: nodes.size,
    sizeOf: (level) => nodes.count(variables[level]),
    variableAt: (level) => variables[level],
    levelOf: (variable) => levelsOf[variable],
    swap,
    areSymmetric,
    formerLevels: () => [...variables.subarray(1)].reverse(),
    copyTo: (store) => copy(roots, nodes, (edge, l, h) => store.unique(levelsOf[variableOf(edge)], l, h)),
  };
}
