/** The views that are tables. */
import type { Metric } from '../../suites/core/metrics.ts';
import type { View, ViewOf } from '../../suites/experiments/presentation.ts';
import type { CellRecord } from '../records/record.ts';
import type { Run } from '../records/run.ts';
import { besideTable } from './beside.ts';
import { metricTable } from './metric-table.ts';
import { ratioTable } from './ratios.ts';
import { summaryTable } from './summary-table.ts';
import { numberColumn, type Table, textColumn } from './table.ts';
import { totalsTable } from './totals.ts';
import { firstWinsTable, winsTable } from './wins.ts';

const KINDS = [
  'table',
  'summary',
  'ratios',
  'totals',
  'wins',
  'first-wins',
  'beside',
  'quoted',
  'reprint',
] as const;

export type TableView = ViewOf<(typeof KINDS)[number]>;

export const isTableView = (view: View): view is TableView => KINDS.some((kind) => kind === view.kind);

function quotedTable({ title, source, rows: [[first, ...others], ...rows] }: ViewOf<'quoted'>): Table {
  return {
    title,
    columns: [textColumn(first), ...others.map(numberColumn)],
    rows: rows.map((row) => row.map((text) => ({ text }))),
    notes: [`Published, not measured here: ${source}.`],
  };
}

export function buildTable(
  view: Exclude<TableView, { kind: 'reprint' }>,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
  sizes?: Run['sizes'],
): Table {
  switch (view.kind) {
    case 'table':
      return metricTable(view, records, metrics, sizes);
    case 'summary':
      return summaryTable(view, records, metrics);
    case 'ratios':
      return ratioTable(view, records);
    case 'totals':
      return totalsTable(view, records);
    case 'wins':
      return winsTable(view, records);
    case 'first-wins':
      return firstWinsTable(view, records, metrics);
    case 'beside':
      return besideTable(view, records, metrics);
    case 'quoted':
      return quotedTable(view);
  }
}
