/**
 * Decides when a kernel collects garbage. Collections follow the size of the store and never the clock, so
 * runs are repeatable.
 */

export const FIRST_COLLECTION = 1 << 15;
/** The next collection is due when the store holds this many times the nodes that survived the last. */
export const HEADROOM = 3;
/** Survivors beyond this many get one share less, since memory is by then scarcer than time. */
const MANY_NODES = 1 << 22;

export class CollectionSchedule {
  /** The number of held nodes at which the next collection is due. */
  dueAt: number;
  readonly #maxNodes: number;
  #peak = 0;
  #freed = 0;
  #collections = 0;

  constructor(maxNodes: number) {
    this.#maxNodes = maxNodes;
    this.dueAt = Math.min(FIRST_COLLECTION, maxNodes / 2);
  }

  record(held: number, survivors: number): void {
    this.#peak = Math.max(this.#peak, held);
    this.#freed += held - survivors;
    this.#collections++;
    const roomy = survivors * HEADROOM - Math.max(0, survivors - MANY_NODES);
    // Near the end of the store, collect before the rest of it is used up.
    this.dueAt = Math.min(Math.max(this.dueAt, roomy), (survivors + this.#maxNodes) / 2);
  }

  counters(held: number): { peakNodes: number; createdNodes: number; collections: number } {
    return {
      peakNodes: Math.max(this.#peak, held),
      createdNodes: this.#freed + held,
      collections: this.#collections,
    };
  }
}
