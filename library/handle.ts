/**
 * The handles that make diagrams safe for the library's users. Unlike a bare edge, a handle keeps its
 * diagram from being collected while it is reachable. It also knows its forest, so mixing two forests is
 * an error.
 */
import type { Held } from './held.ts';
import type { ForestOwner, Root } from './owner.ts';

/** Node's `console.log` calls the method of this name. */
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export abstract class BaseHandle<Value, Forest> implements Held {
  readonly #owner: ForestOwner<Value, Forest>;
  readonly #root: Root<Value>;

  constructor(owner: ForestOwner<Value, Forest>, root: Root<Value>) {
    this.#owner = owner;
    this.#root = root;
    owner.hold(root, this);
  }

  /** Returns the value of a diagram of `owner`. It is valid only within an operation that `owner` runs. */
  static unwrap<Value, Forest>(diagram: unknown, owner: ForestOwner<Value, Forest>): Value {
    if (diagram instanceof BaseHandle && diagram.#owner === owner) return diagram.value as Value;
    throw new TypeError('expected a diagram of the same forest');
  }

  protected get owner(): ForestOwner<Value, Forest> {
    return this.#owner;
  }

  protected get value(): Value {
    if (this.#root.home === undefined) throw new Error('this diagram was released');
    return this.#root.value;
  }

  protected valueIn(other: unknown): Value {
    return BaseHandle.unwrap(other, this.#owner);
  }

  /** The iteration holds the diagram itself, since the caller may release it between two items. */
  protected *iterate<Item>(
    start: (forest: Forest, value: Value) => Iterator<Item, void>,
  ): Generator<Item, void> {
    const owner = this.#owner;
    const kept = { root: { value: this.value } };
    owner.holdUnscoped(kept.root, kept);
    try {
      const items = owner.run((forest) => start(forest, kept.root.value));
      // An iterator that has thrown is finished, so a step cannot be tried again.
      const next = () => owner.runOnce(() => items.next());
      for (let item = next(); item.done !== true; item = next()) yield item.value;
    } finally {
      owner.release(kept.root);
    }
  }

  abstract size(): number;

  release(): void {
    this.#owner.release(this.#root);
  }

  [Symbol.dispose](): void {
    this.release();
  }

  toString(): string {
    const { kind } = this.#owner;
    if (this.#root.home === undefined) return `[${kind}, released]`;
    return `[${kind} of size ${this.size()}]`;
  }

  [INSPECT](): string {
    return this.toString();
  }
}
