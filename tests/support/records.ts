/** Records and runs written out by tests, for whatever only reads them. */
import { metricsOf } from '../../harness/results/describe-run.ts';
import { median } from '../../reports/analysis/statistics.ts';
import { tasks } from '../../suites/tasks/index.ts';

export const METRICS = metricsOf(tasks);

function nameOf(instance, variant) {
  const [family, size] = instance.split(':');
  return {
    format: 1,
    instance,
    ...(size && { family, size: Number(size) }),
    task: 'compile',
    variant,
    options: {},
  };
}

/** The metrics of a cell that took these times, one in each turn. */
export const inTurns = (samples) => ({ seconds: median(samples), samples, turns: samples.length });

/** A time of `seconds` stands for five turns that agree, unless `metrics` says how it was measured. */
const withTurns = (metrics) =>
  'seconds' in metrics && !('samples' in metrics)
    ? { ...inTurns(new Array(5).fill(metrics.seconds)), ...metrics }
    : metrics;

export const solved = (instance, variant, metrics = {}, rest = {}) => ({
  ...nameOf(instance, variant),
  status: 'ok',
  check: 'verified',
  answer: { counts: ['1'] },
  metrics: withTurns(metrics),
  ...rest,
});

export const stopped = (instance, variant, status, limit = undefined) => ({
  ...nameOf(instance, variant),
  status,
  check: 'unchecked',
  message: `the cell ended as ${status}`,
  limit,
  metrics: {},
});

const limits = { timeoutSeconds: 60, memoryBytes: 2 ** 30 };

export const runWith = (views) => ({
  format: 1,
  command: ['ddbench'],
  version: '0',
  started: 'then',
  finished: 'later',
  node: '20',
  platform: 'any',
  cpu: 'any',
  cores: 1,
  memoryBytes: 2 ** 30,
  memoryMeasure: 'any',
  jobs: 1,
  limits,
  cells: 0,
  checksums: {},
  absent: {},
  styles: { a: 1, b: 2, c: 3 },
  metrics: METRICS,
  sizes: { compile: { metric: 'finalNodes', unless: 'size', also: 'finalBytes' } },
  sections: [{ name: 'run', title: 'Title', caption: 'Caption', views, limits }],
});
