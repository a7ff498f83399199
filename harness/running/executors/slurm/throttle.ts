/** Learns how many jobs the cluster accepts: each refusal halves the step, and the limit then creeps up again. */

const FIRST_PAUSE_MILLISECONDS = 1000;
const MAX_PAUSE_MILLISECONDS = 60_000;
/** The user's other jobs may have ended, so after this long without a refusal a quarter more is tried. */
const RAISE_MILLISECONDS = 60_000;
const RAISE = 1.25;

export class Throttle {
  #maxQueued = Infinity;
  #changedAt = 0;
  #pause = 0;

  /** Returns how many jobs may be submitted now, beside the `queued` ones of this run. */
  room(queued: number, now = performance.now()): number {
    if (now < this.#changedAt + this.#pause) return 0;
    if (now > this.#changedAt + RAISE_MILLISECONDS && this.#pause === 0) {
      this.#maxQueued = Math.ceil(RAISE * this.#maxQueued);
      this.#changedAt = now;
    }
    return Math.max(0, this.#maxQueued - queued);
  }

  noteAccepted(): void {
    this.#pause = 0;
  }

  noteRefused(queued: number, tried: number, now = performance.now()): void {
    this.#maxQueued = Math.max(1, queued + Math.floor(tried / 2));
    this.#changedAt = now;
    // With no job of our own to wait for, and no smaller step to try, only time can help.
    this.#pause =
      queued > 0 || tried > 1
        ? 0
        : Math.min(Math.max(2 * this.#pause, FIRST_PAUSE_MILLISECONDS), MAX_PAUSE_MILLISECONDS);
  }
}
