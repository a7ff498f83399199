/** What the kinds of plot share: their input, their axes, and lines with points. */
import type { TopLevelSpec } from 'vega-lite';
import type { Metric } from '../../suites/core/metrics.ts';
import type { IsApart } from '../analysis/field.ts';
import type { CellRecord } from '../records/record.ts';
import { heading, inShownUnit } from '../records/units.ts';
import { readNumber } from '../records/values.ts';
import type { LineStyles } from './palette.ts';

export interface PlotInput {
  readonly records: readonly CellRecord[];
  readonly metric: Metric;
  readonly lineStyles: LineStyles;
  readonly isApart?: IsApart;
}

export interface Plot {
  readonly spec: TopLevelSpec;
  /** Notes on what the plot leaves out. */
  readonly notes: readonly string[];
}

export const SIZE = { width: 380, height: 250 };

/** Returns the records that have a value, each with that value in the unit of the axis. */
export function measuredValues({ records, metric }: PlotInput): { record: CellRecord; value: number }[] {
  return records.flatMap((record) => {
    const value = readNumber(record, metric.name);
    return value === undefined ? [] : [{ record, value: inShownUnit(value, metric) }];
  });
}

export function unsolvedNote({ records, metric }: PlotInput): string[] {
  const missing = records.filter((record) => readNumber(record, metric.name) === undefined).length;
  return missing === 0 ? [] : [`Not drawn: ${missing} of ${records.length} cells, which have no value.`];
}

/**
 * Builds a logarithmic axis over whole decades. A zero would flatten it, so with a zero the axis is linear
 * below 1.
 */
export function logAxis(field: string, title: string, values: readonly number[]) {
  const positive = values.filter((value) => value > 0);
  const hasZero = positive.length < values.length;
  const exponents = positive.map(Math.log10);
  const first = hasZero ? 0 : Math.floor(exponents.reduce((a, b) => Math.min(a, b)));
  const last = Math.max(first + 1, Math.ceil(exponents.reduce((a, b) => Math.max(a, b), first)));
  const stride = Math.ceil((last - first) / 8);
  const decades = Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, at) =>
    Number(`1e${first + at * stride}`),
  );
  const ticks =
    last - first <= 2 ? decades.flatMap((decade) => [decade, 2 * decade, 5 * decade]).slice(0, -2) : decades;
  return {
    field,
    type: 'quantitative' as const,
    title,
    scale: {
      type: hasZero ? ('symlog' as const) : ('log' as const),
      domain: [hasZero ? 0 : decades[0], Number(`1e${last}`)],
      nice: false,
    },
    axis: {
      values: hasZero ? [0, ...ticks] : ticks,
      format: last > 9 || first < -6 ? '.0e' : ',~f',
      labelOverlap: true,
    },
  };
}

export const metricAxis = (field: string, metric: Metric, values: readonly number[]) =>
  logAxis(field, heading(metric), values);

export function colourByVariant({ domain, colours }: LineStyles) {
  return { field: 'variant', type: 'nominal' as const, scale: { domain, range: colours } };
}

/** A line with points for each variant. The points are hollow, so that equal values stay visible. */
export function linesByVariant(lineStyles: LineStyles) {
  const color = colourByVariant(lineStyles);
  const { domain, shapes, dashes } = lineStyles;
  return [
    {
      mark: { type: 'line' as const, strokeWidth: 1.5 },
      encoding: { color, strokeDash: { ...color, scale: { domain, range: dashes } } },
    },
    {
      mark: { type: 'point' as const, size: 55, strokeWidth: 1.5, opacity: 1 },
      encoding: { color, shape: { ...color, scale: { domain, range: shapes } } },
    },
  ];
}

/** More points cannot be told apart, and only enlarge the page. */
const MAX_POINTS = 200;

/**
 * Downsamples each long line evenly between its ends. Returns the points of all lines, and a note if any
 * were dropped.
 */
export function downsample<Point>(lines: readonly (readonly Point[])[]): {
  values: Point[];
  notes: string[];
} {
  const values = lines.flatMap((line) =>
    line.length <= MAX_POINTS
      ? line
      : Array.from(
          { length: MAX_POINTS },
          (_, at) => line[Math.round((at * (line.length - 1)) / (MAX_POINTS - 1))],
        ),
  );
  const isDownsampled = lines.some((line) => line.length > MAX_POINTS);
  return {
    values,
    notes: isDownsampled ? [`A line shows ${MAX_POINTS} of its points at most, evenly spaced.`] : [],
  };
}
