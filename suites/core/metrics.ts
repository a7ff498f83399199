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

export const peakLiveNodes: Metric = {
  name: 'peakLiveNodes',
  label: 'peak live nodes',
  unit: 'count',
  tracked: true,
};
export const peakBytes: Metric = { name: 'peakBytes', label: 'peak of the diagrams', unit: 'bytes' };
export const cacheMisses: Metric = { name: 'cacheMisses', label: 'cache misses', unit: 'count' };
/** These are exact like the tracked metrics, but only on one thread, and the baseline does not store them. */
const EXACT_COSTS = [peakBytes.name, cacheMisses.name];

/** Tests whether a metric repeats exactly, so that `compare` counts any growth as a regression. */
export const isExact = ({ name, tracked = false }: Metric): boolean => tracked || EXACT_COSTS.includes(name);

/** No record stores this: reports compute it as `peakRssBytes` minus `baseRssBytes`. */
export const rssGrowthBytes: Metric = { name: 'rssGrowthBytes', label: 'memory growth', unit: 'bytes' };

/** A time does not repeat exactly, so it is measured in turns and has an interval. */
export const isTime = (metric: string): boolean => /^seconds(?!.*Samples$)|Seconds$/.test(metric);

/** Returns the name of the series that holds a time's value in each turn. */
export const samplesName = (metric: string): string =>
  metric === seconds.name ? 'samples' : `${metric}Samples`;

/** The metrics that the harness and the kernel supply for every task. */
export const commonMetrics: readonly Metric[] = [
  seconds,
  { name: 'cpuSeconds', label: 'CPU time', unit: 'seconds' },
  { name: 'overheadSeconds', label: 'overhead', unit: 'seconds' },
  peakRssBytes,
  { name: 'baseRssBytes', label: 'memory before solving', unit: 'bytes' },
  { name: 'turns', label: 'turns', unit: 'count' },
  peakBytes,
  { name: 'finalBytes', label: 'final diagram', unit: 'bytes' },
  { name: 'createdNodes', label: 'nodes created', unit: 'count' },
  { name: 'collections', label: 'collections', unit: 'count' },
  cacheMisses,
  { name: 'steps', label: 'steps', unit: 'count', tracked: true },
  { name: 'bytesPerSlot', label: 'bytes per node', unit: 'count' },
];
