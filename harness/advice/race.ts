/** Keeps every core busy with the trials that a strategy chooses, until it has no more or time is up. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Entry } from './entries.ts';
import type { Standings, Trial } from './standings.ts';
import type { Strategy } from './strategy.ts';

const POLL_MILLISECONDS = 20;
/** How long a running trial has solved is only an estimate, so it is stopped this much later. */
const GRACE = 1.5;

const secondsSince = (began: number) => (performance.now() - began) / 1000;

export interface Race {
  readonly strategy: Strategy;
  readonly standings: Standings;
  readonly jobs: number;
  readonly coresOf: (entry: Entry) => number;
  readonly secondsLeft: () => number;
  /** Resolves with the ended trial. If `signal` aborts, it stops the trial, and still resolves. */
  readonly execute: (trial: Trial, signal: AbortSignal) => Promise<Trial>;
  readonly onEnded: (trial: Trial) => void;
  readonly signal: AbortSignal;
}

interface Running {
  readonly cores: number;
  readonly stop: AbortController;
  readonly began: number;

  readonly ended: Promise<void>;
}

export async function runRace(race: Race): Promise<void> {
  const { strategy, standings, jobs, signal } = race;
  const running = new Map<Trial, Running>();
  const busyCores = () => [...running.values()].reduce((sum, { cores }) => sum + cores, 0);

  function start(trial: Trial, cores: number): void {
    const stop = new AbortController();
    const began = performance.now();
    standings.update(trial);
    const ended = race.execute(trial, stop.signal).then((result) => {
      running.delete(trial);
      standings.update({ ...result, wallSeconds: secondsSince(began) });
      race.onEnded(result);
    });
    running.set(trial, { cores, stop, began, ended });
  }

  /** The most that a finished trial has spent on starting, loading and checking. */
  const overheadSeconds = () =>
    Math.max(0, ...standings.finished.map(({ wallSeconds = 0, seconds }) => wallSeconds - seconds));

  function stopHopeless(): void {
    for (const [{ entry }, { began, stop }] of running)
      if (strategy.isHopeless(entry, (secondsSince(began) - overheadSeconds()) / GRACE)) stop.abort();
  }

  /** A trial that needs more cores than are free waits here. */
  let chosen: Trial | undefined;
  try {
    while (!signal.aborted) {
      while (busyCores() < jobs && (chosen ??= strategy.next(race.secondsLeft())) !== undefined) {
        const cores = Math.min(race.coresOf(chosen.entry), jobs);
        if (busyCores() + cores > jobs) break;
        start(chosen, cores);
        chosen = undefined;
      }
      if (running.size === 0) return;
      await Promise.race([sleep(POLL_MILLISECONDS), ...[...running.values()].map(({ ended }) => ended)]);
      stopHopeless();
    }
  } finally {
    for (const { stop } of running.values()) stop.abort();
    await Promise.allSettled([...running.values()].map(({ ended }) => ended));
  }
}
