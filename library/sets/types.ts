import type { Held, Scoped } from '../held.ts';
import type { ByVariable, Variable } from '../variables.ts';
import type { Random, Weights } from '../weights.ts';

/** A family of sets, as a ZBDD. A set is given in any order, and returned in the order of declaration. */
export interface Family extends Held, Iterable<Variable[]> {
  union(other: Family): Family;
  intersection(other: Family): Family;
  difference(other: Family): Family;
  symmetricDifference(other: Family): Family;
  /** Every union of a set of this family with a set of the other. */
  product(other: Family): Family;
  /**
   * Weak division: the sets that are disjoint from each set of `divisor`, and form a set of this family with
   * each. Division by the empty family throws.
   */
  quotient(divisor: Family): Family;
  /** This family without the product of `divisor` and the quotient. */
  remainder(divisor: Family): Family;
  /** The sets that hold the element, each with it removed. */
  onset(element: Variable): Family;
  /** The sets that lack the element. */
  offset(element: Variable): Family;
  /** Removes the element from the sets that hold it, and adds it to the others. */
  change(element: Variable): Family;

  /** The sets that contain no other set of this family. */
  minimal(): Family;
  /** The sets that no other set of this family contains. */
  maximal(): Family;
  /** The minimal sets that share an element with every set of this family. */
  minimalHittingSets(): Family;
  /** The sets that contain some set of `other`. */
  supersetsOf(other: Family): Family;
  /** The sets that some set of `other` contains. */
  subsetsOf(other: Family): Family;
  /** The sets with exactly this many elements. */
  ofSize(size: number): Family;

  /** Takes constant time. */
  equals(other: Family): boolean;
  isEmpty(): boolean;
  has(set: Iterable<Variable>): boolean;
  /** The number of sets. */
  count(): bigint;
  /** The number of nonterminal nodes. */
  size(): number;
  /** The elements that some set holds. */
  support(): Variable[];
  /** The sets. Iterating over the family gives the same. */
  sets(): Generator<Variable[], void>;
  /** The sum of the weights of the sets. The weights of an element are those of lacking it and of holding it. */
  weightedCount(weights?: Weights): number;
  /** Draws a set, if there is one: uniformly, or in proportion to its weight. */
  sample(random?: Random, weights?: Weights): Variable[] | undefined;
  /** A set, if there is one, whose elements cost least. The default cost is 0. */
  cheapest(costs: ByVariable<number>): { cost: number; set: Variable[] } | undefined;

  /** The first element that some set holds. `offset` and `onset` of it are the children of the root. */
  top(): Variable | undefined;
  /** A key for the family. Families that are held together have the same key exactly if they are equal. */
  id(): number;
  /** The nodes in Graphviz's DOT language. */
  toDot(): string;
}

export interface SetForest extends Scoped {
  /** The number of elements. */
  readonly elements: number;
  /** The family of these sets. `[]` is the empty family, and `[[]]` has the empty set alone. */
  family(sets: Iterable<Iterable<Variable>>): Family;
  /** All subsets of these elements, which by default are all. */
  powerSet(elements?: Iterable<Variable>): Family;
  /** Adds an element at the bottom of the order, and returns it. No family changes. */
  addElement(name?: string): Variable;
  /** The elements as they were declared. */
  names(): Variable[];
}
