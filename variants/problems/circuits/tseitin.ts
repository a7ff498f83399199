/** Tseitin's translation: a variable for each gate, and clauses that tie it to its operands. */
import { FALSE, isNegated, not, type Signal, sourceOf, TRUE } from '../circuit.ts';
import type { Cnf } from '../cnf.ts';
import { createQbf, exists, type Qbf } from '../qbf.ts';
import { GateGraph } from './gate-graph.ts';

export interface ClauseSink {
  addVariable(): number;
  addClause(clause: readonly number[]): void;
}

export class Tseitin {
  /** The graph's variables that have been translated: each source, with its variable in the sink. */
  readonly inputs: [source: number, variable: number][] = [];
  readonly #graph: GateGraph;
  readonly #sink: ClauseSink;
  readonly #variables = new Map<number, number>();
  readonly #asserted = new Set<Signal>([TRUE]);

  constructor(graph: GateGraph, sink: ClauseSink) {
    this.#graph = graph;
    this.#sink = sink;
  }

  /** Conjunctions and clauses at the top need no variable, so a CNF stays as it is. */
  assert(signal: Signal): void {
    if (this.#asserted.has(signal)) return;
    this.#asserted.add(signal);
    const { type, operands } = this.#graph.nodes[sourceOf(signal)];
    if (signal === FALSE) this.#sink.addClause([]);
    else if (type !== 'and') this.#sink.addClause([this.literalOf(signal)]);
    else if (isNegated(signal)) this.#sink.addClause(operands.map((operand) => this.literalOf(not(operand))));
    else for (const operand of operands) this.assert(operand);
  }

  /** The stack is explicit, since a chain of gates may be as long as a file. */
  literalOf(signal: Signal): number {
    const pending = [sourceOf(signal)];
    for (let source = pending.at(-1); source !== undefined; source = pending.at(-1)) {
      const depth = pending.length;
      if (!this.#variables.has(source)) {
        for (const operand of this.#graph.nodes[source].operands)
          if (!this.#variables.has(sourceOf(operand))) pending.push(sourceOf(operand));
        if (pending.length === depth) this.#define(source);
      }
      if (pending.length === depth) pending.pop();
    }
    return this.#known(signal);
  }

  #known(signal: Signal): number {
    return (this.#variables.get(sourceOf(signal)) ?? 0) * (isNegated(signal) ? -1 : 1);
  }

  #define(source: number): void {
    const sink = this.#sink;
    const { type, operands } = this.#graph.nodes[source];
    const literals = operands.map((operand) => this.#known(operand));
    const gate = sink.addVariable();
    this.#variables.set(source, gate);
    if (source === sourceOf(FALSE)) sink.addClause([-gate]);
    else if (type === 'variable') this.inputs.push([source, gate]);
    else if (type === 'and') {
      for (const literal of literals) sink.addClause([-gate, literal]);
      sink.addClause([gate, ...literals.map((literal) => -literal)]);
    } else {
      const [condition, then, otherwise] = literals;
      for (const sign of [1, -1]) {
        sink.addClause([-condition, sign * then, -sign * gate]);
        sink.addClause([condition, sign * otherwise, -sign * gate]);
      }
    }
  }
}

/**
 * Converts the matrix to CNF. The variables keep their numbers, and the gates become innermost
 * existentials.
 */
export function toClausalQbf({ prefix, matrix }: Qbf): Qbf<Cnf> {
  if (matrix.type === 'cnf') return { type: 'qbf', prefix, matrix };
  const graph = new GateGraph();
  const clauses: (readonly number[])[] = [];
  const variables: number[] = [];
  const tseitin = new Tseitin(graph, {
    addVariable: () => variables.push(variables.length + 1),
    addClause: (clause) => void clauses.push(clause),
  });
  const inputs = matrix.inputs.map(() => graph.variable());
  for (const input of inputs) tseitin.literalOf(input);
  tseitin.assert(graph.add(matrix, inputs)[0]);
  const cnf: Cnf = { type: 'cnf', variables: variables.length, clauses };
  return createQbf([...prefix, exists(variables.slice(inputs.length))], cnf);
}
