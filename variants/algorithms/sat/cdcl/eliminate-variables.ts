/**
 * Bounded variable elimination (Eén and Biere, "Effective Preprocessing in SAT Through Variable and Clause
 * Elimination"). A variable is replaced by the resolvents of its clauses where those are hardly more than the
 * clauses themselves. If it is the output of an AND gate, only the gate's clauses are resolved with the others.
 * Between eliminations, clauses that others subsume are dropped or shortened. Literals are codes.
 */
import type { Model } from '../model.ts';

/** Each round allows an elimination to add this many clauses. */
const ROUNDS = [0, 0, 2, 8];
const MAX_OCCURRENCES = 100;
const MAX_RESOLVENT = 100;
/** The work is bounded in visited literals: this many, and this many more for each literal of the formula. */
const STEPS = { base: 2e7, perLiteral: 20 };

interface Clause {
  literals: number[];
  isRemoved: boolean;
}

export class Elimination {
  readonly #all: Clause[] = [];
  /** The clauses of each literal. Removed ones are dropped when the list is next read. */
  readonly #occurrences: Clause[][];
  readonly #marks: Uint8Array;
  /** The variables whose clauses have changed since they were last tried. */
  readonly #touched = new Set<number>();
  /** The new and shortened clauses, which may subsume others. */
  readonly #fresh: Clause[] = [];
  /** The removed clauses, each with the literal that is made true if the clause is false. */
  readonly #removed: { readonly literal: number; readonly literals: readonly number[] }[] = [];
  #stepsLeft = STEPS.base;
  #isRefuted = false;

  /** No clause may repeat a variable. */
  constructor(variables: number, clauses: Iterable<number[]>) {
    this.#occurrences = Array.from({ length: 2 * variables + 2 }, (): Clause[] => []);
    this.#marks = new Uint8Array(2 * variables + 2);
    for (const literals of clauses) {
      this.#add(literals);
      this.#stepsLeft += STEPS.perLiteral * literals.length;
    }
    for (const growth of ROUNDS) {
      const cost = (variable: number) =>
        this.#live(2 * variable).length * this.#live(2 * variable + 1).length;
      const candidates =
        growth > 0 ? Array.from({ length: variables }, (_, at) => at + 1) : [...this.#touched];
      this.#touched.clear();
      const costs = new Map(candidates.map((variable) => [variable, cost(variable)]));
      for (const variable of candidates.sort((a, b) => (costs.get(a) ?? 0) - (costs.get(b) ?? 0))) {
        if (this.#stepsLeft < 0 || this.#isRefuted) return;
        this.#subsumeByFresh();
        this.#tryToEliminate(variable, growth);
      }
    }
  }

  /** The clauses that are left. They are satisfiable if and only if the given ones are. */
  get clauses(): number[][] {
    return this.#all.filter(({ isRemoved }) => !isRemoved).map(({ literals }) => literals);
  }

  /** Turns a model of the clauses that are left into one of the given clauses. */
  extend(model: Model): Model {
    const holds = (literal: number) => model[(literal >> 1) - 1] === ((literal & 1) === 0);
    for (const { literal, literals } of this.#removed.toReversed())
      if (!literals.some(holds)) model[(literal >> 1) - 1] = (literal & 1) === 0;
    return model;
  }

  #add(literals: number[]): void {
    const clause = { literals, isRemoved: false };
    this.#all.push(clause);
    for (const literal of literals) this.#occurrences[literal].push(clause);
    this.#noteChange(clause);
  }

  #noteChange(clause: Clause): void {
    for (const literal of clause.literals) this.#touched.add(literal >> 1);
    if (!clause.isRemoved) this.#fresh.push(clause);
    this.#isRefuted ||= clause.literals.length === 0;
  }

  #remove(clause: Clause): void {
    clause.isRemoved = true;
    this.#noteChange(clause);
  }

  #live(literal: number): Clause[] {
    const list = this.#occurrences[literal];
    this.#stepsLeft -= list.length;
    return list.some(({ isRemoved }) => isRemoved)
      ? (this.#occurrences[literal] = list.filter(({ isRemoved }) => !isRemoved))
      : list;
  }

