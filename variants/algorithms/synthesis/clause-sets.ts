/**
 * A formula as a ZBDD of its clauses, as in ZSynth and DPZynth. Projection is resolution. An output is
 * true wherever its negative clauses allow that. A function is substituted for a positive literal
 * directly, and for a negative one through Knuth's cross, so that the result is clauses again.
 */
import { createClauseForest } from '../../diagrams/sets/clause-forest.ts';
import { EMPTY_SET, NO_SETS } from '../../diagrams/sets/context.ts';
import type { Edge } from '../../kernel/edge.ts';
import type { KernelOptions } from '../../kernel/kernel.ts';
import { FALSE, type Signal, TRUE } from '../../problems/circuit.ts';
import { memoize, type Representation } from './representation.ts';

export function clauseSets(variables: number, options?: KernelOptions): Representation {
  const forest = createClauseForest(variables, options);
  const { label: top, low, high } = forest.store;
  const { minimalUnion, literalOf } = forest;
  const variableOf = (f: Edge) => (top(f) === 0 ? variables + 1 : Math.abs(literalOf(top(f))));

  function substitute(root: Edge, functions: ReadonlyMap<number, Edge>): Edge {
    const negated = memoize(forest.negate);
    return memoize<Edge>((f, substituted) => {
      if (top(f) === 0) return f;
      const given = functions.get(variableOf(f));
      const image =
        given === undefined ? forest.set([top(f)]) : literalOf(top(f)) > 0 ? given : negated(given);
      return minimalUnion(substituted(low(f)), forest.distribute(image, substituted(high(f))));
    })(root);
  }

  /** Splits on the top variable. Each count is over all variables, so the count of a cofactor is halved. */
  const countModels = (root: Edge) =>
    memoize<bigint>((f, count) => {
      if (top(f) === 0) return f === NO_SETS ? 1n << BigInt(variables) : 0n;
      const { positive, negative, neither } = forest.split(f, variableOf(f));
      return (count(minimalUnion(positive, neither)) + count(minimalUnion(negative, neither))) >> 1n;
    })(root);

  return {
    ...forest,
    constant: (value) => (value ? NO_SETS : EMPTY_SET),
    ofClauses: (clauses) => forest.minimal(forest.ofClauses(clauses)),
    conjoin: minimalUnion,
    project(f, variable) {
      const split = forest.split(f, variable);
      return { rest: forest.resolve(split), witness: split.negative };
    },
    substitute,
    countModels,
    gatesIn: (graph, signalOf) =>
      memoize<Signal>((f, gateOf) => {
        if (top(f) === 0) return f === NO_SETS ? TRUE : FALSE;
        const literal = signalOf(variableOf(f)) ^ (literalOf(top(f)) < 0 ? 1 : 0);
        return graph.and([gateOf(low(f)), graph.or([literal, gateOf(high(f))])]);
      }),
  };
}
