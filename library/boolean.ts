import { createForest, type Forest } from '../variants/diagrams/boolean/forest.ts';
import { kinds } from '../variants/diagrams/boolean/kinds/index.ts';
import type { Edge } from '../variants/kernel/edge.ts';
import { BaseHandle, findKind, type ForestOptions, ForestOwner, requireVariables } from './holding.ts';

/** A Boolean function of all the variables of its forest. Variables count from 1, at the top. */
export interface Diagram {
  not(): Diagram;
  and(other: Diagram): Diagram;
  or(other: Diagram): Diagram;
  xor(other: Diagram): Diagram;
  /** Returns the if-then-else function with this diagram as the condition. */
  ite(then: Diagram, otherwise: Diagram): Diagram;
  restrict(variable: number, value: boolean): Diagram;
  /** Returns this function with `replacement` substituted for `variable`. */
  compose(variable: number, replacement: Diagram): Diagram;
  exists(variables: readonly number[]): Diagram;
  forall(variables: readonly number[]): Diagram;
  /** Computes `and` followed by `exists`, without building the conjunction. */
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

/** `kind` is the name of a variant, such as `cfbdd` or `zbdd`. */
export function createBooleanForest(kind: string, variables: number, options?: ForestOptions): BooleanForest {
  requireVariables(variables);
  const forest = createForest(findKind(kind, kinds), variables, options);
  const owner = new ForestOwner<Edge, Forest>(forest, variables, (live) => {
    if (forest.collectionIsDue()) forest.collect(live());
    return undefined;
  });
  return {
    variables,
    constant: (value) => new Handle(owner, () => forest.constant(value)),
    variable: (variable) => new Handle(owner, () => forest.cube([owner.checkVariable(variable)])),
  };
}

class Handle extends BaseHandle<Edge, Forest> implements Diagram {
  #hold(make: (forest: Forest) => Edge): Handle {
    return new Handle(this.owner, make);
  }

  #checkVariables(variables: readonly number[]): number[] {
    return variables.map((variable) => this.owner.checkVariable(variable));
  }

  not(): Diagram {
    return this.#hold((forest) => forest.not(this.value));
  }

  and(other: Diagram): Diagram {
    return this.#hold((forest) => forest.and(this.value, this.valueIn(other)));
  }

  or(other: Diagram): Diagram {
    return this.#hold((forest) => forest.or(this.value, this.valueIn(other)));
  }

  xor(other: Diagram): Diagram {
    return this.#hold((forest) => forest.xor(this.value, this.valueIn(other)));
  }

  ite(then: Diagram, otherwise: Diagram): Diagram {
    return this.#hold((forest) => forest.ite(this.value, this.valueIn(then), this.valueIn(otherwise)));
  }

  restrict(variable: number, value: boolean): Diagram {
    return this.#hold((forest) => forest.restrict(this.value, this.owner.checkVariable(variable), value));
  }

  compose(variable: number, replacement: Diagram): Diagram {
    return this.#hold((forest) =>
      forest.compose(this.value, this.owner.checkVariable(variable), this.valueIn(replacement)),
    );
  }

  exists(variables: readonly number[]): Diagram {
    return this.#hold((forest) => forest.exists(this.value, this.#checkVariables(variables)));
  }

  forall(variables: readonly number[]): Diagram {
    return this.#hold((forest) => forest.forall(this.value, this.#checkVariables(variables)));
  }

  andExists(other: Diagram, variables: readonly number[]): Diagram {
    return this.#hold((forest) =>
      forest.andExists(this.value, this.valueIn(other), this.#checkVariables(variables)),
    );
  }

  equals(other: Diagram): boolean {
    return this.value === this.valueIn(other);
  }

  count(): bigint {
    return this.owner.run((forest) => forest.count([this.value])[0]);
  }

  size(): number {
    return this.owner.run((forest) => forest.size([this.value]));
  }

  evaluate(assignment: readonly boolean[]): boolean {
    const { variables } = this.owner;
    if (assignment.length !== variables)
      throw new RangeError(`expected ${variables} values, not ${assignment.length}`);
    return this.owner.run((forest) => forest.evaluate(this.value, assignment));
  }

  *assignments(): Generator<boolean[], void> {
    // The generator keeps its own reference, since the caller may release this diagram and build others
    // between two assignments.
    const kept = this.#hold(() => this.value);
    try {
      const all = this.owner.run((forest) => forest.assignments(kept.value));
      const next = () => this.owner.run(() => all.next());
      for (let one = next(); one.done !== true; one = next()) yield one.value;
    } finally {
      kept.release();
    }
  }

  pick(): boolean[] | undefined {
    return this.owner.run((forest) => forest.pick(this.value));
  }
}
