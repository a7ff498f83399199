/**
 * The restart policy. Two modes alternate, in ever longer phases. The focused mode restarts as soon as
 * recent clauses have more glue than the long-term average, which suits refutations. The stable mode
 * restarts rarely, by the Luby sequence, which gives an assignment time to grow into a model.
 */
const FIRST_PHASE_CONFLICTS = 2000;
const FAST_WEIGHT = 1 / 32;
const SLOW_WEIGHT = 1 / 16384;
const MARGIN = 1.1;
const MIN_INTERVAL = 10;
const LUBY_UNIT = 512;

export class Restarts {
  #conflicts = 0;
  #sinceRestart = 0;
  #fastGlue = 0;
  #slowGlue = 0;
  #phase = 1;
  #phaseEnd = FIRST_PHASE_CONFLICTS;
  /** Knuth's reluctant doubling: `#luby` runs through 1, 1, 2, 1, 1, 2, 4, … */
  #lubyRound = 1;
  #luby = 1;

  get isStable(): boolean {
    return this.#phase % 2 === 0;
  }

  onConflict(glue: number): void {
    this.#sinceRestart++;
    const evenWeight = 1 / ++this.#conflicts;
    this.#fastGlue += (glue - this.#fastGlue) * Math.max(FAST_WEIGHT, evenWeight);
    this.#slowGlue += (glue - this.#slowGlue) * Math.max(SLOW_WEIGHT, evenWeight);
    if (this.#conflicts === this.#phaseEnd)
      this.#phaseEnd += FIRST_PHASE_CONFLICTS * Math.ceil(++this.#phase / 2) ** 2;
  }

  /** Returns whether to restart now. If it returns true, it assumes that the solver restarts. */
  isDue(): boolean {
    if (!this.isStable) {
      if (this.#sinceRestart < MIN_INTERVAL || this.#fastGlue <= MARGIN * this.#slowGlue) return false;
    } else {
      if (this.#sinceRestart < LUBY_UNIT * this.#luby) return false;
      const isRoundOver = (this.#lubyRound & -this.#lubyRound) === this.#luby;
      if (isRoundOver) this.#lubyRound++;
      this.#luby = isRoundOver ? 1 : 2 * this.#luby;
    }
    this.#sinceRestart = 0;
    return true;
  }
}
