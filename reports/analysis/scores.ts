/**
 * Scores as in Ciardo, Miner, Deng and Babar, "RexBDDs": the geometric mean, over the instances, of a
 * variant's value divided by the best on that instance. A variant that is always the best scores 1.
 */
import { groupBy } from '../records/group-by.ts';
import { columnLabel, questionKey } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { rankedValues } from './ranks.ts';
import { geometricMean } from './statistics.ts';

export interface Scores {
  /** One for each column; undefined for a column that has no value at all, which is left out. */
  readonly scores: readonly (number | undefined)[];
  /** The rows that count: those with a value in every scored column, and a best above zero. */
  readonly rows: number;
}

export function computeScores(values: readonly (readonly (number | undefined)[])[]): Scores {
  const scored = (values.at(0) ?? []).map((_, column) => values.some((row) => row[column] !== undefined));
  const ratios = values.flatMap((row) => {
    const best = Math.min(...row.filter((_, column) => scored[column]).map((value) => value ?? 0));
    return best > 0 && scored.includes(true) ? [row.map((value) => (value ?? 0) / best)] : [];
  });
  const scores = scored.map((isScored, column) =>
    isScored && ratios.length > 0 ? geometricMean(ratios.map((row) => row[column])) : undefined,
  );
  return { scores, rows: ratios.length };
}

export function scoresByColumn(
  records: readonly CellRecord[],
  metric: string,
): { scores: Map<string, number | undefined>; rows: number } {
  const columns = [...new Set(records.map(columnLabel))];
  const values = [...groupBy(records, questionKey).values()].map((row) =>
    rankedValues(
      columns.map((column) => row.find((record) => columnLabel(record) === column)),
      metric,
    ),
  );
  const { scores, rows } = computeScores(values);
  return { scores: new Map(columns.map((column, at) => [column, scores[at]])), rows };
}
