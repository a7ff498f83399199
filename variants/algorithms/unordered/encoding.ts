/**
 * "Has this function a BDD of N nodes?" as a QBF (Janota, "On Unordered BDDs and Quantified Boolean
 * Formulas"): there are a label and two edges for each node, such that for all inputs the last node has
 * the value of the function. Edges lead only to earlier nodes, so there is no cycle.
 *
 * The paper defines the value of a node by gates. With `values: 'clauses'` it is a variable of a third
 * block, tied to the chosen child by clauses, which propagate in both directions and need no gates.
 */
import {
  type Circuit,
  CircuitBuilder,
  FALSE,
  not,
  type Signal,
  sourceOf,
  TRUE,
} from '../../problems/circuit.ts';
import { createQbf, exists, forall, type Qbf } from '../../problems/qbf.ts';
import { equalIf, exactlyOne } from '../qbf/constraints.ts';
import type { Choices } from './choices.ts';
import { type Diagram, SINKS } from './diagram.ts';
import { symmetryBreaking } from './symmetry.ts';
import { buildTruthTable } from './truth-table.ts';

export interface Style {
  readonly breaksSymmetry: boolean;
  readonly values: 'clauses' | 'gates';
}

export interface Encoding {
  /** The variables are numbered in the order of the prefix. */
  readonly qbf: Qbf<Circuit>;
  /** Returns the diagram that these values of the outermost block describe. */
  readonly decode: (move: readonly boolean[]) => Diagram;
}

function copyCircuit(target: Circuit, circuit: CircuitBuilder, inputs: readonly Signal[]): Signal {
  const signals = [FALSE, ...inputs];
  const own = (signal: Signal) => signals[sourceOf(signal)] ^ (signal & 1);
  for (const gate of target.gates) {
    const operands = gate.operands.map(own);
    signals.push(
      gate.type === 'ite' ? circuit.ite(operands[0], operands[1], operands[2]) : circuit[gate.type](operands),
    );
  }
  return own(target.outputs[0].signal);
}

function valueByGates(circuit: CircuitBuilder, nodes: readonly Choices[], inputs: readonly Signal[]): Signal {
  const chosen = (choices: readonly Signal[], among: readonly Signal[]) =>
    circuit.or(choices.map((choice, at) => circuit.and([choice, among[at]])));
  const values = [FALSE, TRUE];
  for (const { labels, edges } of nodes)
    values.push(circuit.ite(chosen(labels, inputs), chosen(edges[1], values), chosen(edges[0], values)));
  return values[values.length - 1];
}

/** `tested` holds the value of each node's input, and `results` holds each node's own value. */
function valuesByClauses(
  circuit: CircuitBuilder,
  nodes: readonly Choices[],
  inputs: readonly Signal[],
  [tested, results]: readonly (readonly Signal[])[],
): Signal[] {
  const values = [FALSE, TRUE, ...results];
  return nodes.flatMap(({ labels, edges }, at) => [
    ...labels.map((label, input) => equalIf(circuit, [label], tested[at], inputs[input])),
    ...[not(tested[at]), tested[at]].flatMap((isTaken, side) =>
      edges[side].map((edge, child) => equalIf(circuit, [edge, isTaken], results[at], values[child])),
    ),
  ]);
}

/** `target` must have one output, and `size` must be at least 1. */
export function encode(target: Circuit, size: number, style: Style): Encoding {
  const circuit = new CircuitBuilder();
  const declare = (length: number, name: string) =>
    Array.from({ length }, (_, at) => circuit.input(`${name}_${at}`));
  const nodes = Array.from({ length: size }, (_, at) => ({
    labels: declare(target.inputs.length, `label${SINKS + at}`),
    edges: ['low', 'high'].map((side) => declare(SINKS + at, `${side}${SINKS + at}`)),
  }));
  const lists = nodes.flatMap(({ labels, edges }) => [labels, ...edges]);
  const inputs = declare(target.inputs.length, 'input');
  const inner = style.values === 'clauses' ? ['tested', 'value'].map((name) => declare(size, name)) : [];

  const wanted = copyCircuit(target, circuit, inputs);
  const root = inner.at(1)?.at(-1) ?? valueByGates(circuit, nodes, inputs);
  const constraints = [
    ...lists.map((choices) => exactlyOne(circuit, choices)),
    style.breaksSymmetry ? symmetryBreaking(circuit, nodes, buildTruthTable(target)) : TRUE,
    ...(style.values === 'clauses' ? valuesByClauses(circuit, nodes, inputs, inner) : []),
    not(circuit.xor([root, wanted])),
  ];
  circuit.output('matrix', circuit.and(constraints));
  const blocks = [
    exists(lists.flat().map(sourceOf)),
    forall(inputs.map(sourceOf)),
    exists(inner.flat().map(sourceOf)),
  ];
  return {
    qbf: createQbf(blocks, circuit.build()),
    decode(move) {
      const pick = (choices: readonly Signal[]) => choices.findIndex((choice) => move[sourceOf(choice) - 1]);
      return {
        root: SINKS + size - 1,
        nodes: nodes.map(({ labels, edges }) => ({
          input: pick(labels),
          low: pick(edges[0]),
          high: pick(edges[1]),
        })),
      };
    },
  };
}
