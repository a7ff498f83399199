import type { Edge } from '../../kernel/edge.ts';
import { type Circuit, FALSE, type Signal } from '../../problems/circuit.ts';
import { GateGraph } from '../../problems/circuits/gate-graph.ts';
import type { Representation } from './representation.ts';
import type { Specification } from './specification.ts';

/** Builds the Skolem functions as one circuit, from the inputs of the specification to its outputs. */
export function skolemCircuit(
  { inputs, outputs }: Specification,
  functions: ReadonlyMap<number, Edge>,
  diagrams: Representation,
): Circuit {
  const graph = new GateGraph();
  const signals = new Map(inputs.map(({ variable }) => [variable, graph.variable()]));
  const signalOf = (variable: number): Signal => signals.get(variable) ?? FALSE;
  const gateOf = diagrams.gatesIn(graph, signalOf);
  for (const [variable, f] of functions) signals.set(variable, gateOf(f));
  return {
    type: 'circuit',
    inputs: inputs.map(({ name }) => name),
    gates: graph.nodes.flatMap(({ type, operands }) => (type === 'variable' ? [] : { type, operands })),
    outputs: outputs.map(({ name, variable }) => ({ name, signal: signalOf(variable) })),
  };
}
