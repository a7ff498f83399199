import { type Edge, TERMINALS } from '../../../kernel/edge.ts';
import type { VariableTables } from './variable-tables.ts';

/** Beyond this many variables the interaction matrix would cost more than it saves. */
const MAX_VARIABLES = 4096;

/**
 * Builds a test of whether some root depends on both variables. Swapping two that do not interact changes
 * no node.
 */
export function findInteractions(
  nodes: VariableTables,
  roots: readonly Edge[],
  variables: number,
): (a: number, b: number) => boolean {
  if (variables > MAX_VARIABLES) return () => true;
  const matrix = new Uint8Array((variables + 1) ** 2);
  const lastSeenFrom = new Int32Array(nodes.extent());
  roots.forEach((root, at) => {
    // A root inside an earlier one adds nothing.
    if (lastSeenFrom[nodes.index(root)] !== 0) return;
    const support = new Set<number>();
    const pending = [root];
    for (let edge = pending.pop(); edge !== undefined; edge = pending.pop()) {
      if (nodes.index(edge) < TERMINALS || lastSeenFrom[nodes.index(edge)] === at + 1) continue;
      lastSeenFrom[nodes.index(edge)] = at + 1;
      support.add(nodes.variableOf(edge));
      pending.push(nodes.low(edge), nodes.high(edge));
    }
    for (const a of support) for (const b of support) matrix[a * (variables + 1) + b] = 1;
  });
  return (a, b) => matrix[a * (variables + 1) + b] === 1;
}
