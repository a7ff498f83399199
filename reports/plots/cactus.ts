import { groupBy } from '../records/group-by.ts';
import { columnLabel, rowLabel } from '../records/naming.ts';
import {
  downsample,
  linesByVariant,
  measuredValues,
  metricAxis,
  type Plot,
  type PlotInput,
  SIZE,
} from './plot.ts';

/** Draws each variant's values in ascending order. Further right and lower is better. */
export function cactusPlot(input: PlotInput): Plot | undefined {
  const lines = [...groupBy(measuredValues(input), ({ record }) => columnLabel(record))].map(
    ([variant, own]) =>
      own
        .toSorted((a, b) => a.value - b.value)
        .map(({ record, value }, at) => ({ variant, instance: rowLabel(record), solved: at + 1, value })),
  );
  const { values, notes } = downsample(lines);
  if (values.length === 0) return undefined;
  const tried = Math.max(...[...groupBy(input.records, columnLabel).values()].map((own) => own.length));
  const x = {
    field: 'solved',
    type: 'quantitative' as const,
    title: `instances solved, of ${tried}`,
    scale: { domain: [0, tried], nice: false },
    axis: { tickMinStep: 1, tickCount: Math.min(tried, 10), format: ',d' },
  };
  const y = metricAxis(
    'value',
    input.metric,
    values.map(({ value }) => value),
  );
  return {
    spec: {
      data: { values },
      ...SIZE,
      encoding: { x, y, tooltip: { field: 'instance' } },
      layer: linesByVariant(input.lineStyles),
    },
    notes,
  };
}
