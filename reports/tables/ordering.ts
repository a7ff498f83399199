/** The notes that say how a Petri net was laid out before its solve began, and how long that took. */
import { seconds } from '../../suites/core/metrics.ts';
import { median } from '../analysis/statistics.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { withUnit } from '../records/units.ts';
import { readNumber } from '../records/values.ts';

/** A shorter search for an order is not worth a note, unless it has changed what the variant does. */
const MIN_NOTED_SECONDS = 0.1;

const strategyOf = (record: CellRecord) => (record.status === 'ok' ? (record.strategy ?? '') : '');

export function describeOrdering(records: readonly CellRecord[]): string[] {
  return [...groupBy(records, strategyOf)].flatMap(([strategy, alike]) => {
    if (strategy === '') return [];
    const time = median(alike.map((record) => readNumber(record, 'orderSeconds') ?? 0));
    if (time < MIN_NOTED_SECONDS && !strategy.includes(';')) return [];
    const variants = alike.length === records.length ? '' : ` for ${alike.map(columnLabel).join(', ')}`;
    return `Finding the order${variants} took ${withUnit(time, seconds)} beside the time shown: ${strategy}.`;
  });
}
