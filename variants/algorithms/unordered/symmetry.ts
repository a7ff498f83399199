/**
 * Symmetry-breaking constraints, which some smallest diagram of every function satisfies. They leave the
 * solver far fewer diagrams to refute, but they may rule out every diagram that has more nodes than it
 * needs.
 */
import { type CircuitBuilder, not, type Signal } from '../../problems/circuit.ts';
import { implies } from '../qbf/constraints.ts';
import type { Choices } from './choices.ts';
import { SINKS } from './diagram.ts';
import { areSymmetric, dependsOn, type TruthTable } from './truth-table.ts';

/**
 * No node is redundant or unreachable. None tests the same input as its parent, since the parent's edge
 * could skip it.
 */
function* reductionConstraints(circuit: CircuitBuilder, nodes: readonly Choices[]): Generator<Signal> {
  for (const [at, { labels, edges }] of nodes.entries()) {
    const [low, high] = edges;
    for (const [child, edge] of low.entries()) yield implies(circuit, [edge, high[child]], []);
    const entries = nodes
      .slice(at + 1)
      .map((parent) => ({ parent, into: parent.edges.map((edge) => edge[SINKS + at]) }));
    if (entries.length > 0) yield circuit.or(entries.flatMap(({ into }) => into));
    for (const { parent, into } of entries)
      for (const edge of into)
        for (const [input, label] of labels.entries())
          yield implies(circuit, [edge, parent.labels[input], label], []);
  }
}

/**
 * Nodes are sorted by their later child, then by the edge that leads to it, then by their other child. Any
 * diagram can be sorted so, by repeatedly taking the first node whose children are placed.
 */
function* orderingConstraints(circuit: CircuitBuilder, nodes: readonly Choices[]): Generator<Signal> {
  for (let at = 0; at + 1 < nodes.length; at++) {
    const [node, next] = [nodes[at], nodes[at + 1]];
    const [nextLow, nextHigh] = next.edges;
    for (let later = 1; later < SINKS + at; later++) {
      const beyond = [...nextLow.slice(later + 1), ...nextHigh.slice(later + 1)];
      yield implies(circuit, [node.edges[0][later]], [...beyond, nextLow[later], nextHigh[later]]);
      yield implies(circuit, [node.edges[1][later]], [...beyond, nextHigh[later]]);
      for (const side of [0, 1]) {
        for (let other = 0; other < later; other++) {
          const alike = [node.edges[side][later], node.edges[1 - side][other], next.edges[side][later]];
          if (other > 0) yield implies(circuit, alike, next.edges[1 - side].slice(other));
          for (const [input, label] of node.labels.entries())
            yield implies(circuit, [...alike, next.edges[1 - side][other], label], [not(next.labels[input])]);
        }
      }
    }
  }
}

/**
 * Exactly the inputs that the function depends on are tested. Of two symmetric inputs, the first is tested
 * nearer the root.
 */
function* labelConstraints(
  circuit: CircuitBuilder,
  nodes: readonly Choices[],
  table: TruthTable,
): Generator<Signal> {
  const testsOf = (input: number) => nodes.map(({ labels }) => labels[input]);
  for (let input = 0; 2 ** input < table.length; input++) {
    const isTested = circuit.or(testsOf(input));
    yield dependsOn(table, input) ? isTested : not(isTested);
    let twin = input - 1;
    while (twin >= 0 && !areSymmetric(table, twin, input)) twin--;
    if (twin < 0) continue;
    for (const [at, test] of testsOf(input).entries())
      yield implies(circuit, [test], testsOf(twin).slice(at + 1));
  }
}

export function symmetryBreaking(
  circuit: CircuitBuilder,
  nodes: readonly Choices[],
  table: TruthTable,
): Signal {
  return circuit.and([
    ...reductionConstraints(circuit, nodes),
    ...orderingConstraints(circuit, nodes),
    ...labelConstraints(circuit, nodes, table),
  ]);
}
