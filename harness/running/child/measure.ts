/** Measures a cold solve, and times warm ones. `docs/method.md` explains the method. */
import { Bench } from 'tinybench';
import { median } from '../../../reports/analysis/statistics.ts';
import { measureOnce, type Sample } from '../../../suites/core/measure-once.ts';
import { isTime, type Metrics } from '../../../suites/core/metrics.ts';
import type { Solve } from '../../../suites/core/task.ts';
import type { Probe } from '../../../variants/kernel/probe.ts';
import { ownPeakRss } from './memory.ts';

/** Warm solves run in windows of at least this length, and of at least one solve. */
const WINDOW_SECONDS = 0.025;
/** The time is steady once it has not improved by `MIN_GAIN` for this long. */
const STEADY_SECONDS = 0.15;
const MIN_GAIN = 0.04;
/** While more processor time than this goes to other threads, V8 is still compiling. */
const MAX_EXTRA_CORES = 0.15;
/** Warming ends after this long even if the time is not steady. */
const MAX_WARM_SECONDS = 1;

/** Measures the first solve. Only its memory is measured, because later solves would inherit its peak. */
export async function measureFirst(solve: Solve, progress?: Probe['progress']): Promise<Sample> {
  const baseRssBytes = ownPeakRss();
  const sample = await measureOnce(solve, progress);
  const isOutside = 'usage' in sample.outcome && sample.outcome.usage !== undefined;
  return isOutside
    ? sample
    : { ...sample, usage: { ...sample.usage, baseRssBytes, peakRssBytes: ownPeakRss() } };
}

async function measureWindow(
  solve: Solve,
): Promise<{ samples: Sample[]; seconds: number; busyCores: number }> {
  const samples: Sample[] = [];
  const bench = new Bench({ iterations: 1, time: 1000 * WINDOW_SECONDS, warmup: false, throws: true });
  bench.add('solve', async () => void samples.push(await measureOnce(solve)), { async: true });
  const [cpuBefore, started] = [process.cpuUsage(), performance.now()];
  await bench.run();
  const { user, system } = process.cpuUsage(cpuBefore);
  const seconds = (performance.now() - started) / 1000;
  return { samples, seconds, busyCores: (user + system) / 1e6 / seconds };
}

const medianSeconds = (samples: readonly Sample[]) => median(samples.map(({ usage }) => usage.seconds));

/**
 * Solves again and again until the time is steady, and returns the solves of the fastest window. The cold
 * solve never counts, however long it took. `onWindow` is called before each window.
 */
export async function measureWarm(
  solve: Solve,
  cold: Sample,
  { cores, onWindow, onSample }: { cores: number; onWindow: () => void; onSample: (sample: Sample) => void },
): Promise<Sample[]> {
  let fastest: Sample[] = [];
  let toBeat = cold.usage.seconds;
  for (let [warm, steady] = [0, 0]; warm < MAX_WARM_SECONDS;) {
    onWindow();
    const { samples, seconds, busyCores } = await measureWindow(solve);
    samples.forEach(onSample);
    const time = medianSeconds(samples);
    if (fastest.length === 0 || time < medianSeconds(fastest)) fastest = samples;
    warm += seconds;
    steady += seconds;
    if (time < (1 - MIN_GAIN) * toBeat) [toBeat, steady] = [time, 0];
    if (steady >= STEADY_SECONDS && busyCores <= cores + MAX_EXTRA_CORES) break;
  }
  return fastest;
}

/** Rounding to the nanosecond keeps floating-point noise out of the records. */
export const roundSeconds = (seconds: number): number => Number(seconds.toFixed(9));

/** Returns the times of the median solve as metrics. Its phases are its own, so they add up to its total. */
export function summarizeTimes(samples: readonly Sample[]): Metrics {
  const sorted = samples.map(({ usage }) => usage).sort((a, b) => a.seconds - b.seconds);
  const usages = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  const times: Record<string, number> = { seconds: medianSeconds(samples) };
  const cpu = usages.flatMap(({ cpuSeconds }) => cpuSeconds ?? []);
  if (cpu.length > 0) times.cpuSeconds = median(cpu);
  for (const phase of Object.keys(usages[0].phases ?? {}))
    times[`${phase}Seconds`] = median(usages.map(({ phases }) => phases?.[phase] ?? 0));
  return Object.fromEntries(Object.entries(times).map(([name, time]) => [name, roundSeconds(time)]));
}

export const onlyTimes = (metrics: Metrics = {}): Metrics =>
  Object.fromEntries(Object.entries(metrics).filter(([name]) => isTime(name)));
