/** Plots of a random family, in which the cells that differ only in their seed are one sample. */
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { median, sum } from '../analysis/statistics.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, questionKey } from '../records/naming.ts';
import { heading } from '../records/units.ts';
import { readNumber } from '../records/values.ts';
import {
  colourByVariant,
  logAxis,
  measuredValues,
  metricAxis,
  type Plot,
  type PlotInput,
  SIZE,
  unsolvedNote,
} from './plot.ts';

const linearAxis = (field: string, title: string) => ({
  field,
  type: 'quantitative' as const,
  title,
  axis: { tickMinStep: 1, format: ',d' },
});

const byInstance = (values: readonly { instance: string }[]) => ({
  field: 'instance',
  type: 'nominal' as const,
  sort: [...new Set(values.map(({ instance }) => instance))],
});

const LINE = { type: 'line' as const, strokeWidth: 1.5, point: { size: 20 } };

export function trendPlot({ by, exponent }: ViewOf<'trend'>, input: PlotInput): Plot | undefined {
  const points = measuredValues(input).flatMap(({ record, value }) => {
    const at = by === undefined ? record.size : readNumber(record, by.metric);
    return at === undefined ? [] : { variant: columnLabel(record), at, value };
  });
  const values = [...groupBy(points, ({ variant, at }) => `${at} ${variant}`).values()].flatMap((group) => {
    const sample = group.map(({ value }) => value);
    return [
      { ...group[0], statistic: 'mean', value: sum(sample) / sample.length },
      { ...group[0], statistic: 'median', value: median(sample) },
    ];
  });
  if (values.length === 0) return undefined;
  const y =
    exponent === undefined
      ? metricAxis(
          'value',
          input.metric,
          values.map(({ value }) => value),
        )
      : linearAxis('value', heading(input.metric));
  const color = colourByVariant(input.lineStyles);
  const lines = {
    mark: LINE,
    encoding: {
      color,
      strokeDash: {
        field: 'statistic',
        type: 'nominal' as const,
        legend: {
          symbolType: 'stroke',
          symbolFillColor: 'transparent',
          symbolStrokeColor: '#555555',
          symbolSize: 400,
        },
      },
    },
  };
  const guides = (exponent === undefined ? [] : [exponent]).map((power) => ({
    data: { values: values.map(({ at }) => ({ at, value: at ** power })) },
    mark: { type: 'line' as const, color: '#999999', strokeWidth: 1 },
  }));
  return {
    spec: {
      data: { values },
      ...SIZE,
      encoding: { x: linearAxis('at', by?.label ?? 'size N'), y },
      layer: [...guides, lines],
    },
    notes: [...guides.map(() => `The grey line is N^${String(exponent)}.`), ...unsolvedNote(input)],
  };
}

/** Each question counts once, whichever variants answered it. */
export function distributionPlot(input: PlotInput): Plot | undefined {
  const answered = [...groupBy(measuredValues(input), ({ record }) => questionKey(record)).values()].map(
    ([first]) => first,
  );
  const values = [...groupBy(answered, ({ record, value }) => `${value} ${record.instance}`).values()].map(
    (group) => ({
      instance: group[0].record.instance,
      value: group[0].value,
      count: group.length,
    }),
  );
  if (values.length === 0) return undefined;
  const color = byInstance(values);
  const x = {
    field: 'value',
    type: 'ordinal' as const,
    title: heading(input.metric),
    axis: { labelAngle: 0 },
  };
  const missing = new Set(input.records.map(questionKey)).size - answered.length;
  return {
    spec: {
      data: { values },
      ...SIZE,
      mark: 'bar',
      encoding: { x, xOffset: color, y: linearAxis('count', 'instances'), color },
    },
    notes: missing === 0 ? [] : [`Not drawn: ${missing} that no variant solved.`],
  };
}

export function tailPlot(input: PlotInput): Plot | undefined {
  const samples = groupBy(measuredValues(input), ({ record }) => `${record.instance} ${columnLabel(record)}`);
  const values = [...samples.values()].flatMap((sample) =>
    sample
      .toSorted((a, b) => b.value - a.value)
      .map(({ record, value }, at) => ({
        instance: record.instance,
        variant: columnLabel(record),
        rank: at + 1,
        value,
      })),
  );
  if (values.length === 0) return undefined;
  const encoding = {
    x: logAxis(
      'rank',
      'rank, from the largest',
      values.map(({ rank }) => rank),
    ),
    y: metricAxis(
      'value',
      input.metric,
      values.map(({ value }) => value),
    ),
    color: byInstance(values),
  };
  const facet = { field: 'variant', type: 'nominal' as const, title: null };
  return {
    spec: {
      data: { values },
      facet,
      columns: 2,
      spec: { ...SIZE, width: SIZE.width / 2, mark: LINE, encoding },
    },
    notes: unsolvedNote(input),
  };
}
