/** Makes room in a paper's table for the variants that `--with` added. They have no printed values. */
import type { Metric } from '../../suites/core/metrics.ts';
import type { Selector } from '../../suites/experiments/presentation.ts';
import type { Reprint } from '../../suites/experiments/reprint.ts';
import { groupBy } from '../records/group-by.ts';
import { findMetric } from '../records/values.ts';

/** Returns one of each set of rows or columns that differ only in their variant. */
function findTemplates<Line extends { of?: Selector }>(lines: readonly Line[]): Line[] {
  const shapeOf = (line: Line) =>
    JSON.stringify({
      ...line,
      heading: '',
      group: '',
      labels: [],
      printed: [],
      of: { ...line.of, variants: [] },
    });
  const sets = groupBy(
    lines.filter(({ of }) => of?.variants?.length === 1),
    shapeOf,
  );
  return [...sets.values()]
    .filter((set) => new Set(set.map(({ of }) => of?.variants?.[0])).size > 1)
    .map(([first]) => first);
}

export function addGuests(view: Reprint, guests: readonly string[], metrics: readonly Metric[]): Reprint {
  const [columnTemplates, rowTemplates] = [findTemplates(view.columns), findTemplates(view.rows)];
  const columns = guests.flatMap((guest) =>
    columnTemplates.map((column) => {
      const of = { ...column.of, variants: [guest] };
      if (columnTemplates.length === 1) return { ...column, of, heading: guest, group: undefined };
      // The paper's heading may name a variant, so the column is headed by what it measures.
      const { metric, to, over, group = column.heading } = column;
      const heading =
        metric !== undefined && (to ?? over) === undefined ? findMetric(metric, metrics).label : group;
      return { ...column, of, heading, group: guest };
    }),
  );
  const rows = guests.flatMap((guest) =>
    rowTemplates.map((row) => {
      const isVariantLabel = (at: number) =>
        view.rows.every(
          (other) => other.of?.variants?.[0] !== row.of?.variants?.[0] || other.labels[at] === row.labels[at],
        );
      const place = Math.max(
        0,
        row.labels.findIndex((_, at) => isVariantLabel(at)),
      );
      return {
        ...row,
        of: { ...row.of, variants: [guest] },
        labels: row.labels.with(place, guest),
        printed: [],
      };
    }),
  );
  if (columns.length + rows.length === 0) return view;
  const hasScores = [...view.rows, ...view.columns].some(({ scoreAmong }) => scoreAmong !== undefined);
  const note = `Not in the paper: ${guests.join(', ')}.${hasScores ? " Every score is relative to the best of the paper's own variants." : ''}`;
  return {
    ...view,
    columns: [...view.columns, ...columns],
    rows: [...view.rows, ...rows],
    notes: [...(view.notes ?? []), note],
  };
}
