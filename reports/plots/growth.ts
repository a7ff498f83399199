import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { fitPowerLaw, geometricMean } from '../analysis/statistics.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel } from '../records/naming.ts';
import {
  linesByVariant,
  measuredValues,
  metricAxis,
  type Plot,
  type PlotInput,
  SIZE,
  unsolvedNote,
} from './plot.ts';

/**
 * Draws on log-log axes, where a power law is a straight line. The view's power law is drawn through the
 * middle of the points.
 */
export function growthPlot(view: ViewOf<'growth'>, input: PlotInput): Plot | undefined {
  const values = measuredValues(input).flatMap(({ record, value }) =>
    record.size === undefined || value <= 0 ? [] : { variant: columnLabel(record), size: record.size, value },
  );
  const sizes = [...new Set(values.map(({ size }) => size))].sort((a, b) => a - b);
  if (sizes.length < 2) return undefined;
  const factor = geometricMean(values.map(({ size, value }) => value / size ** view.exponent));
  const guide = sizes.map((size) => ({ size, value: factor * size ** view.exponent }));
  const fits = [...groupBy(values, ({ variant }) => variant)].flatMap(([variant, own]) => {
    const { exponent } = fitPowerLaw(own.map(({ size, value }) => [size, value]));
    return Number.isNaN(exponent) ? [] : `${variant}: the best fit is N^${exponent.toFixed(2)}.`;
  });
  return {
    spec: {
      data: { values },
      ...SIZE,
      encoding: {
        x: {
          field: 'size',
          type: 'quantitative',
          title: 'size N',
          scale: { type: 'log', nice: false, padding: 12 },
          axis: { values: sizes, format: ',d', labelOverlap: true },
        },
        y: metricAxis(
          'value',
          input.metric,
          [...values, ...guide].map(({ value }) => value),
        ),
      },
      layer: [
        {
          data: { values: guide },
          mark: { type: 'line', color: '#999999', strokeWidth: 1, strokeDash: [4, 3] },
        },
        ...linesByVariant(input.lineStyles),
      ],
    },
    notes: [[`The grey line grows as N^${view.exponent}.`, ...fits].join(' '), ...unsolvedNote(input)],
  };
}
