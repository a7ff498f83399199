/**
 * The owner of a forest knows which diagrams the user still holds, and runs every operation: it collects
 * garbage between them, and recovers from a full store.
 */
import { StoreFullError } from '../variants/kernel/node-store.ts';

/** Thrown when the call stack overflows. Operations recurse once for each level. */
export class TooDeepError extends RangeError {
  override name = 'TooDeepError';

  constructor() {
    super(
      'the diagram is too deep for this stack; start again inside new Worker(file, { resourceLimits: { stackSizeMb: 256 } }) from node:worker_threads',
    );
  }
}

/** The second message is that of Firefox. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);

/** A diagram that must survive collections. */
export interface Root<Value> {
  value: Value;
  /** The set of the owner that it is in. A released root is in none. */
  home?: Set<Root<Value>>;
  /** The user's object, as long as the root belongs to a scope. */
  holder?: object;
}

export interface Collector<Value> {
  /** Collects if that is due, or if `isForced`. Returns the new values of the live roots if it moved them. */
  readonly collect: (live: () => Value[], isForced: boolean) => readonly Value[] | undefined;
  /** Finishes deferred work before an operation. */
  readonly prepare?: () => void;
}

/** Returns every object that `value` reaches through properties, maps and sets. */
function findObjects(value: unknown): Set<unknown> {
  const found = new Set([value]);
  for (const item of found) {
    if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item)) continue;
    const parts: unknown[] =
      item instanceof Map || item instanceof Set ? [...item].flat() : Object.values(item);
    for (const part of parts) if (typeof part === 'object') found.add(part);
  }
  return found;
}

export class ForestOwner<Value, Forest> {
  readonly kind: string;
  readonly #forest: Forest;
  readonly #collector: Collector<Value>;
  readonly #finalizer = new FinalizationRegistry<Root<Value>>((root) => this.#watched.delete(root));
  /** The roots outside any scope, whose holders the finalizer watches. */
  readonly #watched = new Set<Root<Value>>();
  /** The roots of each open scope, the innermost last. */
  readonly #scopes: Set<Root<Value>>[] = [];
  #isBroken = false;

  constructor(kind: string, forest: Forest, collector: Collector<Value>) {
    this.kind = kind;
    this.#forest = forest;
    this.#collector = collector;
  }

  /** If the store fills up, `operation` is called a second time, after a collection that may move the roots. */
  run<Result>(operation: (forest: Forest) => Result): Result {
    try {
      return this.runOnce(operation);
    } catch (error) {
      if (error instanceof StoreFullError) return this.runOnce(operation);
      throw error;
    }
  }

  /** A stack overflow may interrupt a change to the store, so the forest is unusable after one. */
  runOnce<Result>(operation: (forest: Forest) => Result): Result {
    if (this.#isBroken) throw new TooDeepError();
    try {
      this.#collector.prepare?.();
      this.#collect(false);
      return operation(this.#forest);
    } catch (error) {
      if (error instanceof StoreFullError) this.#collect(true);
      this.#isBroken = isStackOverflow(error);
      throw this.#isBroken ? new TooDeepError() : error;
    }
  }

  /** Gives the values of all held diagrams to `change`, and takes their replacements from it. */
  replaceAll(change: (values: Value[]) => readonly Value[]): void {
    this.#replaceValues(change(this.#listValues()));
  }

  /** Runs an operation. Its result must be held before the next one. */
  build(operation: (forest: Forest) => Value): Root<Value> {
    return { value: this.run(operation) };
  }

  /** Keeps `root` until it is released, its scope ends, or JavaScript collects `holder`. */
  hold(root: Root<Value>, holder: object): void {
    const scope = this.#scopes.at(-1);
    if (scope === undefined) this.holdUnscoped(root, holder);
    else {
      root.home = scope.add(root);
      root.holder = holder;
    }
  }

  holdUnscoped(root: Root<Value>, holder: object): void {
    root.home = this.#watched.add(root);
    this.#finalizer.register(holder, root, root);
  }

  release(root: Root<Value>): void {
    if (root.home === this.#watched) this.#finalizer.unregister(root);
    root.home?.delete(root);
    root.home = root.holder = undefined;
  }

  scope<Result>(work: () => Result): Result {
    const roots = new Set<Root<Value>>();
    let kept = new Set<unknown>();
    this.#scopes.push(roots);
    try {
      const result = work();
      if (result instanceof Promise) throw new TypeError('a scope takes a function that is not async');
      kept = findObjects(result);
      return result;
    } finally {
      this.#scopes.pop();
      for (const root of roots) {
        const { holder } = root;
        root.home = root.holder = undefined;
        if (holder !== undefined && kept.has(holder)) this.hold(root, holder);
      }
    }
  }

  #listRoots(): Root<Value>[] {
    return [this.#watched, ...this.#scopes].flatMap((roots) => [...roots]);
  }

  readonly #listValues = (): Value[] => this.#listRoots().map(({ value }) => value);

  #replaceValues(values: readonly Value[]): void {
    this.#listRoots().forEach((root, at) => (root.value = values[at]));
  }

  #collect(isForced: boolean): void {
    const moved = this.#collector.collect(this.#listValues, isForced);
    if (moved !== undefined) this.#replaceValues(moved);
  }
}
