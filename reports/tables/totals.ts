/** The view `totals`: what each variant solved of each group of instances, as a competition counts it. */
import { seconds } from '../../suites/core/metrics.ts';
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { isRoughTime } from '../analysis/intervals.ts';
import { sum } from '../analysis/statistics.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { formatValue } from '../records/units.ts';
import { isTrusted, readLimit, readNumber, select } from '../records/values.ts';
import { buildLegend, type Entry, numberColumn, ROUGH, type Table, textColumn } from './table.ts';

/** A cell that was not solved is charged the time limit, which is known if any cell hit it. */
export function totalEntries(records: readonly CellRecord[], limit: number | undefined): Entry[] {
  const solved = records.filter(isTrusted).length;
  const time = sum(records.map((record) => readNumber(record, seconds.name) ?? limit ?? NaN));
  return [
    { text: `${solved} of ${records.length}`, value: solved },
    records.length === 0 || Number.isNaN(time)
      ? { text: '–', value: '', tone: 'muted' }
      : {
          text:
            (records.some((record) => isRoughTime(record, seconds.name)) ? ROUGH : '') +
            formatValue(time, seconds),
          value: time,
        },
  ];
}

export function totalsTable(view: ViewOf<'totals'>, records: readonly CellRecord[]): Table {
  const groups = view.groups.filter(({ of }) => select(records, of).length > 0);
  const limit = records.flatMap((record) => readLimit(record, seconds.name) ?? []).at(0);
  return {
    title: view.title,
    columns: [
      textColumn('variant'),
      ...groups.flatMap(({ label }) => [`${label} solved`, `${label} time (s)`].map(numberColumn)),
    ],
    rows: [...groupBy(records, columnLabel)].map(([text, own]) => [
      { text },
      ...groups.flatMap(({ of }) => totalEntries(select(own, of), limit)),
    ]),
    notes: [
      ...buildLegend(records.filter(isTrusted), [seconds.name]),
      ...(limit === undefined
        ? []
        : [`An instance that was not solved counts as the time limit, ${limit} s.`]),
    ],
  };
}
