/** Small multiples, for a scaling plot with more lines than can be told apart: a panel for each variant. */
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, questionOptions, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { COLOURS } from './palette.ts';
import { downsample, measuredValues, type Plot, type PlotInput, unsolvedNote } from './plot.ts';

/** The palette has this many colours. */
const MAX_LINES = COLOURS.length;
const PANEL = { width: 78, height: 62 };
const COLUMNS = 5;

export const isCrowded = (records: readonly CellRecord[]): boolean =>
  new Set(records.map(columnLabel)).size > MAX_LINES;

/** Each panel shows one variant's ratio to the best on each instance, which takes the common growth out. */
export function multiplesPlot(view: ViewOf<'scaling'>, input: PlotInput): Plot | undefined {
  const measured = measuredValues(input).filter(({ record }) => record.size !== undefined);
  const points = [...groupBy(measured, ({ record }) => rowLabel(record)).values()].flatMap((rivals) => {
    const best = Math.min(
      ...rivals.flatMap(({ record, value }) => (input.isApart?.(record) === true ? [] : value)),
    );
    return best === Infinity || rivals.some(({ value }) => value === 0)
      ? []
      : rivals.map(({ record, value }) => ({
          variant: columnLabel(record),
          line: [record.family, ...questionOptions(record)].join(' '),
          size: record.size ?? 0,
          value,
          ratio: value / best,
        }));
  });
  const lines = groupBy(points, ({ variant, line }) => `${variant}\n${line}`);
  const { values, notes } = downsample(
    Array.from(lines.values(), (line) => line.sort((a, b) => a.size - b.size)),
  );
  if (values.length === 0) return undefined;
  const sizes = values.map(({ size }) => size);
  const names = [...new Set(values.map(({ line }) => line))];
  const ratios = values.map(({ ratio }) => ratio);
  const [least, most] = [ratios.reduce((a, b) => Math.min(a, b)), ratios.reduce((a, b) => Math.max(a, b), 2)];
  const ticks = most > 20 ? [1, 10, 100, 1e3, 1e4, 1e5, 1e6] : [1, 2, 5, 10, 20];
  return {
    spec: {
      data: { values },
      facet: {
        field: 'variant',
        type: 'nominal',
        title: null,
        sort: input.lineStyles.domain,
        header: { labelPadding: 2, labelFontSize: 11 },
      },
      columns: COLUMNS,
      spacing: 12,
      spec: {
        ...PANEL,
        mark: { type: 'line', strokeWidth: 1.5, point: { size: 18 } },
        encoding: {
          x: {
            field: 'size',
            type: 'quantitative',
            title: 'size N',
            scale: { ...(view.sizes === 'log' ? { type: 'log' } : { zero: false }), nice: false, padding: 6 },
            axis: { values: [Math.min(...sizes), Math.max(...sizes)], format: ',d', grid: false },
          },
          y: {
            field: 'ratio',
            type: 'quantitative',
            title: 'ratio',
            scale: { type: 'log', domain: [least, most], nice: false, padding: 5 },
            axis: { values: ticks.filter((tick) => tick <= most), format: ',d', labelOverlap: true },
          },
          color: {
            field: 'line',
            type: 'nominal',
            scale: {
              domain: names,
              range: [COLOURS[2], COLOURS[4], ...COLOURS.toSpliced(4, 1).toSpliced(2, 1)],
            },
            legend: names.length > 1 ? { orient: 'bottom', columns: 2 } : null,
          },
          tooltip: { field: 'value', type: 'quantitative', title: input.metric.label },
        },
      },
    },
    notes: [
      'Each panel shows the ratio to the best variant of the same size.',
      ...unsolvedNote(input),
      ...notes,
    ],
  };
}
