import type { Edge } from '../../kernel/edge.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import type { Signal } from '../../problems/circuit.ts';
import type { GateGraph } from '../../problems/circuits/gate-graph.ts';
import type { Cnf } from '../../problems/cnf.ts';

/**
 * The operations that synthesis needs of a diagram. Edges stay valid until `collect` is called without
 * them.
 */
export interface Representation extends Omit<Kernel, 'store' | 'cache'> {
  readonly constant: (value: boolean) => Edge;
  readonly ofClauses: (clauses: Cnf['clauses']) => Edge;
  readonly conjoin: (f: Edge, g: Edge) => Edge;
  /**
   * Projects the variable out of `f`. The witness is a value for the variable that satisfies `f` wherever
   * some value does.
   */
  readonly project: (f: Edge, variable: number) => { rest: Edge; witness: Edge };
  /** Substitutes functions for some variables of `f`. No function may depend on any of those variables. */
  readonly substitute: (f: Edge, functions: ReadonlyMap<number, Edge>) => Edge;
  /** Counts over all variables. */
  readonly countModels: (f: Edge) => bigint;
  /** Translates diagrams into gates of `graph`, each node once. */
  readonly gatesIn: (graph: GateGraph, signalOf: (variable: number) => Signal) => (f: Edge) => Signal;
}

/** Memoizes a recursion on diagrams, so that it visits each edge once. */
export function memoize<Value>(compute: (f: Edge, recur: (f: Edge) => Value) => Value): (f: Edge) => Value {
  const known = new Map<Edge, Value>();
  return function recur(f) {
    const value = known.get(f) ?? compute(f, recur);
    known.set(f, value);
    return value;
  };
}
