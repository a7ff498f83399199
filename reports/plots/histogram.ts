import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { columnLabel } from '../records/naming.ts';
import { isTrusted } from '../records/values.ts';
import { linesByVariant, metricAxis, type Plot, type PlotInput, SIZE } from './plot.ts';

/**
 * Draws a metric that holds the frequencies of 0, 1, 2 …, as a line for each variant. A frequency of 0 has
 * no point.
 */
export function histogramPlot(
  view: ViewOf<'histogram'>,
  { records, metric, lineStyles }: PlotInput,
): Plot | undefined {
  const values = records.filter(isTrusted).flatMap((record) => {
    const counts = record.metrics[metric.name];
    return typeof counts === 'object'
      ? counts.flatMap((value, of) => (value > 0 ? { variant: columnLabel(record), of, value } : []))
      : [];
  });
  if (values.length === 0) return undefined;
  const x = {
    field: 'of',
    type: 'quantitative' as const,
    title: view.of,
    axis: { tickMinStep: 1, format: ',d' },
  };
  const y = metricAxis(
    'value',
    metric,
    values.map(({ value }) => value),
  );
  return {
    spec: { data: { values }, ...SIZE, encoding: { x, y }, layer: linesByVariant(lineStyles) },
    notes: [],
  };
}
