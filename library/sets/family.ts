import { drawPicture } from '../../variants/diagrams/boolean/picture.ts';
import { unfold, type Unfolded } from '../../variants/diagrams/boolean/unfolded/unfold.ts';
import {
  countWeighted,
  createSampler,
  findCheapest,
  type Sampler,
} from '../../variants/diagrams/boolean/unfolded/weighted.ts';
import { orderedDot } from '../../variants/diagrams/dot.ts';
import { NO_SETS } from '../../variants/diagrams/sets/context.ts';
import type { Edge } from '../../variants/kernel/edge.ts';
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
import type { SetOperations, SetState } from './state.ts';
import type { Family } from './types.ts';

export class FamilyHandle extends BaseHandle<Edge, SetOperations> implements Family {
  readonly #state: SetState;
  #uniform: Sampler | undefined;

  constructor(state: SetState, root: Root<Edge>) {
    super(state.owner, root);
    this.#state = state;
  }

  #build(operation: (sets: SetOperations, f: Edge) => Edge): Family {
    return new FamilyHandle(
      this.#state,
      this.owner.build((sets) => operation(sets, this.value)),
    );
  }

  #ask<Result>(query: (sets: SetOperations, f: Edge) => Result): Result {
    return this.owner.run((sets) => query(sets, this.value));
  }

  #listNumbers(): number[] {
    return Array.from({ length: this.#state.elements.count }, (_, at) => at + 1);
  }

  #unfold(): Unfolded {
    return this.#ask((_, f) => unfold(this.#state.viewAsBoolean(), [f], this.#listNumbers()));
  }

  #toSet(assignment: readonly boolean[]): Variable[] {
    return assignment.flatMap((isHeld, at) => (isHeld ? this.#state.elements.present(at + 1) : []));
  }

  #readDivisor(divisor: Family): Edge {
    if (this.valueIn(divisor) === NO_SETS) throw new RangeError('the divisor is the empty family');
    return this.valueIn(divisor);
  }

  union(other: Family): Family {
    return this.#build((sets, f) => sets.union(f, this.valueIn(other)));
  }

  intersection(other: Family): Family {
    return this.#build((sets, f) => sets.intersection(f, this.valueIn(other)));
  }

  difference(other: Family): Family {
    return this.#build((sets, f) => sets.difference(f, this.valueIn(other)));
  }

  symmetricDifference(other: Family): Family {
    return this.#build(({ union, difference }, f) =>
      union(difference(f, this.valueIn(other)), difference(this.valueIn(other), f)),
    );
  }

  product(other: Family): Family {
    return this.#build((sets, f) => sets.product(f, this.valueIn(other)));
  }

  quotient(divisor: Family): Family {
    return this.#build((sets, f) => sets.quotient(f, this.#readDivisor(divisor)));
  }

  remainder(divisor: Family): Family {
    return this.#build((sets, f) => sets.remainder(f, this.#readDivisor(divisor)));
  }

  onset(element: Variable): Family {
    return this.#build((sets, f) => sets.containing(f, this.#state.toLabel(element)));
  }

  offset(element: Variable): Family {
    return this.#build((sets, f) => sets.avoiding(f, sets.set([this.#state.toLabel(element)])));
  }

  change(element: Variable): Family {
    return this.#build((sets, f) => sets.change(f, this.#state.toLabel(element)));
  }

  minimal(): Family {
    return this.#build((sets, f) => sets.minimal(f));
  }

  maximal(): Family {
    return this.#build((sets, f) => sets.maximal(f));
  }

  minimalHittingSets(): Family {
    return this.#build((sets, f) => sets.minimalHittingSets(f));
  }

  supersetsOf(other: Family): Family {
    return this.#build((sets, f) => sets.difference(f, sets.subsumedDifference(f, this.valueIn(other))));
  }

  subsetsOf(other: Family): Family {
    return this.#build((sets, f) => sets.difference(f, sets.notSubsets(f, this.valueIn(other))));
  }

  ofSize(size: number): Family {
    if (!Number.isInteger(size) || size < 0)
      throw new RangeError(`the size of a set is a whole number from 0, not ${formatArgument(size)}`);
    return this.#build((sets, f) => (size > this.#state.elements.count ? NO_SETS : sets.ofSize(f, size)));
  }

  equals(other: Family): boolean {
    return this.value === this.valueIn(other);
  }

  isEmpty(): boolean {
    return this.value === NO_SETS;
  }

  has(set: Iterable<Variable>): boolean {
    const labels = this.#state.toLabels(set);
    return this.#ask((sets, f) => sets.has(f, labels));
  }

  count(): bigint {
    return BigInt(this.#ask((sets, f) => sets.count(f)));
  }

  size(): number {
    return this.#ask((sets, f) => sets.size([f]));
  }

  support(): Variable[] {
    return [...this.#ask((sets, f) => sets.elements(f))].sort((a, b) => b - a).map(this.#state.fromLabel);
  }

  *sets(): Generator<Variable[], void> {
    for (const labels of this.iterate((sets, f) => sets.sets(f))) yield labels.map(this.#state.fromLabel);
  }

  [Symbol.iterator](): Generator<Variable[], void> {
    return this.sets();
  }

  weightedCount(weights: Weights = {}): number {
    return countWeighted(this.#unfold(), readWeights(this.#state.elements, weights));
  }

  sample(random: Random = Math.random, weights?: Weights): Variable[] | undefined {
    if (this.isEmpty()) return undefined;
    const draw =
      weights === undefined
        ? (this.#uniform ??= createSampler(this.#unfold()))
        : createSampler(this.#unfold(), readSamplingWeights(this.#state.elements, weights));
    const assignment = draw(checkRandom(random));
    return assignment && this.#toSet(assignment);
  }

  cheapest(costs: ByVariable<number>): { cost: number; set: Variable[] } | undefined {
    const found = findCheapest(this.#unfold(), readCosts(this.#state.elements, costs));
    return found && { cost: found.cost, set: this.#toSet(found.assignment) };
  }

  top(): Variable | undefined {
    const label = this.#ask((sets, f) => sets.store.label(f));
    return label === 0 ? undefined : this.#state.fromLabel(label);
  }

  id(): number {
    return this.value;
  }

  toDot(): string {
    const rows = this.#listNumbers().map(this.#state.elements.label);
    return this.#ask((_, f) =>
      orderedDot(drawPicture(this.#state.viewAsBoolean(), new Map([['f', f]]), rows), ''),
    );
  }
}
