import type { Forest } from '../../variants/diagrams/boolean/forest.ts';
import { findSupport } from '../../variants/diagrams/boolean/unfolded/support.ts';
import type { Unfolded } from '../../variants/diagrams/boolean/unfolded/unfold.ts';
import {
  countWeighted,
  createSampler,
  findCheapest,
  type Sampler,
} from '../../variants/diagrams/boolean/unfolded/weighted.ts';
import { orderedDot } from '../../variants/diagrams/dot.ts';
import type { Edge } from '../../variants/kernel/edge.ts';
import { negateLeft, negateResult, OR, XOR } from '../../variants/problems/program/operator.ts';
import { formatArgument } from '../arguments.ts';
import { BaseHandle } from '../handle.ts';
import type { Root } from '../owner.ts';
import type { ByVariable, Variable } from '../variables.ts';
import {
  checkRandom,
  type Random,
  readCosts,
  readSamplingWeights,
  readWeights,
  type Weights,
} from '../weights.ts';
import type { BooleanState } from './state.ts';
import type { Diagram } from './types.ts';

export const drawDiagrams = ({ forest, variables }: BooleanState, roots: ReadonlyMap<string, Edge>): string =>
  orderedDot(forest.picture(roots, variables.label), '');

export class BooleanHandle extends BaseHandle<Edge, BooleanState> implements Diagram {
  readonly #state: BooleanState;
  /** The uniform sampler, which stays right until the forest gets more variables. */
  #uniform: { readonly variables: number; readonly draw: Sampler } | undefined;

  constructor(state: BooleanState, root: Root<Edge>) {
    super(state.owner, root);
    this.#state = state;
  }

