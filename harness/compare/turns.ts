/** Runs the same cells on two sides in alternating turns, and reports what changed between them. */
import { median } from '../../reports/analysis/statistics.ts';
import { groupBy } from '../../reports/records/group-by.ts';
import { cellKey, describeCell } from '../../reports/records/naming.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import { isFailure, readNumber } from '../../reports/records/values.ts';
import { type Metric, peakRssBytes } from '../../suites/core/metrics.ts';
import { type Change, compareRecords, type Comparison, timeFinding } from './changes.ts';
import { testShift } from './rank-test.ts';

/**
 * The family-wise significance level: the probability that unchanged code raises any alarm on time. It is
 * Bonferroni-corrected over tests, cells and interim looks.
 */
const SIGNIFICANCE_LEVEL = 0.01;
/** While a cell is unsettled, another batch of rounds is added, up to this many batches in all. */
const MAX_LOOKS = 3;

export type Side = (round: number) => Promise<readonly CellRecord[]>;

const timesOf = (records: readonly CellRecord[] = []) =>
  records.map((record) => readNumber(record, 'seconds'));

/** A wrong answer in any round counts. A limit counts only if it was hit in every round. */
function pickRepresentative(records: readonly CellRecord[]): CellRecord {
  const memoryOf = (record: CellRecord) => readNumber(record, peakRssBytes.name) ?? 0;
  const solved = records.filter(({ status }) => status === 'ok').sort((a, b) => memoryOf(a) - memoryOf(b));
  // The round with the median memory stands for all, since the exact figures are the same in each.
  return records.find(isFailure) ?? solved.at(solved.length >> 1) ?? records[0];
}

function judgeTimes(sides: readonly Map<string, CellRecord[]>[], tolerance: number) {
  const paired = [...sides[1]].flatMap(([key, records]) => {
    const [before, after] = [timesOf(sides[0].get(key)), timesOf(records)];
    const isPair = (_: unknown, round: number) => (before[round] ?? 0) > 0 && (after[round] ?? 0) > 0;
    const [base, head] = [before, after].map((times) => times.filter(isPair).map(Number));
    return base.length === 0 ? [] : { cell: describeCell(records[0]), base, head };
  });
  const level = SIGNIFICANCE_LEVEL / (MAX_LOOKS * paired.length);
  const changes = paired.flatMap(({ cell, base, head }): Change[] => {
    const { ratio, verdict, pValue } = testShift(base, head, { tolerance, level });
    if (verdict === 'same') return [];
    const { kind, what } = timeFinding(median(base), median(head), ratio);
    return [
      { cell, kind: verdict === 'unsettled' ? verdict : kind, what: `${what}, p = ${pValue.toPrecision(1)}` },
    ];
  });
  return { changes, timed: paired.length };
}

/** Without a `tolerance`, times are not judged. */
export async function compareByTurns(
  sides: readonly [base: Side, head: Side],
  { rounds, tolerance, metrics }: { rounds: number; tolerance?: number; metrics: readonly Metric[] },
): Promise<Comparison & { readonly rounds: number }> {
  const records: CellRecord[][] = [[], []];
  for (let done = 0; ;) {
    for (const end = done + rounds; done < end; done++) {
      // Each side goes first in every other round.
      for (const side of [done % 2, 1 - (done % 2)])
        records[side] = records[side].concat(await sides[side](done));
    }
    const byCell = records.map((own) => groupBy(own, cellKey));
    const { changes, timed } =
      tolerance === undefined ? { changes: [], timed: 0 } : judgeTimes(byCell, tolerance);
    if (done < MAX_LOOKS * rounds && changes.some(({ kind }) => kind === 'unsettled')) continue;
    const [base, head] = byCell.map((cells) => Array.from(cells.values(), pickRepresentative));
    const others = compareRecords(base, head, metrics);
    return { changes: [...others.changes, ...changes], shared: others.shared, timed, rounds: done };
  }
}
