/** Compares a published figure with our measurement. */
import { isTime, type Metric } from '../../suites/core/metrics.ts';
import type { Figure } from '../../suites/experiments/presentation.ts';
import { columnLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { formatRounded, withUnit } from '../records/units.ts';
import { findMetric, readNumber, readValue, select, type Value } from '../records/values.ts';
import { matchesLeadingDigits } from './leading-digits.ts';
import { scoresByColumn } from './scores.ts';

export interface Judgement {
  readonly verdict: 'reproduced' | 'differs' | 'holds' | 'fails' | 'not run' | 'undecided';
  /** Our measurement, as text. */
  readonly ours: string;
  /** Our value of a figure, without formatting. */
  readonly value?: string;
  readonly remark?: string;
  /** The demonstrated reason for a difference. */
  readonly cause?: string;
}

/** A figure's label, with its variant if it is about just one. */
export const nameFigure = ({ label, of }: Figure): string =>
  of.variants?.length === 1 ? `${label} (${of.variants[0]})` : label;

/** Converts a number to the paper's unit. */
export const convert = (value: Value, { times = 1, plus = 0 }: Pick<Figure, 'times' | 'plus'>): Value =>
  typeof value === 'number' ? value * times + plus : value;

/** Our value, with the half-width of its confidence interval if it is an estimate. */
interface Estimate {
  readonly value: Value;
  readonly margin?: number;
}

function readEstimates(
  figure: Figure,
  selected: readonly CellRecord[],
  all: readonly CellRecord[],
): Estimate[] {
  const { metric, margin, scoreAmong } = figure;
  if (scoreAmong !== undefined) {
    const score = scoresByColumn(select(all, scoreAmong), metric).scores.get(columnLabel(selected[0]));
    return score === undefined ? [] : [{ value: Number(score.toFixed(2)) }];
  }
  const estimates = selected.flatMap((record) => {
    const value = readValue(record, metric);
    return value === undefined
      ? []
      : {
          value: convert(value, figure),
          margin: margin === undefined ? undefined : readNumber(record, margin),
        };
  });
  return [...new Map(estimates.map((estimate) => [estimate.value, estimate])).values()];
}

/** A score is a ratio, so it is shown without the unit of its metric. */
export function formatFigure(value: Value, figure: Figure, metrics: readonly Metric[]): string {
  return figure.scoreAmong === undefined
    ? withUnit(value, findMetric(figure.metric, metrics))
    : Number(value).toFixed(2);
}

/** Returns the reason why these records cannot decide the figure, if there is one. */
function findObstacle({ metric, scoreAmong }: Figure, records: readonly CellRecord[]): string | undefined {
  if (isTime(metric)) return 'A published time belongs to its machine, so it is not reproduced as a figure.';
  const ran = new Set(records.map(({ instance }) => instance));
  const rows = scoreAmong?.instances ?? [];
  const present = rows.filter((row) => ran.has(row)).length;
  return present < rows.length ? `Only ${present} of its ${rows.length} instances ran.` : undefined;
}

export function judgeFigure(
  figure: Figure,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Judgement {
  const selected = select(select(records, figure.scoreAmong), figure.of);
  if (selected.length === 0) return { verdict: 'not run', ours: '–' };
  const obstacle = findObstacle(figure, records);
  if (obstacle !== undefined) return { verdict: 'undecided', ours: '–', remark: obstacle };
  const estimates = readEstimates(figure, selected, records);
  if (estimates.length === 0) return { verdict: 'undecided', ours: '–', remark: selected[0].message };

  const ours = estimates
    .map(
      ({ value, margin }) =>
        formatFigure(value, figure, metrics) +
        (margin === undefined ? '' : ` ±${Number(margin.toPrecision(2))}`),
    )
    .join(', ');
  const differing = estimates.find((estimate) => !matches(estimate, figure));
  const value = String((differing ?? estimates[0]).value);
  if (differing === undefined) return { verdict: 'reproduced', ours, value };
  return {
    verdict: 'differs',
    ours,
    value,
    ...(figure.cause && { cause: figure.cause }),
    remark: [describeDifference(differing.value, figure.value), figure.note].join(' ').trim(),
  };
}

function matches({ value, margin }: Estimate, { value: published, within }: Figure): boolean {
  if (within === undefined && margin === undefined)
    return String(value) === String(published) || matchesLeadingDigits(String(value), String(published));
  return Math.abs(Number(value) - Number(published)) <= (within ?? 0) + (margin ?? 0);
}

function describeDifference(value: Value, published: Value): string {
  const excess = Number(value) - Number(published);
  if (typeof value === 'boolean' || !Number.isFinite(excess / Number(published)) || excess === 0) return '';
  const share = Math.abs(excess / Number(published));
  const amount = share < 0.001 ? Math.abs(excess).toLocaleString('en-US') : `${formatRounded(100 * share)}%`;
  return `Ours is ${amount} ${excess > 0 ? 'higher' : 'lower'}.`;
}
