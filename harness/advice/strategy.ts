/**
 * Decides which trial of a race for advice runs next.
 *
 * The scouts race first, by successive halving (Jamieson and Talwalkar, "Non-stochastic Best Arm
 * Identification and Hyperparameter Optimization"): all get a short time limit, and those that got furthest
 * get a longer one. The other variants then follow, under the settings that served the scouts best. A
 * trial that can no longer win is not repeated, and is stopped if it runs.
 */
import { groupBy } from '../../reports/records/group-by.ts';
import type { Entry, Field, Goal } from './entries.ts';
import type { Finished, Standings, Trial } from './standings.ts';

/** The first time limit is this share of the budget, within these bounds in seconds. */
const FIRST_LIMIT = { share: 1 / 60, min: 0.25, max: 1 };
const LIMIT_GROWTH = 4;
/** Once there is an answer, the scouts leave this share of the budget to the other variants. */
const FOLLOWERS_SHARE = 0.25;
/** A trial is hopeless once it has taken this many times as long as the best one. */
const PATIENCE = { time: 2, size: 4, search: 20 };
/** A follower may take this many times as long as the fastest variant on its basis. */
const FOLLOWER_PATIENCE = 6;
/** Settings other than the best are worth a trial that is expected within this factor of the best score. */
const PROMISING = 1.6;
/** Only so many of the best variants, and the favourites, are tried under those settings. */
const LEADING_VARIANTS = 2;
/** A shorter limit than this would only measure the start of a process. */
const MIN_LIMIT_SECONDS = 0.1;

export interface Budget {
  readonly seconds: number;
  readonly jobs: number;
}

type Choice = Pick<Trial, 'entry' | 'limitSeconds'>;

export interface Strategy {
  /** Returns nothing if no trial is worth starting until a running one has ended. */
  readonly next: (secondsLeft: number) => Choice | undefined;
  readonly isHopeless: (entry: Entry, secondsSpent: number) => boolean;
}

export const progressOf = ({ record }: Trial): number =>
  record === undefined || record.status === 'ok' ? 0 : (record.progress ?? 0);