  #mark(literals: readonly number[], value: number): void {
    for (const literal of literals) this.#marks[literal] = value;
  }

  #subsumeByFresh(): void {
    const occurrences = this.#occurrences;
    const frequency = (literal: number) => occurrences[literal].length + occurrences[literal ^ 1].length;
    for (let clause; this.#stepsLeft > 0 && !this.#isRefuted && (clause = this.#fresh.pop()) !== undefined;) {
      if (clause.isRemoved) continue;
      const { literals } = clause;
      const rarest = literals.reduce((a, b) => (frequency(b) < frequency(a) ? b : a));
      if (literals.length > 1 && frequency(rarest) > 10 * MAX_OCCURRENCES) continue;
      this.#mark(literals, 1);
      for (const other of [...occurrences[rarest], ...occurrences[rarest ^ 1]])
        if (other !== clause && !other.isRemoved) this.#subsume(literals.length, other);
      this.#mark(literals, 0);
    }
  }

  /** The marked clause has `size` literals. It subsumes `other`, or shortens it if just one is negated there. */
  #subsume(size: number, other: Clause): void {
    const marks = this.#marks;
    this.#stepsLeft -= other.literals.length;
    let [shared, negated] = [0, 0];
    for (const literal of other.literals) {
      if (marks[literal] === 1) shared++;
      else if (marks[literal ^ 1] === 1) negated = negated === 0 ? literal : -1;
    }
    if (shared === size) this.#remove(other);
    else if (shared === size - 1 && negated > 0) {
      this.#remove(other);
      this.#add(other.literals.filter((literal) => literal !== negated));
    }
  }

  /** Returns the clauses that say that `output` is the conjunction of some literals, if there are such. */
  #findGate(output: number): Set<Clause> | undefined {
    const binaries = this.#live(output ^ 1).filter(({ literals }) => literals.length === 2);
    const inputOf = ({ literals }: Clause) => literals[0] ^ literals[1] ^ output ^ 1;
    const inputs = binaries.map(inputOf);
    this.#mark(inputs, 1);
    const long = this.#live(output).find(({ literals }) =>
      literals.every((literal) => literal === output || this.#marks[literal ^ 1] === 1),
    );
    this.#mark(inputs, 0);
    return (
      long && new Set([long, ...binaries.filter((binary) => long.literals.includes(inputOf(binary) ^ 1))])
    );
  }

  /** Returns the resolvents on `variable`, unless they are too many or too long. */
  #resolve(variable: number, maxCount: number): number[][] | undefined {
    const marks = this.#marks;
    const gate = this.#findGate(2 * variable) ?? this.#findGate(2 * variable + 1);
    const negatives = this.#live(2 * variable + 1);
    const resolvents: number[][] = [];
    for (const positive of this.#live(2 * variable)) {
      const rest = positive.literals.filter((literal) => literal >> 1 !== variable);
      this.#mark(rest, 1);
      for (const negative of negatives) {
        this.#stepsLeft -= negative.literals.length;
        if (gate !== undefined && gate.has(positive) === gate.has(negative)) continue;
        if (negative.literals.some((literal) => marks[literal ^ 1] === 1)) continue;
        resolvents.push(
          rest.concat(negative.literals.filter((one) => one >> 1 !== variable && marks[one] === 0)),
        );
      }
      this.#mark(rest, 0);
      if (resolvents.length > maxCount) return undefined;
    }
    return resolvents.some(({ length }) => length > MAX_RESOLVENT) ? undefined : resolvents;
  }

  #tryToEliminate(variable: number, growth: number): void {
    const sides = [2 * variable, 2 * variable + 1].map((literal) => ({
      literal,
      clauses: this.#live(literal),
    }));
    const [positives, negatives] = sides.map(({ clauses }) => clauses.length);
    if (Math.min(positives, negatives) > 0 && Math.max(positives, negatives) > MAX_OCCURRENCES) return;
    const resolvents = this.#resolve(variable, positives + negatives + growth);
    if (resolvents === undefined) return;
    for (const { literal, clauses } of sides) {
      for (const clause of clauses) {
        this.#removed.push({ literal, literals: clause.literals });
        this.#remove(clause);
      }
    }
    for (const literals of resolvents) this.#add(literals);
  }
}
