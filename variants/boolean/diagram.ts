/**
 * Diagrams for the library's users. Unlike a bare edge, a `Diagram` is never collected while its
 * holder can still reach it, and it knows its forest, so mixing two forests is an error.
 */
import type { Edge } from '../kernel/edge.ts';
import type { KernelOptions } from '../kernel/kernel.ts';
import { createForest, type Forest, MAX_VARIABLES } from './forest.ts';
import { kinds } from './kinds/index.ts';

/** A Boolean function of all the variables of its forest. Variables count from 1, at the top. */
export interface Diagram {
  not(): Diagram;
  and(other: Diagram): Diagram;
  or(other: Diagram): Diagram;
  xor(other: Diagram): Diagram;
  /** If this, then `then`, else `otherwise`. */
  ite(then: Diagram, otherwise: Diagram): Diagram;
  restrict(variable: number, value: boolean): Diagram;
  /** This function with `replacement` in the place of `variable`. */
  compose(variable: number, replacement: Diagram): Diagram;
  exists(variables: readonly number[]): Diagram;
  forall(variables: readonly number[]): Diagram;
  /** `and` followed by `exists`, without building the conjunction. */
  andExists(other: Diagram, variables: readonly number[]): Diagram;
  /** Takes constant time. */
  equals(other: Diagram): boolean;
  /** The number of satisfying assignments. */
  count(): bigint;
  /** The number of nonterminal nodes. */
  size(): number;
  /** `assignment[0]` is the value of variable 1. */
  evaluate(assignment: readonly boolean[]): boolean;
  /** The satisfying assignments, in lexicographic order. */
  assignments(): Generator<boolean[], void>;
  /** The first satisfying assignment, if there is one. */
  pick(): boolean[] | undefined;
  /** Frees its nodes for reuse now, instead of when JavaScript collects it. It cannot be used again. */
  release(): void;
}

export interface BooleanForest {
  readonly variables: number;
  constant(value: boolean): Diagram;
  variable(variable: number): Diagram;
}

/** What the diagrams of one forest share. */
interface Owner {
  readonly forest: Forest;
  readonly held: Set<{ readonly edge: Edge }>;
  readonly finalizer: FinalizationRegistry<{ readonly edge: Edge }>;
}

/** `kind` is the name of a variant, such as `cfbdd` or `zbdd`. */
export function createBooleanForest(kind: string, variables: number, options?: KernelOptions): BooleanForest {
  const found = kinds.find(({ name }) => name === kind);
  if (found === undefined) {
    throw new RangeError(`unknown kind "${kind}"; there are: ${kinds.map(({ name }) => name).join(', ')}`);
  }
  if (!Number.isInteger(variables) || variables < 0 || variables > MAX_VARIABLES) {
    throw new RangeError(`a forest has 0 to ${MAX_VARIABLES} variables, not ${variables}`);
  }
  const held: Owner['held'] = new Set();
  const forest = createForest(found, variables, options);
  const owner: Owner = { forest, held, finalizer: new FinalizationRegistry((root) => held.delete(root)) };
  return {
    variables,
    constant: (value) => new Handle(owner, forest.constant(value)),
    variable: (variable) => new Handle(owner, forest.cube([checked(forest, variable)])),
  };
}

function checked({ variables }: Forest, variable: number): number {
  if (Number.isInteger(variable) && variable >= 1 && variable <= variables) return variable;
  throw new RangeError(`the variables of this forest are 1 to ${variables}, not ${variable}`);
}

class Handle implements Diagram {
  readonly #owner: Owner;
  readonly #forest: Forest;
  readonly #root: { readonly edge: Edge };

  constructor(owner: Owner, edge: Edge) {
    this.#owner = owner;
    this.#forest = owner.forest;
    this.#root = { edge };
    owner.held.add(this.#root);
    owner.finalizer.register(this, this.#root);
    if (owner.forest.collectionIsDue()) owner.forest.collect(Array.from(owner.held, (root) => root.edge));
  }

  get #edge(): Edge {
    if (!this.#owner.held.has(this.#root)) throw new Error('this diagram was released');
    return this.#root.edge;
  }

  #edgeOf(other: Diagram): Edge {
    if (other instanceof Handle && other.#owner === this.#owner) return other.#edge;
    throw new TypeError('expected a diagram of the same forest');
  }

  #hold(edge: Edge): Diagram {
    return new Handle(this.#owner, edge);
  }

  #checked(variables: readonly number[]): number[] {
    return variables.map((variable) => checked(this.#forest, variable));
  }

  not(): Diagram {
    return this.#hold(this.#forest.not(this.#edge));
  }

  and(other: Diagram): Diagram {
    return this.#hold(this.#forest.and(this.#edge, this.#edgeOf(other)));
  }

  or(other: Diagram): Diagram {
    return this.#hold(this.#forest.or(this.#edge, this.#edgeOf(other)));
  }

  xor(other: Diagram): Diagram {
    return this.#hold(this.#forest.xor(this.#edge, this.#edgeOf(other)));
  }

  ite(then: Diagram, otherwise: Diagram): Diagram {
    return this.#hold(this.#forest.ite(this.#edge, this.#edgeOf(then), this.#edgeOf(otherwise)));
  }

  restrict(variable: number, value: boolean): Diagram {
    return this.#hold(this.#forest.restrict(this.#edge, checked(this.#forest, variable), value));
  }

  compose(variable: number, replacement: Diagram): Diagram {
    return this.#hold(
      this.#forest.compose(this.#edge, checked(this.#forest, variable), this.#edgeOf(replacement)),
    );
  }

  exists(variables: readonly number[]): Diagram {
    return this.#hold(this.#forest.exists(this.#edge, this.#checked(variables)));
  }

  forall(variables: readonly number[]): Diagram {
    return this.#hold(this.#forest.forall(this.#edge, this.#checked(variables)));
  }

  andExists(other: Diagram, variables: readonly number[]): Diagram {
    return this.#hold(this.#forest.andExists(this.#edge, this.#edgeOf(other), this.#checked(variables)));
  }

  equals(other: Diagram): boolean {
    return this.#edge === this.#edgeOf(other);
  }

  count(): bigint {
    return this.#forest.count([this.#edge])[0];
  }

  size(): number {
    return this.#forest.size([this.#edge]);
  }

  evaluate(assignment: readonly boolean[]): boolean {
    const { variables } = this.#forest;
    if (assignment.length !== variables)
      throw new RangeError(`expected ${variables} values, not ${assignment.length}`);
    return this.#forest.evaluate(this.#edge, assignment);
  }

  *assignments(): Generator<boolean[], void> {
    // A hold of its own: the caller may release this diagram, and build others, between two assignments.
    const kept = new Handle(this.#owner, this.#edge);
    try {
      yield* this.#forest.assignments(kept.#edge);
    } finally {
      kept.release();
    }
  }

  pick(): boolean[] | undefined {
    return this.#forest.pick(this.#edge);
  }

  release(): void {
    this.#owner.held.delete(this.#root);
  }
}
