/** Assembles `run.json`. */
import { arch, availableParallelism, release, totalmem, type } from 'node:os';
import { dirname } from 'node:path';
import { FORMAT } from '../../reports/records/record.ts';
import type { Run } from '../../reports/records/run.ts';
import { commonMetrics, type Metric } from '../../suites/core/metrics.ts';
import type { Task } from '../../suites/core/task.ts';
import type { Plan } from '../planning/plan.ts';
import { MEMORY_MEASURE } from '../running/child/memory.ts';
import { processorModel } from '../running/machine.ts';
import { checksumBuild, commit, describeCommit, version } from './version.ts';

/**
 * Assigns the plot styles from the catalog, not from the run, so that a variant looks the same in every
 * report.
 */
function assignStyles(tasks: readonly Task[]): Record<string, number> {
  const styles = new Map<string, number>();
  for (const { variants } of tasks) {
    const taken = new Set(variants.map(({ name }) => styles.get(name)));
    let next = 0;
    for (const { name } of variants.filter((variant) => !styles.has(variant.name))) {
      while (taken.has(next)) next++;
      styles.set(name, next++);
    }
  }
  return Object.fromEntries(styles);
}

export function metricsOf(tasks: readonly Task[]): Metric[] {
  const all = [
    ...commonMetrics,
    ...tasks.flatMap(({ metrics, otherMetrics = [] }) => [...metrics, ...otherMetrics]),
  ];
  return [...new Map(all.map((metric) => [metric.name, metric])).values()];
}

function describeCode({ catalog, cells }: Plan): Run['code'] {
  const used = new Set(cells.map(({ name }) => `${name.task} ${name.variant}`));
  const variants = catalog.tasks.flatMap((task) =>
    task.variants.filter(({ name }) => used.has(`${task.name} ${name}`)),
  );
  return {
    build: checksumBuild(),
    config: catalog.sources,
    commit: describeCommit(catalog.config === undefined ? '.' : dirname(catalog.config)),
    peers: Object.fromEntries(
      variants.flatMap((variant) =>
        typeof variant.version === 'function' ? [[variant.name, variant.version()]] : [],
      ),
    ),
  };
}

export function describeRun(
  plan: Plan,
  tasks: readonly Task[],
  choices: Pick<Run, 'scale' | 'executor' | 'jobs' | 'limits' | 'sections'>,
): Run {
  const { sections, ...settings } = choices;
  return {
    format: FORMAT,
    command: ['ddbench', ...process.argv.slice(2)],
    version: version(),
    commit: commit(),
    code: describeCode(plan),
    started: new Date().toISOString(),
    node: process.versions.node,
    platform: `${type()} ${release()} ${arch()}`,
    cpu: processorModel(),
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    memoryMeasure: MEMORY_MEASURE,
    ...settings,
    cells: plan.cells.length,
    checksums: Object.fromEntries(plan.checksums),
    absent: Object.fromEntries(plan.absent),
    unreadable: plan.unreadable.size === 0 ? undefined : Object.fromEntries(plan.unreadable),
    styles: assignStyles(tasks),
    metrics: metricsOf(tasks),
    sizes: Object.fromEntries(tasks.map(({ name, size }) => [name, size])),
    sections,
  };
}
