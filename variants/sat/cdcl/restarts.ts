/**
 * When to restart. Two modes take turns, for ever longer. The focused one restarts as soon as recent
 * clauses have more glue than usual, which suits refutations. The stable one restarts rarely, by Luby's
 * sequence, which gives an assignment time to grow into a model.
 */
const FIRST_TURN = 2000;
const RECENT_WEIGHT = 1 / 32;
const USUAL_WEIGHT = 1 / 16384;
const MARGIN = 1.1;
const LEAST_GAP = 10;
const LUBY_UNIT = 512;

export class Restarts {
  #conflicts = 0;
  #sinceRestart = 0;
  #recentGlue = 0;
  #usualGlue = 0;
  #turn = 1;
  #turnEnd = FIRST_TURN;
  /** Knuth's reluctant doubling: `#luby` runs through 1, 1, 2, 1, 1, 2, 4, … */
  #lubyRound = 1;
  #luby = 1;

  onConflict(glue: number): void {
    this.#sinceRestart++;
    const evenWeight = 1 / ++this.#conflicts;
    this.#recentGlue += (glue - this.#recentGlue) * Math.max(RECENT_WEIGHT, evenWeight);
    this.#usualGlue += (glue - this.#usualGlue) * Math.max(USUAL_WEIGHT, evenWeight);
    if (this.#conflicts === this.#turnEnd) this.#turnEnd += FIRST_TURN * Math.ceil(++this.#turn / 2) ** 2;
  }

  /** Whether to restart now. It takes for granted that the solver then does. */
  isDue(): boolean {
    if (this.#turn % 2 === 1) {
      if (this.#sinceRestart < LEAST_GAP || this.#recentGlue <= MARGIN * this.#usualGlue) return false;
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
