import type { View } from '../../suites/experiments/presentation.ts';
import { setApart } from '../analysis/field.ts';
import { isRoughTime, isStartUpTime } from '../analysis/intervals.ts';
import type { CellRecord } from '../records/record.ts';
import type { Run } from '../records/run.ts';
import { findMetric } from '../records/values.ts';
import type { TableView } from '../tables/build-table.ts';
import { barsPlot } from './bars.ts';
import { cactusPlot } from './cactus.ts';
import { growthPlot } from './growth.ts';
import { histogramPlot } from './histogram.ts';
import { isCrowded, multiplesPlot } from './multiples.ts';
import { assignLineStyles } from './palette.ts';
import type { Plot, PlotInput } from './plot.ts';
import { describeReading } from './reading.ts';
import { distributionPlot, tailPlot, trendPlot } from './samples.ts';
import { scalingPlot } from './scaling.ts';
import { scatterPlot } from './scatter.ts';
import { seriesPlot } from './series.ts';
import { FONT } from './text-width.ts';

export type PlotView = Exclude<View, TableView | { kind: 'diagrams' }>;

const CONFIG = {
  font: `${FONT}, Verdana, sans-serif`,
  background: '#ffffff',
  title: { fontSize: 13, anchor: 'start' as const, subtitleColor: '#555555', subtitleFontSize: 10 },
  axis: { gridColor: '#e8e8e8', titleFontWeight: 'normal' as const, labelLimit: 0 },
  header: { titleFontWeight: 'normal' as const, labelLimit: 0 },
  legend: { labelLimit: 0, symbolLimit: 0, title: null },
};

function draw(view: PlotView, input: PlotInput): Plot | undefined {
  switch (view.kind) {
    case 'scaling':
      return (isCrowded(input.records) ? multiplesPlot : scalingPlot)(view, input);
    case 'cactus':
      return cactusPlot(input);
    case 'scatter':
      return scatterPlot(view, input);
    case 'growth':
      return growthPlot(view, input);
    case 'series':
      return seriesPlot(view, input);
    case 'histogram':
      return histogramPlot(view, input);
    case 'trend':
      return trendPlot(view, input);
    case 'distribution':
      return distributionPlot(input);
    case 'tail':
      return tailPlot(input);
    case 'bars':
      return barsPlot(input);
  }
}

/** The Vega-Lite specification of a view, or undefined if no record has a value to draw. */
export function buildPlotSpec(
  view: PlotView,
  title: string,
  all: readonly CellRecord[],
  run: Run,
): Plot['spec'] | undefined {
  // A cactus plot counts the instances that were solved, so it can leave none out.
  const omitsStartUps = view.kind !== 'cactus' && all.some(({ metrics }) => Number(metrics.turns) > 0);
  const records = omitsStartUps ? all.filter((record) => !isStartUpTime(record, view.metric)) : all;
  const metric = findMetric(view.metric, run.metrics);
  const isApart = setApart(records, view.metric, run);
  const plot = draw(view, { records, metric, lineStyles: assignLineStyles(records, run.styles), isApart });
  if (plot === undefined) return undefined;
  const rough = records.filter((record) => isRoughTime(record, view.metric)).length;
  const caution = `${rough} of ${records.length} times come from a single process each, and may be far off.`;
  const omission = `Not drawn: ${all.length - records.length} short times from a single process each.`;
  const notes = [
    ...plot.notes,
    ...(rough > 0 ? [caution] : []),
    ...(records.length < all.length ? [omission] : []),
  ];
  const spec = addTitle({ ...plot, notes }, title);
  return { ...spec, description: describeReading(view, records, metric, isApart) };
}

export function addTitle(plot: Plot, title: string): Plot['spec'] {
  return {
    $schema: 'https://vega.github.io/schema/vega-lite/v6.json',
    title: { text: title, subtitle: plot.notes.length === 0 ? undefined : [...plot.notes] },
    ...plot.spec,
    config: CONFIG,
  };
}
