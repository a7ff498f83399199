/**
 * An order from a circuit's structure (Malik, Wang, Brayton and Sangiovanni-Vincentelli, "Logic
 * Verification Using Binary Decision Diagrams in a Logic Synthesis Environment"): the inputs as a
 * depth-first search from the outputs meets them, the deepest logic first. Inputs that feed the same
 * gates end up near each other.
 */
import { type Circuit, sourceOf } from '../problems/circuit.ts';

/** For each source, the number of gates on the longest path from an input to it. */
export function gateDepths({ inputs, gates }: Circuit): Int32Array {
  const firstGate = inputs.length + 1;
  const depths = new Int32Array(firstGate + gates.length);
  gates.forEach(({ operands }, at) => {
    depths[firstGate + at] =
      1 + operands.reduce((deepest, operand) => Math.max(deepest, depths[sourceOf(operand)]), 0);
  });
  return depths;
}

/** Returns the inputs, numbered from 1, from the top. Those that no output needs come last. */
export function depthFirstOrder(circuit: Circuit): number[] {
  const { inputs, gates, outputs } = circuit;
  const firstGate = inputs.length + 1;
  const depths = gateDepths(circuit);
  const deepestLast = (signals: readonly number[]) =>
    signals
      .map(sourceOf)
      .sort((a, b) => depths[b] - depths[a])
      .reverse();

  const order = new Set<number>();
  const visited = new Uint8Array(depths.length);
  const pending = deepestLast(outputs.map(({ signal }) => signal));
  for (let source = pending.pop(); source !== undefined; source = pending.pop()) {
    if (source === 0 || visited[source] === 1) continue;
    visited[source] = 1;
    if (source < firstGate) order.add(source);
    else for (const operand of deepestLast(gates[source - firstGate].operands)) pending.push(operand);
  }
  for (let input = 1; input < firstGate; input++) order.add(input);
  return [...order];
}
