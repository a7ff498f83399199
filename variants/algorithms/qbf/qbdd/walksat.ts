/**
 * WalkSAT (Selman, Kautz and Cohen, "Noise Strategies for Improving Local Search") as a source of models.
 * It flips a variable of a false clause: one that breaks no other clause if there is one, and else one
 * that breaks fewest, or by chance any. After a model it continues from the same assignment.
 */
import type { Cnf } from '../../../problems/cnf.ts';
import type { Random } from '../../../problems/random.ts';
import { codeOf, type Model } from '../../sat/model.ts';

const NOISE = 0.5;
const FLIPS_PER_TRY = 100_000;

export class WalkSat {
  flips = 0;
  readonly #random: Random;
  readonly #maxFlips: number;
  /** For each variable, the code of its true literal. */
  readonly #trueCodes: Int32Array;
  /** For each variable, the number of clauses that it alone satisfies. */
  readonly #breaks: Int32Array;
  readonly #occurrences: number[][];
  readonly #clauses: number[][] = [];
  /**
   * For each clause: the number of its true literals, the exclusive or of their variables, and its
   * position in `#broken`.
   */
  readonly #trueCounts: number[] = [];
  readonly #trueVariables: number[] = [];
  readonly #places: number[] = [];
  readonly #broken: number[] = [];
  #hasEmptyClause = false;

  constructor({ variables, clauses }: Cnf, random: Random, maxFlips: number) {
    this.#random = random;
    this.#maxFlips = maxFlips;
    this.#trueCodes = Int32Array.from(
      { length: variables + 1 },
      (_, variable) => 2 * variable + random.below(2),
    );
    this.#breaks = new Int32Array(variables + 1);
    this.#occurrences = Array.from({ length: 2 * variables + 2 }, () => []);
    for (const clause of clauses) this.addClause(clause);
  }

  /** The variables of the clause must be distinct. */
  addClause(literals: readonly number[]): void {
    const codes = literals.map(codeOf);
    const clause = this.#clauses.push(codes) - 1;
    this.#hasEmptyClause ||= codes.length === 0;
    this.#trueCounts.push(0);
    this.#trueVariables.push(0);
    this.#places.push(this.#broken.push(clause) - 1);
    for (const code of codes) {
      this.#occurrences[code].push(clause);
      if (this.#trueCodes[code >> 1] === code) this.#gain(clause, code >> 1);
    }
  }

  /** Returns undefined once the flips are used up, which proves nothing. */
  solve(): Model | undefined {
    const [random, broken] = [this.#random, this.#broken];
    for (let tried = 1; broken.length > 0; tried++) {
      if (this.#hasEmptyClause || this.flips === this.#maxFlips) return undefined;
      this.flips++;
      this.#flip(this.#choose(this.#clauses[broken[random.below(broken.length)]]));
      if (tried % FLIPS_PER_TRY > 0) continue;
      for (let variable = 1; variable < this.#breaks.length; variable++)
        if (random.below(2) === 0) this.#flip(variable);
    }
    return Array.from(this.#trueCodes.subarray(1), (code) => code % 2 === 0);
  }

  #choose(codes: readonly number[]): number {
    let [best, fewest, ties] = [0, Infinity, 0];
    for (const code of codes) {
      const breaks = this.#breaks[code >> 1];
      if (breaks > fewest) continue;
      ties = breaks < fewest ? 1 : ties + 1;
      fewest = breaks;
      if (ties === 1 || this.#random.below(ties) === 0) best = code;
    }
    return (
      (fewest > 0 && this.#random.fraction() < NOISE ? codes[this.#random.below(codes.length)] : best) >> 1
    );
  }

  #flip(variable: number): void {
    const code = (this.#trueCodes[variable] ^= 1);
    for (const clause of this.#occurrences[code]) this.#gain(clause, variable);
    for (const clause of this.#occurrences[code ^ 1]) {
      const left = --this.#trueCounts[clause];
      this.#trueVariables[clause] ^= variable;
      if (left === 1) this.#breaks[this.#trueVariables[clause]]++;
      if (left > 0) continue;
      this.#breaks[variable]--;
      this.#places[clause] = this.#broken.push(clause) - 1;
    }
  }

  #gain(clause: number, variable: number): void {
    const before = this.#trueCounts[clause]++;
    if (before === 1) this.#breaks[this.#trueVariables[clause]]--;
    this.#trueVariables[clause] ^= variable;
    if (before > 0) return;
    this.#breaks[variable]++;
    const last = this.#broken.pop() ?? clause;
    if (last === clause) return;
    this.#places[last] = this.#places[clause];
    this.#broken[this.#places[last]] = last;
  }
}
