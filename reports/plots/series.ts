import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { columnLabel, rowLabel } from '../records/naming.ts';
import { heading, inShownUnit } from '../records/units.ts';
import { readSeries } from '../records/values.ts';
import { type Plot, type PlotInput, SIZE } from './plot.ts';

const MEASURED = ['#0072b2', '#009e73', '#cc79a7', '#56b4e9'];
const PUBLISHED = ['#8c8c8c', '#e69f00', '#d55e00'];

/** Draws a line for each cell, over the published curves. Steps count from 1. */
export function seriesPlot(view: ViewOf<'series'>, { records, metric }: PlotInput): Plot | undefined {
  const own = records
    .map((record) => ({
      label: `${rowLabel(record)}, ${columnLabel(record)}`,
      values: readSeries(record, metric.name),
    }))
    .filter(({ values }) => values.length > 0);
  if (own.length === 0) return undefined;
  const { curves = [] } = view;
  const lines = [...curves, ...own];
  const values = lines.flatMap(({ label, values: all }) =>
    all.flatMap((value, at) =>
      value === null ? [] : { line: label, step: at + 1, value: inShownUnit(value, metric) },
    ),
  );
  const range = [
    ...curves.map((_, at) => PUBLISHED[at % PUBLISHED.length]),
    ...own.map((_, at) => MEASURED[at % MEASURED.length]),
  ];
  return {
    spec: {
      data: { values },
      ...SIZE,
      width: 1.5 * SIZE.width,
      mark: { type: 'line', strokeWidth: 1 },
      encoding: {
        x: { field: 'step', type: 'quantitative', title: view.step, scale: { nice: false } },
        y: { field: 'value', type: 'quantitative', title: heading(metric) },
        color: {
          field: 'line',
          type: 'nominal',
          scale: { domain: lines.map(({ label }) => label), range },
          legend: { orient: 'bottom' },
        },
      },
    },
    notes: [],
  };
}
