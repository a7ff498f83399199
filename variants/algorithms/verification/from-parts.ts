/**
 * Hierarchical verification (Lai, Pedram and Vrudhula, Examples 3.8 and 3.9): a part that has been proved
 * is replaced in a larger design by its specification, applied to whatever drives it. Its gates are not
 * read. Unlike the paper, which keeps a part's output as a word, it is split into bits, since wires carry
 * those.
 */
import type { Diagrams } from '../../diagrams/arithmetic/diagrams.ts';
import { createEvaluator } from '../../diagrams/arithmetic/expression.ts';
import type { Diagram } from '../../diagrams/arithmetic/graph.ts';
import { bitsOfValue, valueOfBits } from '../../diagrams/arithmetic/words.ts';
import { isNegated, type Signal, sourceOf } from '../../problems/circuit.ts';
import type { Hierarchy } from '../../problems/design.ts';
import { negate } from './structured.ts';

/** Builds the outputs of the design. It collects garbage, so no earlier diagram is valid afterwards. */
export function outputsFromParts(
  { parts, outputs }: Hierarchy,
  variableOf: readonly number[],
  diagrams: Diagrams,
): Diagram[] {
  const sources = [diagrams.constant(0n), ...variableOf.map(diagrams.variable)];
  const on = (signal: Signal) =>
    isNegated(signal) ? negate(diagrams, sources[sourceOf(signal)]) : sources[sourceOf(signal)];
  for (const { design, inputs } of parts) {
    diagrams.collectGarbage(() => sources);
    const evaluate = createEvaluator(diagrams, ({ system, bits }) =>
      valueOfBits(
        diagrams,
        system,
        bits.map((pin) => on(inputs[pin])),
      ),
    );
    const pins: Diagram[] = [];
    for (const { value, bits } of design.specification.outputs) {
      bitsOfValue(diagrams, evaluate(value), bits.length).forEach((bit, place) => (pins[bits[place]] = bit));
    }
    sources.push(...pins);
  }
  return outputs.map(on);
}
