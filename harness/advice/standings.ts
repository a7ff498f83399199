/** What the trials of a race have shown so far. */
import { median } from '../../reports/analysis/statistics.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import { readNumber } from '../../reports/records/values.ts';
import type { Options } from '../../suites/core/options.ts';
import { type Entry, entryKey } from './entries.ts';

export interface Trial {
  readonly entry: Entry;
  readonly limitSeconds: number;
  /** It is absent while the trial runs. */
  readonly record?: CellRecord;
  /** From the start of its process to its end. */
  readonly wallSeconds?: number;
  /** For an entry that searched, the settings that give its result without the search. */
  readonly found?: Options;
}

export interface Finished extends Trial {
  readonly seconds: number;
  /** Lower is better. It is infinite for a variant that has no size. */
  readonly score: number;
  /** Trials with the same basis had the same order, or the like, and so differ only in their variant. */
  readonly basis: string;
}

/** Returns the score of each record, or undefined for one that has no trusted answer. */
export type Scoring = (records: readonly CellRecord[]) => (number | undefined)[];

export class Standings {
  /** The latest trial of each entry. */
  readonly #trials = new Map<string, Trial>();
  readonly #scoring: Scoring;
  #finished: Finished[] = [];

  constructor(scoring: Scoring) {
    this.#scoring = scoring;
  }

  get trials(): Trial[] {
    return [...this.#trials.values()];
  }

  /** The trials that gave an answer, the best first. */
  get finished(): readonly Finished[] {
    return this.#finished;
  }

  trialOf(entry: Entry): Trial | undefined {
    return this.#trials.get(entryKey(entry));
  }

  update(trial: Trial): void {
    this.#trials.set(entryKey(trial.entry), trial);
    const ended = this.trials.flatMap((one) =>
      one.record === undefined ? [] : { ...one, record: one.record },
    );
    const scores = this.#scoring(ended.map(({ record }) => record));
    this.#finished = ended
      .flatMap((one, at) => {
        const score = scores[at];
        const basis = entryKey({ variant: '', settings: one.found ?? one.entry.settings });
        return score === undefined
          ? []
          : { ...one, score, basis, seconds: readNumber(one.record, 'seconds') ?? 0 };
      })
      .sort((a, b) => (a.score === b.score ? a.seconds - b.seconds : a.score - b.score));
  }

  /** Returns the usual ratio of one variant's score to another's, if they have met on some basis. */
  ratio(variant: string, other: string): number | undefined {
    if (variant === other) return 1;
    const of = (name: string) => this.#finished.filter(({ entry }) => entry.variant === name);
    const ratios = of(variant).flatMap(({ basis, score }) =>
      of(other)
        .filter((rival) => rival.basis === basis)
        .map((rival) => (score === rival.score ? 1 : score / rival.score)),
    );
    return ratios.length === 0 ? undefined : median(ratios);
  }
}
