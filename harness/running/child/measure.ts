/** Times one solve and its repeats. `docs/method.md` explains the method. */
import { Bench } from 'tinybench';
import { median, medianAbsoluteDeviation } from '../../../reports/analysis/statistics.ts';
import type { Metrics } from '../../../suites/core/metrics.ts';
import type { Outcome, Solve, Usage } from '../../../suites/core/task.ts';
import { ownPeakRss } from './memory.ts';

/** A first solve that is shorter than this is mostly JIT compilation, so it counts only as a warm-up. */
const COLD_SECONDS = 0.75;
/** Solves that are shorter than this are cheap enough to sample several times. */
const SHORT_SECONDS = 0.25;
const SHORT_SAMPLES = 3;
/** Solves that are shorter than this need more than one call to warm up. */
const TINY_SECONDS = 0.05;
const TINY_SAMPLES = 7;
const ROUND_MILLISECONDS = 20;
const MAX_WARM_UP_ROUNDS = 25;
/**
 * A round is steady if it is faster than the previous one by at most this factor, and keeps at most this
 * many cores busy.
 */
const STEADY_RATIO = 1.15;

export interface Sample {
  readonly outcome: Outcome;
  readonly usage: Usage;
  readonly series: Metrics;
}

async function measureOnce(solve: Solve): Promise<Sample> {
  const series: Record<string, number[]> = {};
  const marks: { name: string; at: number }[] = [];
  const probe = {
    phase: (name: string) => void marks.push({ name, at: performance.now() }),
    sample: (name: string, value: number) => void (series[name] ??= []).push(value),
  };
  const cpuBefore = process.cpuUsage();
  const started = performance.now();
  const outcome = await solve(probe);
  const ended = performance.now();
  const { user, system } = process.cpuUsage(cpuBefore);

  const phases: Record<string, number> = {};
  marks.forEach(({ name, at }, position) => {
    phases[name] =
      (Object.hasOwn(phases, name) ? phases[name] : 0) + ((marks.at(position + 1)?.at ?? ended) - at) / 1000;
  });
  const own = { seconds: (ended - started) / 1000, cpuSeconds: (user + system) / 1e6, phases };
  return { outcome, usage: ('usage' in outcome ? outcome.usage : undefined) ?? own, series };
}

/** Measures the first solve. Only its memory is measured, because later solves would inherit its peak. */
export async function measureFirst(solve: Solve): Promise<Sample> {
  const baseRssBytes = ownPeakRss();
  const sample = await measureOnce(solve);
  const isOutside = 'usage' in sample.outcome && sample.outcome.usage !== undefined;
  return isOutside
    ? sample
    : { ...sample, usage: { ...sample.usage, baseRssBytes, peakRssBytes: ownPeakRss() } };
}

/**
 * Repeats the solve and returns the samples that count. `onSolve` is called before each solve that may
 * take long.
 */
export async function repeat(
  solve: Solve,
  first: Sample,
  wanted: number | undefined,
  onSolve: () => void,
): Promise<Sample[]> {
  const samples: Sample[] = [];
  if (first.usage.seconds >= COLD_SECONDS) {
    for (samples.push(first); samples.length < (wanted ?? 1); samples.push(await measureOnce(solve)))
      onSolve();
    return samples;
  }
  const isTiny = first.usage.seconds < TINY_SECONDS;
  onSolve();
  if (isTiny) await warmUp(solve, first);
  const iterations =
    wanted ?? (isTiny ? TINY_SAMPLES : first.usage.seconds < SHORT_SECONDS ? SHORT_SAMPLES : 1);
  return sampleWith(solve, { iterations, time: 0 }, isTiny ? undefined : onSolve);
}

/** Runs at least `iterations` solves, for at least `time` milliseconds. */
async function sampleWith(
  solve: Solve,
  budget: { iterations: number; time: number },
  beforeEach?: () => void,
): Promise<Sample[]> {
  const samples: Sample[] = [];
  const bench = new Bench({ ...budget, warmup: false, throws: true });
  bench.add('solve', async () => void samples.push(await measureOnce(solve)), { async: true, beforeEach });
  await bench.run();
  return samples;
}

/** Repeats the solve until it stops getting faster and V8 has stopped compiling on other threads. */
async function warmUp(solve: Solve, first: Sample): Promise<void> {
  let previous = first.usage.seconds;
  for (let round = 0; round < MAX_WARM_UP_ROUNDS; round++) {
    const [cpuBefore, started] = [process.cpuUsage(), performance.now()];
    const samples = await sampleWith(solve, { iterations: 1, time: ROUND_MILLISECONDS });
    const { user, system } = process.cpuUsage(cpuBefore);
    const busyCores = (user + system) / 1000 / (performance.now() - started);
    const typical = median(samples.map(({ usage }) => usage.seconds));
    if (round > 0 && busyCores <= STEADY_RATIO && previous <= STEADY_RATIO * typical) return;
    previous = typical;
  }
}

/** Rounding to the nanosecond keeps floating-point noise out of the records. */
const roundSeconds = (seconds: number) => Number(seconds.toFixed(9));

export function summarizeTimes(samples: readonly Sample[]): Metrics {
  const usages = samples.map(({ usage }) => usage);
  const seconds = usages.map((usage) => roundSeconds(usage.seconds));
  const times: Record<string, Metrics[string]> = { seconds: roundSeconds(median(seconds)) };
  const cpu = usages.flatMap(({ cpuSeconds }) => cpuSeconds ?? []);
  if (cpu.length > 0) times.cpuSeconds = roundSeconds(median(cpu));
  for (const phase of Object.keys(usages[0].phases ?? {})) {
    times[`${phase}Seconds`] = roundSeconds(median(usages.map(({ phases }) => phases?.[phase] ?? 0)));
  }
  if (samples.length > 1) times.spreadSeconds = roundSeconds(medianAbsoluteDeviation(seconds));
  return { ...times, samples: seconds };
}
