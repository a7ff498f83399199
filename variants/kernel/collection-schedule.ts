/**
 * Decides when a kernel collects garbage. Collections follow the size of the store and never the clock, so
 * runs are repeatable.
 */

const FIRST_COLLECTION = 1 << 15;
/** By default, the next collection is due when the store has grown to this multiple of the survivors. */
export const HEADROOM = 3;
/** Survivors beyond this many get one share less, since memory is by then scarcer than time. */
const MANY_NODES = 1 << 22;

/** The sizes are in one unit of the caller's choice: nodes, or bytes if its nodes differ in size. */
export interface Thresholds {
  /** The size at which the first collection is due. */
  readonly first?: number;
  /** The size at which the store is full. */
  readonly capacity?: number;
  /** Returns the size at which the next collection is due, given the size that survived this one. */
  readonly next?: (survived: number, dueAt: number) => number;
}

/** The thresholds of the binary kernels, sequential and parallel. */
export const binaryThresholds = (maxNodes: number): Thresholds => ({
  capacity: maxNodes,
  next: (survived) => survived * HEADROOM - Math.max(0, survived - MANY_NODES),
});

export class CollectionSchedule {
  /** The size of the store at which the next collection is due. */
  dueAt: number;
  readonly #capacity: number;
  readonly #next: NonNullable<Thresholds['next']>;
  #peak = 0;
  #freed = 0;
  #collections = 0;

  constructor({
    first = FIRST_COLLECTION,
    capacity = Infinity,
    next = (survived) => survived * HEADROOM,
  }: Thresholds = {}) {
    this.#capacity = capacity;
    this.#next = next;
    this.dueAt = Math.min(first, capacity / 2);
  }

  /** `held` and `survivors` count nodes. `size` is what survived, in the unit of the thresholds. */
  record(held: number, survivors: number, size = survivors): void {
    this.#peak = Math.max(this.#peak, held);
    this.#freed += held - survivors;
    this.#collections++;
    // Near the end of the store, collect before the rest of it is used up.
    this.dueAt = Math.min(Math.max(this.dueAt, this.#next(size, this.dueAt)), (size + this.#capacity) / 2);
  }

  counters(held: number): { peakNodes: number; createdNodes: number; collections: number } {
    return {
      peakNodes: Math.max(this.#peak, held),
      createdNodes: this.#freed + held,
      collections: this.#collections,
    };
  }
}
