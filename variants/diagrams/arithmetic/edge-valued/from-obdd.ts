/** Converts an OBDD to an EVBDD, node for node (Lai, Pedram and Vrudhula, section 2.3, Algorithm A). */
import type { Edge } from '../../../kernel/edge.ts';
import type { Forest } from '../../boolean/forest.ts';
import { ZERO } from '../arithmetic-store.ts';
import type { Diagram } from '../graph.ts';
import type { Recursion } from './recursion.ts';

/** `obdds` is of the kind `fbdd`, over the same variables in the same order. */
export function fromObdds(
  { result, constant, setBranch, reduce }: Recursion,
  obdds: Forest,
  roots: readonly Edge[],
): Diagram[] {
  const converted = new Map<Edge, Diagram>([
    [obdds.constant(false), { constant: 0, node: ZERO }],
    [obdds.constant(true), { constant: 1, node: ZERO }],
  ]);

  function convert(edge: Edge, seenFrom: number): Diagram {
    const known = converted.get(edge);
    if (known !== undefined) return known;
    let level = seenFrom;
    while (obdds.cofactor(edge, level, 0) === edge) level--;
    for (const branch of [0, 1] as const) {
      const below = convert(obdds.cofactor(edge, level, branch), level - 1);
      setBranch(level, branch, result(below.constant, below.node));
    }
    const diagram = { node: reduce(level), constant: constant() };
    converted.set(edge, diagram);
    return diagram;
  }

  return roots.map((root) => convert(root, obdds.variables));
}
