/**
 * What a record proves about a metric, as an interval. Every ranking and verdict rests on these.
 *
 * An exact figure is a point. A time that was measured in several turns has a confidence interval. A limit
 * that was hit is a lower bound. A time from a single process could be anything, and so decides nothing.
 */
import { isTime, peakRssBytes, rssGrowthBytes, samplesName } from '../../suites/core/metrics.ts';
import type { CellRecord } from '../records/record.ts';
import { MEBIBYTE } from '../records/units.ts';
import { readLimit, readLowerBound, readNumber, readSeries } from '../records/values.ts';
import { median, studentQuantile, sum } from './statistics.ts';

export interface Interval {
  readonly low: number;
  readonly high: number;
  /** The measured value, if there is one. */
  readonly value?: number;
}

/** A few turns can agree by chance, so their logarithms are taken to deviate by at least this much. */
const MIN_DEVIATION = 0.05;
const CLOCK_RESOLUTION = 1e-9;
/** Resident memory varies by this much with V8's heap and compiler, and by a share of itself. */
const RSS_NOISE_BYTES = 8 * MEBIBYTE;
const RSS_NOISE_SHARE = 0.05;

/** Returns the 95% confidence interval of the geometric mean of two or more times, by Student's t. */
export function timeInterval(samples: readonly number[]): Required<Interval> {
  const logs = samples.map((time) => Math.log(Math.max(time, CLOCK_RESOLUTION)));
  const mean = sum(logs) / logs.length;
  const deviation = Math.sqrt(sum(logs.map((log) => (log - mean) ** 2)) / (logs.length - 1));
  const margin =
    (studentQuantile(logs.length - 1) * Math.max(deviation, MIN_DEVIATION)) / Math.sqrt(logs.length);
  const value = median(samples);
  return {
    low: Math.min(value, Math.exp(mean - margin)),
    high: Math.max(value, Math.exp(mean + margin)),
    value,
  };
}

export function readInterval(record: CellRecord, metric: string): Interval {
  const value = readNumber(record, metric);
  if (value === undefined)
    return { low: readLimit(record, metric) ?? readLowerBound(record, metric) ?? 0, high: Infinity };
  if (isTime(metric)) {
    // Records of the first release have no `turns`: all their samples come from one process.
    const samples = (readNumber(record, 'turns') ?? 0) > 1 ? readSeries(record, samplesName(metric)) : [];
    return samples.length > 1 ? timeInterval(samples) : { low: 0, high: Infinity, value };
  }
  const isResident = metric === peakRssBytes.name || metric === rssGrowthBytes.name;
  const noise = isResident ? RSS_NOISE_BYTES + RSS_NOISE_SHARE * value : 0;
  return { low: isResident ? Math.max(0, value - noise) : value, high: value + noise, value };
}

/** Tests whether a record has a time, but too few turns for that time to be ranked or to decide. */
export function isRoughTime(record: CellRecord, metric: string): boolean {
  const { high, value } = readInterval(record, metric);
  return value !== undefined && high === Infinity;
}

/** A solve that is shorter than this, and the first of its process, mostly measures the warming up of V8. */
export const START_UP_SECONDS = 1;

/** Such a time would mislead beside a warm one, or beside a printed one. */
export const isStartUpTime = (record: CellRecord, metric: string): boolean =>
  record.metrics.turns === 0 &&
  isRoughTime(record, metric) &&
  Number(record.metrics.seconds) < START_UP_SECONDS;

export const overlap = (a: Interval, b: Interval): boolean => a.low <= b.high && b.low <= a.high;
