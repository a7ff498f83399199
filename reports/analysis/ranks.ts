/** Ranks the records of one question by a metric. Values that cannot be told apart tie. */
import type { CellRecord } from '../records/record.ts';
import { type Interval, overlap, readInterval } from './intervals.ts';

const isBounded = (interval: Interval | undefined): interval is Required<Interval> =>
  interval?.value !== undefined && interval.high < Infinity;

const readAll = (records: readonly (CellRecord | undefined)[], metric: string) =>
  records.map((record) => record && readInterval(record, metric));

/**
 * Returns the value by which each record is set in bold and scored. All that no rival beats beyond the noise
 * get the best value. A record has none if it has no interval, or if it is the only one that has.
 */
export function rankedValues(
  records: readonly (CellRecord | undefined)[],
  metric: string,
): (number | undefined)[] {
  const intervals = readAll(records, metric);
  const bounded = intervals.filter(isBounded);
  const measured = intervals.filter((interval) => interval?.value !== undefined);
  if (bounded.length === 1 && measured.length > 1) return records.map(() => undefined);
  const [best, ceiling] = (['value', 'high'] as const).map((field) =>
    Math.min(...bounded.map((one) => one[field])),
  );
  return intervals.map((interval) =>
    isBounded(interval) ? (interval.low <= ceiling ? best : interval.value) : undefined,
  );
}

/** Returns the rank of each record, from 1. A rank ends only where no interval spans the gap to the next. */
export function computeRanks(records: readonly CellRecord[], metric: string): (number | undefined)[] {
  const intervals = readAll(records, metric);
  const ranks = new Map<Interval | undefined, number>();
  let [rank, ceiling] = [0, -Infinity];
  for (const interval of intervals.filter(isBounded).sort((a, b) => a.low - b.low)) {
    if (interval.low > ceiling) rank = ranks.size + 1;
    ceiling = Math.max(ceiling, interval.high);
    ranks.set(interval, rank);
  }
  return intervals.map((interval) => ranks.get(interval));
}

/** Returns the records whose time cannot yet be told apart from that of another. */
export function findTies(records: readonly CellRecord[]): CellRecord[] {
  const intervals = readAll(records, 'seconds').map((interval) =>
    isBounded(interval) ? interval : undefined,
  );
  return records.filter((_, at) => {
    const own = intervals[at];
    return (
      own !== undefined &&
      intervals.some((other) => other !== undefined && other !== own && overlap(own, other))
    );
  });
}
