/** Finds and evaluates assignments of binary diagrams. An assignment has a bit for each level, from 1. */
import type { Diagrams } from '../../diagrams/arithmetic/diagrams.ts';
import { areEqual, type Diagram } from '../../diagrams/arithmetic/graph.ts';

/** Returns the first assignment on which two unequal functions differ. */
export function firstDifference({ graph, cofactor }: Diagrams, one: Diagram, other: Diagram): Uint8Array {
  const assignment = new Uint8Array(graph.levels + 1);
  for (let level = graph.levels, f = one, g = other; level > 0; level--) {
    assignment[level] = Number(areEqual(cofactor(f, level, 0), cofactor(g, level, 0)));
    [f, g] = [cofactor(f, level, assignment[level]), cofactor(g, level, assignment[level])];
  }
  return assignment;
}

/**
 * Changes `assignment` to the nearest one on which `condition` holds, which is where a generalized
 * cofactor took its value.
 */
export function moveInto(
  { graph, cofactor, constantOf }: Diagrams,
  condition: Diagram,
  assignment: Uint8Array,
): void {
  for (let level = graph.levels, rest = condition; level > 0; level--) {
    if (constantOf(cofactor(rest, level, assignment[level])) === 0n) assignment[level] ^= 1;
    rest = cofactor(rest, level, assignment[level]);
  }
}

export function valueOn(
  { graph, cofactor, constantOf }: Diagrams,
  f: Diagram,
  assignment: Uint8Array,
): bigint {
  for (let level = graph.levels, rest = f; ; rest = cofactor(rest, level, assignment[level--])) {
    const value = constantOf(rest);
    if (value !== undefined) return value;
  }
}