  #build(operation: (forest: Forest) => Edge): Diagram {
    return new BooleanHandle(
      this.#state,
      this.owner.build(({ forest }) => operation(forest)),
    );
  }

  #ask<Result>(query: (forest: Forest, f: Edge) => Result): Result {
    return this.owner.run(({ forest }) => query(forest, this.value));
  }

  #unfold(): Unfolded {
    return this.#ask((forest, f) => forest.unfold([f]));
  }

  not(): Diagram {
    return this.#build((forest) => forest.not(this.value));
  }

  and(other: Diagram): Diagram {
    return this.#build((forest) => forest.and(this.value, this.valueIn(other)));
  }

  or(other: Diagram): Diagram {
    return this.#build((forest) => forest.or(this.value, this.valueIn(other)));
  }

  xor(other: Diagram): Diagram {
    return this.#build((forest) => forest.xor(this.value, this.valueIn(other)));
  }

  implies(other: Diagram): Diagram {
    return this.#build((forest) => forest.apply(negateLeft(OR), this.value, this.valueIn(other)));
  }

  iff(other: Diagram): Diagram {
    return this.#build((forest) => forest.apply(negateResult(XOR), this.value, this.valueIn(other)));
  }

  ite(then: Diagram, otherwise: Diagram): Diagram {
    return this.#build((forest) => forest.ite(this.value, this.valueIn(then), this.valueIn(otherwise)));
  }

  restrict(variable: Variable, value: boolean): Diagram {
    const number = this.#state.variables.resolve(variable);
    return this.#build((forest) => forest.restrict(this.value, number, value));
  }

  compose(variable: Variable, replacement: Diagram): Diagram {
    const number = this.#state.variables.resolve(variable);
    return this.#build((forest) => forest.compose(this.value, number, this.valueIn(replacement)));
  }

  rename(renaming: ByVariable<Variable>): Diagram {
    const { variables } = this.#state;
    const numbers = variables.resolveKeys(renaming, variables.resolve);
    return this.#build((forest) => forest.rename(this.value, numbers));
  }

  substitute(replacements: ByVariable<Diagram | boolean>): Diagram {
    return this.#build((forest) =>
      forest.substitute(
        this.value,
        this.#state.variables.resolveKeys(replacements, (replacement) =>
          typeof replacement === 'boolean' ? forest.constant(replacement) : this.valueIn(replacement),
        ),
      ),
    );
  }

  exists(variables: Iterable<Variable>): Diagram {
    const bound = this.#state.variables.resolveAll(variables);
    return this.#build((forest) => forest.exists(this.value, bound));
  }

  forall(variables: Iterable<Variable>): Diagram {
    const bound = this.#state.variables.resolveAll(variables);
    return this.#build((forest) => forest.forall(this.value, bound));
  }

  andExists(other: Diagram, variables: Iterable<Variable>): Diagram {
    const bound = this.#state.variables.resolveAll(variables);
    return this.#build((forest) => forest.andExists(this.value, this.valueIn(other), bound));
  }

  equals(other: Diagram): boolean {
    return this.#ask((_, f) => f === this.valueIn(other));
  }

  isTrue(): boolean {
    return this.#ask((forest, f) => f === forest.constant(true));
  }

  isFalse(): boolean {
    return this.#ask((forest, f) => f === forest.constant(false));
  }

  count(): bigint {
    return this.#ask((forest, f) => forest.count([f])[0]);
  }

  size(): number {
    return this.#ask((forest, f) => forest.size([f]));
  }

  support(): Variable[] {
    return findSupport(this.#unfold()).map(this.#state.variables.present);
  }

  evaluate(assignment: readonly boolean[] | ByVariable<boolean>): boolean {
    const { count } = this.#state.variables;
    const isList = Array.isArray(assignment) || ArrayBuffer.isView(assignment);
    const values = isList
      ? (assignment as readonly boolean[])
      : this.#listValues(assignment as ByVariable<boolean>);
    if (values.length !== count) throw new RangeError(`expected ${count} values, not ${values.length}`);
    return this.#ask((forest, f) => forest.evaluate(f, values));
  }

  #listValues(assignment: ByVariable<boolean>): boolean[] {
    const { variables } = this.#state;
    const given = variables.resolveKeys(assignment, (value) => value);
    const needed = given.size < variables.count ? findSupport(this.#unfold()) : [];
    const missing = needed.find((variable) => !given.has(variable));
    if (missing !== undefined)
      throw new RangeError(`the assignment has no value for ${formatArgument(variables.present(missing))}`);
    return Array.from({ length: variables.count }, (_, at) => given.get(at + 1) ?? false);
  }

  assignments(): Generator<boolean[], void> {
    return this.iterate((state, f) => {
      const order = state.forest.order();
      const all = state.forest.assignments(f);
      return {
        next() {
          if (state.forest.order() === order) return all.next();
          throw new Error('the variables or their order changed while assignments were being listed');
        },
      };
    });
  }

  pick(): boolean[] | undefined {
    return this.#ask((forest, f) => forest.pick(f));
  }

  weightedCount(weights: Weights = {}): number {
    return countWeighted(this.#unfold(), readWeights(this.#state.variables, weights));
  }

  sample(random: Random = Math.random, weights?: Weights): boolean[] | undefined {
    if (weights !== undefined)
      return createSampler(
        this.#unfold(),
        readSamplingWeights(this.#state.variables, weights),
      )(checkRandom(random));
    const variables = this.#ask((forest) => forest.variables);
    if (this.#uniform?.variables !== variables)
      this.#uniform = { variables, draw: createSampler(this.#unfold()) };
    return this.#uniform.draw(checkRandom(random));
  }

  cheapest(costs: ByVariable<number>): { cost: number; assignment: boolean[] } | undefined {
    return findCheapest(this.#unfold(), readCosts(this.#state.variables, costs));
  }

  top(): Variable | undefined {
    const top = this.#ask((forest, f) => forest.top(f));
    return top === undefined ? undefined : this.#state.variables.present(top);
  }

  #child(value: boolean): Diagram {
    return this.#build((forest) => {
      const top = forest.top(this.value);
      if (top === undefined) throw new RangeError('a constant has no children');
      return forest.restrict(this.value, top, value);
    });
  }

  low(): Diagram {
    return this.#child(false);
  }

  high(): Diagram {
    return this.#child(true);
  }

  id(): number {
    return this.#ask((_, f) => f >>> 0);
  }

  toDot(): string {
    return this.#ask((_, f) => drawDiagrams(this.#state, new Map([['f', f]])));
  }
}
