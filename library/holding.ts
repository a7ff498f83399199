/**
 * The handles that make diagrams safe for the library's users. Unlike a bare edge, a handle keeps its
 * diagram from being collected while it is reachable. It also knows its forest, so mixing two forests is
 * an error.
 */
import { MAX_VARIABLES } from '../variants/diagrams/boolean/forest.ts';

export interface ForestOptions {
  /** Beyond this many nodes an operation throws `StoreFullError`. */
  readonly maxNodes?: number;
}

/** Thrown when the call stack overflows. Operations recurse once for each level. */
export class TooDeepError extends RangeError {
  override name = 'TooDeepError';

  constructor() {
    super(
      'the diagram is too deep for this stack; start again inside new Worker(file, { resourceLimits: { stackSizeMb: 256 } }) from node:worker_threads',
    );
  }
}

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes('call stack');

/** Collects garbage if a collection is due. Returns the new values of the live roots if it moved them. */
type GarbageCollector<Value> = (live: () => Value[]) => readonly Value[] | undefined;

/** The state that the diagrams of one forest share. */
export class ForestOwner<Value, Forest> {
  readonly variables: number;
  readonly held = new Set<{ value: Value }>();
  readonly #finalizer = new FinalizationRegistry<{ value: Value }>((root) => this.held.delete(root));
  readonly #forest: Forest;
  readonly #collectGarbage: GarbageCollector<Value>;
  #isBroken = false;

  constructor(forest: Forest, variables: number, collectGarbage: GarbageCollector<Value>) {
    this.#forest = forest;
    this.variables = variables;
    this.#collectGarbage = collectGarbage;
  }

  /** A stack overflow may interrupt a change to the store, so the forest is unusable after one. */
  run<Result>(operation: (forest: Forest) => Result): Result {
    if (this.#isBroken) throw new TooDeepError();
    try {
      return operation(this.#forest);
    } catch (error) {
      this.#isBroken = isStackOverflow(error);
      throw this.#isBroken ? new TooDeepError() : error;
    }
  }

  hold(holder: object, value: Value): { value: Value } {
    const root = { value };
    this.held.add(root);
    this.#finalizer.register(holder, root);
    const moved = this.run(() => this.#collectGarbage(() => Array.from(this.held, (each) => each.value)));
    if (moved !== undefined) [...this.held].forEach((each, at) => (each.value = moved[at]));
    return root;
  }

  checkVariable(variable: number): number {
    if (Number.isInteger(variable) && variable >= 1 && variable <= this.variables) return variable;
    throw new RangeError(`the variables of this forest are 1 to ${this.variables}, not ${variable}`);
  }
}

export class BaseHandle<Value, Forest> {
  protected readonly owner: ForestOwner<Value, Forest>;
  readonly #root: { value: Value };

  constructor(owner: ForestOwner<Value, Forest>, make: (forest: Forest) => Value) {
    this.owner = owner;
    this.#root = owner.hold(this, owner.run(make));
  }

  protected get value(): Value {
    if (!this.owner.held.has(this.#root)) throw new Error('this diagram was released');
    return this.#root.value;
  }

  protected valueIn(other: unknown): Value {
    if (other instanceof BaseHandle && other.owner === this.owner) return other.value as Value;
    throw new TypeError('expected a diagram of the same forest');
  }

  release(): void {
    this.owner.held.delete(this.#root);
  }
}

export function findKind<Kind extends { readonly name: string }>(name: string, kinds: readonly Kind[]): Kind {
  const found = kinds.find((kind) => kind.name === name);
  if (found !== undefined) return found;
  throw new RangeError(`unknown kind "${name}"; there are: ${kinds.map((kind) => kind.name).join(', ')}`);
}

export function requireVariables(variables: number): void {
  if (!Number.isInteger(variables) || variables < 0 || variables > MAX_VARIABLES)
    throw new RangeError(`a forest has 0 to ${MAX_VARIABLES} variables, not ${variables}`);
}
