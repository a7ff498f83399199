import type { Held, Scoped } from '../held.ts';
import type { ByVariable, Variable } from '../variables.ts';
import type { Random, Weights } from '../weights.ts';

export type BooleanKind =
  | `${'' | 'c' | 's' | 'cs'}${'qbdd' | 'fbdd'}`
  | 'zbdd'
  | 'esrbdd'
  | 'cesrbdd'
  | 'rexbdd'
  | 'tagged-fz'
  | 'tagged-zf'
  | 'chain-fbdd'
  | 'chain-zbdd';

/**
 * A Boolean function of all the variables of its forest. An assignment is a list of their values, in the order
 * in which the variables were declared.
 */
export interface Diagram extends Held {
  not(): Diagram;
  and(other: Diagram): Diagram;
  or(other: Diagram): Diagram;
  xor(other: Diagram): Diagram;
  implies(other: Diagram): Diagram;
  iff(other: Diagram): Diagram;
  /** Returns the if-then-else function with this diagram as the condition. */
  ite(then: Diagram, otherwise: Diagram): Diagram;
  restrict(variable: Variable, value: boolean): Diagram;
  /** Returns this function with `replacement` substituted for `variable`. */
  compose(variable: Variable, replacement: Diagram): Diagram;
  /** Replaces each key by its variable, all at once: `{ a: 'b', b: 'a' }` exchanges the two. */
  rename(renaming: ByVariable<Variable>): Diagram;
  /** Replaces each key by its function or constant, all at once. */
  substitute(replacements: ByVariable<Diagram | boolean>): Diagram;
  exists(variables: Iterable<Variable>): Diagram;
  forall(variables: Iterable<Variable>): Diagram;
  /** Computes `and` followed by `exists`, without building the conjunction. */
  andExists(other: Diagram, variables: Iterable<Variable>): Diagram;

  /** Takes constant time. */
  equals(other: Diagram): boolean;
  isTrue(): boolean;
  isFalse(): boolean;
  /** The number of satisfying assignments. */
  count(): bigint;
  /** The number of nonterminal nodes. */
  size(): number;
  /** The variables that the function depends on, as they were declared. */
  support(): Variable[];
  /** `assignment[0]` is the value of variable 1. By name, it needs only the variables of the support. */
  evaluate(assignment: readonly boolean[] | ByVariable<boolean>): boolean;
  /** The satisfying assignments, in lexicographic order from the top variable. */
  assignments(): Generator<boolean[], void>;
  /** The first satisfying assignment, if there is one. */
  pick(): boolean[] | undefined;
  /** The sum, over the satisfying assignments, of the product of the weights of their values. */
  weightedCount(weights?: Weights): number;
  /** Draws a satisfying assignment, if there is one: uniformly, or in proportion to its weight. */
  sample(random?: Random, weights?: Weights): boolean[] | undefined;
  /** A satisfying assignment, if there is one, whose true variables cost least. The default cost is 0. */
  cheapest(costs: ByVariable<number>): { cost: number; assignment: boolean[] } | undefined;

  /** The first variable in the order that the function depends on, or undefined for a constant. */
  top(): Variable | undefined;
  /** The function where the top variable is false. It throws on a constant. */
  low(): Diagram;
  /** The function where the top variable is true. It throws on a constant. */
  high(): Diagram;
  /**
   * A key for the function. Diagrams that are held together have the same key exactly if they are equal.
   * `reorder` and `addVariable` change the keys.
   */
  id(): number;
  /** The nodes as they are stored, in Graphviz's DOT language. */
  toDot(): string;
}

/** Some diagrams, with or without names. */
export type Diagrams = readonly Diagram[] | Readonly<Record<string, Diagram>>;

export interface BooleanForest extends Scoped {
  /** The number of variables. */
  readonly variables: number;
  constant(value: boolean): Diagram;
  variable(variable: Variable): Diagram;
  /** Adds a variable at the bottom of the order, and returns its diagram. No held diagram depends on it. */
  addVariable(name?: string): Diagram;
  /** The variables as they were declared, which is the order of the values in an assignment. */
  names(): Variable[];
  /** Gives each value of an assignment its variable as a key. */
  byName(assignment: readonly boolean[]): Record<Variable, boolean>;
  /** The variables, from the top. */
  order(): Variable[];
  /**
   * Sifts to make the held diagrams smaller, or takes the given order of all variables. Every held diagram
   * keeps its function.
   */
  reorder(order?: Iterable<Variable>): void;
  /** The number of nonterminal nodes of these diagrams together. */
  size(diagrams: Diagrams): number;
  toDot(diagrams: Diagrams): string;
  /** Returns the text of a DDDMP file. */
  save(diagrams: Diagrams): string;
  /**
   * Builds the diagrams of a DDDMP text. Variables are matched by name if both sides have names, and else by
   * number. A forest without variables takes those of the text, in their order. Bad text throws `InputError`.
   */
  load(text: string): Diagram[];
}
