/**
 * The metrics that a record may hold. `docs/method.md` says how each is measured. Lower is better for all
 * of them.
 */
export interface Metric {
  readonly name: string;
  readonly label: string;
  readonly unit: 'seconds' | 'bytes' | 'count';
  /**
   * A tracked metric is deterministic, so any growth is a regression. The baseline stores the tracked
   * metrics.
   */
  readonly tracked?: boolean;
}

/** A number, an exact count as a decimal string, or a series. */
export type MetricValue = number | string | readonly number[];
export type Metrics = Readonly<Record<string, MetricValue>>;

export const seconds: Metric = { name: 'seconds', label: 'time', unit: 'seconds' };
export const peakRssBytes: Metric = { name: 'peakRssBytes', label: 'peak memory', unit: 'bytes' };
export const finalNodes: Metric = { name: 'finalNodes', label: 'final nodes', unit: 'count', tracked: true };
export const peakNodes: Metric = { name: 'peakNodes', label: 'peak nodes', unit: 'count', tracked: true };

/** The metrics that the harness and the kernel supply for every task. */
export const commonMetrics: readonly Metric[] = [
  seconds,
  { name: 'cpuSeconds', label: 'CPU time', unit: 'seconds' },
  { name: 'overheadSeconds', label: 'overhead', unit: 'seconds' },
  peakRssBytes,
  { name: 'baseRssBytes', label: 'memory before solving', unit: 'bytes' },
  { name: 'createdNodes', label: 'nodes created', unit: 'count' },
  { name: 'collections', label: 'collections', unit: 'count' },
  { name: 'cacheMisses', label: 'cache misses', unit: 'count' },
  { name: 'bytesPerSlot', label: 'bytes per node', unit: 'count' },
];
