/**
 * Sets of clauses as ZBDDs (Chatalic and Simon, "Multi-Resolution on Compressed Sets of Clauses", in
 * the form of van Dijk, Ehlers and Biere, "Revisiting Decision Diagrams for SAT").
 *
 * Each literal is an element, in the order 1, -1, 2, -2, … from the root. No clause holds both literals
 * of a variable. Conjunction is then `minimalUnion`, and disjunction is `distribute`.
 */
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import type { KernelOptions } from '../../kernel/kernel.ts';
import { type Cnf, distinctLiterals } from '../../problems/cnf.ts';
import { createCofactors, CROSS, DISTRIBUTE, EMPTY_SET, NO_SETS } from './context.ts';
import { createSetForest, type SetForest } from './set-forest.ts';
import { terminalDistribute } from './terminal-cases.ts';

/**
 * A set of clauses, split by the literal that they have of one variable. None of the three parts mentions
 * the variable.
 */
export interface Split {
  readonly positive: Edge;
  readonly negative: Edge;
  readonly neither: Edge;
}

export interface ClauseForest extends SetForest {
  readonly variables: number;
  readonly elementOf: (literal: number) => number;
  readonly literalOf: (element: number) => number;
  /** Tautologies are dropped, but subsumed clauses are kept. */
  readonly ofClauses: (clauses: Cnf['clauses']) => Edge;
  /** Clause distribution: the disjunction of two subsumption-free sets, itself subsumption-free. */
  readonly distribute: (f: Edge, g: Edge) => Edge;
  /**
   * The clauses of the negation of a subsumption-free set: Knuth's cross, which gives the prime
   * implicants as minimal hitting sets, with each literal negated and no contradictory one formed.
   */
  readonly negate: (f: Edge) => Edge;
  readonly split: (f: Edge, variable: number) => Split;
  /** Davis and Putnam's step on a subsumption-free set: all resolvents, and the clauses without the variable. */
  readonly resolve: (split: Split) => Edge;
}

export function createClauseForest(variables: number, options?: KernelOptions): ClauseForest {
  return extendToClauseForest(createSetForest(options), variables);
}

export function extendToClauseForest(forest: SetForest, variables: number): ClauseForest {
  const { node, minimalUnion, subsumedDifference, containing } = forest;
  const { label: top } = forest.store;
  const { find, put } = forest.cache;

  const elementOf = (literal: number) => 2 * (variables - Math.abs(literal)) + (literal > 0 ? 2 : 1);
  const literalOf = (element: number) => (variables - ((element - 1) >> 1)) * (element & 1 ? -1 : 1);
  const { holding, lacking } = createCofactors(forest.store);

  function distribute(f: Edge, g: Edge): Edge {
    const terminal = terminalDistribute(f, g);
    if (terminal !== NO_EDGE) return terminal;
    if (f > g) return distribute(g, f);
    const known = find(DISTRIBUTE, f, g);
    if (known !== NO_EDGE) return known;

    const positive = (Math.max(top(f), top(g)) + 1) & ~1;
    const negative = positive - 1;
    const fRest = lacking(f, positive);
    const gRest = lacking(g, positive);
    const fNeither = lacking(fRest, negative);
    const gNeither = lacking(gRest, negative);
    const neither = distribute(fNeither, gNeither);
    const withNegative = sharing(
      holding(fRest, negative),
      holding(gRest, negative),
      fNeither,
      gNeither,
      neither,
    );
    const withPositive = sharing(holding(f, positive), holding(g, positive), fNeither, gNeither, neither);
    return put(DISTRIBUTE, f, g, node(positive, node(negative, neither, withNegative), withPositive));
  }

  /** Returns the disjunctions that get one literal from `f`, from `g` or from both. */
  function sharing(f: Edge, g: Edge, fNeither: Edge, gNeither: Edge, neither: Edge): Edge {
    const fromOne = minimalUnion(distribute(f, gNeither), distribute(fNeither, g));
    return subsumedDifference(minimalUnion(distribute(f, g), fromOne), neither);
  }

  function negate(f: Edge): Edge {
    if (top(f) === 0) return f === NO_SETS ? EMPTY_SET : NO_SETS;
    const known = find(CROSS, f, NO_EDGE);
    if (known !== NO_EDGE) return known;
    const positive = (top(f) + 1) & ~1;
    const negative = positive - 1;
    const rest = lacking(f, positive);
    const whereFalse = minimalUnion(holding(f, positive), lacking(rest, negative));
    const whereTrue = minimalUnion(holding(rest, negative), lacking(rest, negative));
    const neither = negate(minimalUnion(whereFalse, whereTrue));
    const withNegative = subsumedDifference(negate(whereTrue), neither);
    const withPositive = subsumedDifference(negate(whereFalse), neither);
    return put(CROSS, f, NO_EDGE, node(positive, node(negative, neither, withNegative), withPositive));
  }

  return {
    ...forest,
    variables,
    elementOf,
    literalOf,
    ofClauses: (clauses) =>
      forest.family(
        clauses
          .map((clause) => distinctLiterals(clause)?.map(elementOf))
          .filter((clause) => clause !== undefined),
      ),
    distribute,
    negate,
    split: (f, variable) => ({
      positive: containing(f, elementOf(variable)),
      negative: containing(f, elementOf(-variable)),
      neither: forest.avoiding(f, forest.set([elementOf(variable), elementOf(-variable)])),
    }),
    resolve: ({ positive, negative, neither }) => minimalUnion(neither, distribute(positive, negative)),
  };
}
