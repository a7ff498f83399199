/** Times one solve and its phases. */
import type { Probe } from '../../variants/kernel/probe.ts';
import type { Metrics } from './metrics.ts';
import type { Outcome, Solve, Solved, Usage } from './task.ts';

export interface Sample {
  readonly outcome: Outcome;
  readonly usage: Usage;
  readonly series: Metrics;
}

export async function measureOnce(solve: Solve, progress?: Probe['progress']): Promise<Sample> {
  const series: Record<string, number[]> = {};
  const marks: { name: string; at: number }[] = [];
  const probe = {
    phase: (name: string) => void marks.push({ name, at: performance.now() }),
    sample: (name: string, value: number) => void (series[name] ??= []).push(value),
    progress,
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
  const { seconds = (ended - started) / 1000, usage }: Partial<Solved> = 'answer' in outcome ? outcome : {};
  const own = { seconds, cpuSeconds: (user + system) / 1e6, phases };
  const time = (usage ?? own).seconds;
  if (!Number.isFinite(time) || time < 0)
    throw new Error(`the seconds that the variant returned are ${String(time)}`);
  return { outcome, usage: usage ?? own, series };
}
