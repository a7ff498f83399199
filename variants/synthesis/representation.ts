import type { Edge } from '../kernel/edge.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Signal } from '../problems/circuit.ts';
import type { Cnf } from '../problems/cnf.ts';
import type { GateGraph } from '../qbf/gate-graph.ts';

/** What synthesis needs of a diagram. Edges stay valid until `collect` is called without them. */
export interface Representation extends Omit<Kernel, 'store' | 'cache'> {
  readonly constant: (value: boolean) => Edge;
  readonly ofClauses: (clauses: Cnf['clauses']) => Edge;
  readonly conjoin: (f: Edge, g: Edge) => Edge;
  /** `f` with the variable projected out, and a value for it that satisfies `f` wherever some value does. */
  readonly project: (f: Edge, variable: number) => { rest: Edge; witness: Edge };
  /** `f` with functions in the place of some variables. Each of them is free of all those variables. */
  readonly substitute: (f: Edge, functions: ReadonlyMap<number, Edge>) => Edge;
  /** Over all variables. */
  readonly countModels: (f: Edge) => bigint;
  /** Translates diagrams into gates of `graph`, each node once. */
  readonly gatesIn: (graph: GateGraph, signalOf: (variable: number) => Signal) => (f: Edge) => Signal;
}

/** A recursion on diagrams that visits each edge once. */
export function memoize<Value>(compute: (f: Edge, recur: (f: Edge) => Value) => Value): (f: Edge) => Value {
  const known = new Map<Edge, Value>();
  return function recur(f) {
    const value = known.get(f) ?? compute(f, recur);
    known.set(f, value);
    return value;
  };
}