export function createStrategy(field: Field, standings: Standings, goal: Goal, budget: Budget): Strategy {
  const firstLimit = Math.min(Math.max(budget.seconds * FIRST_LIMIT.share, FIRST_LIMIT.min), FIRST_LIMIT.max);
  const searches = (entry: Entry) => field.searchOf(entry) !== undefined;
  const scoutOf = ({ variant }: Entry) => field.rivalsOf(variant)[0];
  const isScouting = ({ entry }: Trial) => scoutOf(entry) === entry.variant;
  const isUntried = (entry: Entry) => standings.trialOf(entry) === undefined;
  /** The entries that race by halving. */
  const pool = [...field.scouts];
  let round = { limitSeconds: firstLimit, waiting: [...field.scouts], isLast: false };

  /** A search is slow because it works for a smaller result, so only another search can outrun it. */
  function isHopeless(entry: Entry, secondsSpent: number): boolean {
    const best = standings.finished.at(0);
    if (best === undefined || best.score === Infinity) return false;
    if (goal === 'time') return secondsSpent >= Math.max(firstLimit, PATIENCE.time * best.seconds);
    const onBasis = standings.finished.filter(({ basis }) => basis === best.basis);
    const slowest = Math.max(...onBasis.filter(isScouting).map(({ seconds }) => seconds), best.seconds);
    if (!searches(entry)) return secondsSpent >= Math.max(firstLimit, PATIENCE.size * slowest);
    const outrun = standings.finished.find(
      (one) => searches(one.entry) && one.score <= PROMISING * best.score,
    );
    return (
      outrun !== undefined &&
      secondsSpent >= Math.max(LIMIT_GROWTH * firstLimit, PATIENCE.search * outrun.seconds)
    );
  }

  const canRetry = ({ entry, record, limitSeconds }: Trial) =>
    record?.status === 'timeout' && !isHopeless(entry, limitSeconds);

  const byProgress = (trials: readonly Trial[]) => trials.toSorted((a, b) => progressOf(b) - progressOf(a));

  /** Steps of different variants compare only roughly, so the first scout's furthest keeps its place. */
  function byPromise(trials: readonly Trial[]): Trial[] {
    const sorted = byProgress(trials);
    const first = sorted.find(({ entry }) => entry.variant === field.scouts[0].variant);
    return [...new Set([first ?? [], sorted].flat())];
  }

  /**
   * If no scout has finished, the favourites join them, under the settings that got furthest without a search.
   * If no scout can ever finish, all variants join.
   */
  function listRescuers(trials: readonly Trial[]): Entry[] {
    const isLost = !trials.some(canRetry);
    const models = byProgress(trials.filter(({ entry }) => !searches(entry))).map(({ entry }) => entry);
    return [...groupBy(models, ({ variant }) => variant).values()]
      .flatMap(([{ variant, settings }]) =>
        field
          .rivalsOf(variant)
          .filter((rival) => isLost || field.favourites.includes(rival))
          .map((rival) => field.enter(rival, settings)),
      )
      .filter(isUntried);
  }

  /** A round spends half of the time that is left, and the last one all of it. */
  function startRound(secondsLeft: number): void {
    const trials = pool.flatMap((entry) => standings.trialOf(entry) ?? []);
    if (trials.some(({ record }) => record === undefined)) return;
    const needsRescue =
      standings.finished.length === 0 && (pool.length === field.scouts.length || !trials.some(canRetry));
    const rescuers = needsRescue ? listRescuers(trials) : [];
    if (rescuers.length > 0) {
      pool.push(...rescuers);
      round.waiting = rescuers;
      return;
    }
    const grown = LIMIT_GROWTH * round.limitSeconds;
    const isLast = LIMIT_GROWTH * grown > secondsLeft;
    const limitSeconds = isLast ? secondsLeft : grown;
    const open = trials.filter((trial) => canRetry(trial) && 2 * trial.limitSeconds <= limitSeconds);
    if (open.length === 0) return;
    const count = Math.max(budget.jobs, Math.floor((secondsLeft * budget.jobs) / 2 / limitSeconds));
    round = {
      limitSeconds,
      isLast,
      waiting: byPromise(open)
        .slice(0, count)
        .map(({ entry }) => entry),
    };
  }

  function nextScout(secondsLeft: number): Choice | undefined {
    const reserve = standings.finished.length === 0 ? 0 : FOLLOWERS_SHARE * budget.seconds;
    const available = secondsLeft - reserve;
    if (round.waiting.length === 0) startRound(available);
    const limitSeconds = Math.min(round.limitSeconds, available);
    for (let entry; (entry = round.waiting.shift()) !== undefined;) {
      const earlier = standings.trialOf(entry);
      if (earlier === undefined) return { entry, limitSeconds: round.limitSeconds };
      if (canRetry(earlier) && limitSeconds > earlier.limitSeconds) return { entry, limitSeconds };
    }
    return undefined;
  }

  function follow(model: Finished, variant: string, settings = model.found ?? model.entry.settings): Choice {
    const entry = field.enter(variant, settings);
    const peers = searches(entry) ? [model] : standings.finished.filter(({ basis }) => basis === model.basis);
    const patience = goal === 'time' ? PATIENCE.time : FOLLOWER_PATIENCE;
    const seconds = patience * Math.min(...peers.map((peer) => peer.seconds));
    return { entry, limitSeconds: Math.max(goal === 'time' ? firstLimit : 2 * firstLimit, seconds) };
  }

  /** For each scout, the trial whose settings its rivals get. The best scout comes first. */
  const listModels = () =>
    standings.finished.filter((model, _, all) => {
      const own = all.filter(({ entry }) => scoutOf(entry) === scoutOf(model.entry));
      return model === (own.find(isScouting) ?? own[0]);
    });

  const followers = (isWanted: (variant: string) => boolean) =>
    listModels().flatMap((model) =>
      field
        .rivalsOf(model.entry.variant)
        .filter((variant) => variant !== model.entry.variant && isWanted(variant))
        .map((variant) => follow(model, variant)),
    );

  /** The leading variants under other settings, and with a search of their own, the most promising first. */
  function crossings(): Choice[] {
    const { finished } = standings;
    const ranked = [...new Set(finished.map(({ entry }) => entry.variant))];
    const leading = [...new Set([...ranked.slice(0, LEADING_VARIANTS), ...field.favourites])];
    return finished
      .flatMap((model) =>
        leading
          .filter((variant) => field.rivalsOf(model.entry.variant).includes(variant))
          .flatMap((variant) => {
            const expected = model.score * (standings.ratio(variant, model.entry.variant) ?? Infinity);
            const isKnown = finished.some(
              ({ entry, basis }) => entry.variant === variant && basis === model.basis,
            );
            const own = isKnown ? [] : [follow(model, variant)];
            const searching = searches(model.entry) ? [follow(model, variant, model.entry.settings)] : [];
            return [...own, ...searching].map((choice) => ({ ...choice, expected }));
          }),
      )
      .filter(({ expected }) => expected <= PROMISING * finished[0].score && expected < Infinity)
      .sort((a, b) => a.expected - b.expected);
  }

  /** The time that is left over goes to the trials that may still win, unless a round is waiting for them. */
  const retries = (secondsLeft: number): Choice[] =>
    byPromise(standings.trials.filter((trial) => canRetry(trial) && 2 * trial.limitSeconds <= secondsLeft))
      .filter(({ entry }) => round.isLast || !pool.includes(entry))
      .sort((a, b) => a.limitSeconds - b.limitSeconds)
      .map(({ entry, limitSeconds }) => ({ entry, limitSeconds: LIMIT_GROWTH * limitSeconds }));

  function choose(secondsLeft: number): Choice | undefined {
    const firstUntried = (choices: readonly Choice[]) => choices.find(({ entry }) => isUntried(entry));
    if (field.scouts.some(isUntried)) return nextScout(secondsLeft);
    return (
      firstUntried(followers((variant) => variant === field.favourites[0])) ??
      nextScout(secondsLeft) ??
      firstUntried(followers((variant) => field.favourites.includes(variant))) ??
      firstUntried(crossings().filter(({ entry }) => !searches(entry))) ??
      firstUntried(followers(() => true)) ??
      firstUntried(crossings()) ??
      retries(secondsLeft).at(0)
    );
  }

  return {
    isHopeless,
    next(secondsLeft) {
      const choice = secondsLeft < MIN_LIMIT_SECONDS ? undefined : choose(secondsLeft);
      return choice && { entry: choice.entry, limitSeconds: Math.min(choice.limitSeconds, secondsLeft) };
    },
  };
}
