/**
 * Builds a vtree from the structure of a circuit. A search from the outputs, the deepest logic first,
 * gives each gate the subtree of the inputs that it is the first to reach. Of two subtrees the one with
 * fewer variables goes to the left, since primes cost more than subs.
 */
import { gateDepths } from '../../../orders/depth-first.ts';
import { type Circuit, sourceOf } from '../../../problems/circuit.ts';
import { balanced, EMPTY, joinShapes, type Shape, variablesUpTo } from './shape.ts';

interface Part {
  readonly shape: Shape;
  readonly width: number;
}

const NOTHING: Part = { shape: EMPTY, width: 0 };

const mergeParts = (earlier: Part, later: Part): Part => ({
  shape:
    later.width < earlier.width
      ? joinShapes(later.shape, earlier.shape)
      : joinShapes(earlier.shape, later.shape),
  width: earlier.width + later.width,
});

export function buildCircuitVtree(circuit: Circuit): Shape {
  const { inputs, gates, outputs } = circuit;
  const firstGate = inputs.length + 1;
  const depths = gateDepths(circuit);
  const visited = new Uint8Array(depths.length);

  const partOfAll = (signals: readonly number[]): Part =>
    signals
      .map(sourceOf)
      .sort((a, b) => depths[b] - depths[a])
      .reduce((part, source) => mergeParts(part, partOf(source)), NOTHING);

  function partOf(source: number): Part {
    if (source === 0 || visited[source] === 1) return NOTHING;
    visited[source] = 1;
    return source < firstGate ? { shape: source, width: 1 } : partOfAll(gates[source - firstGate].operands);
  }

  const { shape } = partOfAll(outputs.map(({ signal }) => signal));
  return joinShapes(balanced(variablesUpTo(inputs.length).filter((input) => visited[input] === 0)), shape);
}
