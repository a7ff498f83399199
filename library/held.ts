/// <reference lib="esnext.disposable" preserve="true" />

/** What the diagrams of all forests have in common. */
export interface Held {
  /** Frees its nodes for reuse now, instead of when JavaScript collects it. It cannot be used again. */
  release(): void;
  /** Releases it, at the end of a `using` declaration. */
  [Symbol.dispose](): void;
}

/** What all forests have in common. */
export interface Scoped {
  /**
   * Calls `work`, and then releases the diagrams of this forest that it made, except those in its result. The
   * result may hold them at any depth of arrays, objects, maps and sets. `work` must not be async.
   */
  scope<Result>(work: () => Result): Result;
}
