import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, questionOptions } from '../records/naming.ts';
import {
  downsample,
  linesByVariant,
  measuredValues,
  metricAxis,
  type Plot,
  type PlotInput,
  SIZE,
  unsolvedNote,
} from './plot.ts';

/** Draws a panel for each family and each setting of the options that change the instance. */
export function scalingPlot(view: ViewOf<'scaling'>, input: PlotInput): Plot | undefined {
  const points = measuredValues(input).flatMap(({ record, value }) => {
    const panel = [record.family, ...questionOptions(record)].join(' ');
    return record.size === undefined
      ? []
      : [{ panel, variant: columnLabel(record), size: record.size, value }];
  });
  const lines = groupBy(points, ({ panel, variant }) => `${panel}\n${variant}`);
  const { values, notes: thinning } = downsample(
    Array.from(lines.values(), (line) => line.sort((a, b) => a.size - b.size)),
  );
  if (values.length === 0) return undefined;
  const sizes = [...new Set(values.map(({ size }) => size))];
  const panels = [...new Set(values.map(({ panel }) => panel))];
  // Panels share their ticks, so the sizes of one family would mislabel the axis of another.
  const isOneFamily = new Set(input.records.map(({ family }) => family)).size === 1;
  const ticks = isOneFamily ? { values: sizes.sort((a, b) => a - b) } : { tickMinStep: 1 };
  const chart = {
    encoding: {
      x: {
        field: 'size',
        type: 'quantitative' as const,
        title: 'size N',
        scale: {
          ...(view.sizes === 'log' ? { type: 'log' as const } : { zero: false }),
          nice: false,
          padding: 12,
        },
        axis: { ...ticks, format: ',d', labelOverlap: true },
      },
      y: metricAxis(
        'value',
        input.metric,
        values.map(({ value }) => value),
      ),
    },
    layer: linesByVariant(input.lineStyles),
  };
  const data = { values };
  const notes = [...unsolvedNote(input), ...thinning];
  if (panels.length === 1) return { spec: { data, ...SIZE, ...chart }, notes };
  const facet = { field: 'panel', type: 'nominal' as const, title: null, sort: panels };
  const spec = { ...SIZE, width: SIZE.width / 2, ...chart };
  return { spec: { data, facet, columns: 2, spec, resolve: { scale: { x: 'independent' } } }, notes };
}
