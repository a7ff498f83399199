/** A published figure beside ours. */
import type { Figure } from '../suites/experiments/presentation.ts';
import type { Metric } from '../suites/metrics.ts';
import { beginsAs } from './leading-digits.ts';
import type { CellRecord } from './record.ts';
import { rounded, withUnit } from './units.ts';
import { metricAt, select, type Value, valueOf } from './values.ts';

export interface Judgement {
  readonly verdict: 'reproduced' | 'differs' | 'holds' | 'fails' | 'not run' | 'undecided';
  /** What we measured, in words. */
  readonly ours: string;
  readonly remark?: string;
}

export function judgeFigure(
  figure: Figure,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Judgement {
  const selected = select(records, figure.of);
  const values = [...new Set(selected.flatMap((record) => valueOf(record, figure.metric) ?? []))];
  if (selected.length === 0) return { verdict: 'not run', ours: '–' };
  if (values.length === 0) return { verdict: 'undecided', ours: '–', remark: selected[0].message };

  const ours = values.map((value) => withUnit(value, metricAt(figure.metric, metrics))).join(', ');
  const differing = values.find((value) => !matches(value, figure));
  if (differing === undefined) return { verdict: 'reproduced', ours };
  return {
    verdict: 'differs',
    ours,
    remark: [difference(differing, figure.value), figure.note].join(' ').trim(),
  };
}

function matches(value: Value, { value: published, within }: Figure): boolean {
  return within === undefined
    ? String(value) === String(published) || beginsAs(String(value), String(published))
    : Math.abs(Number(value) - Number(published)) <= within;
}

function difference(value: Value, published: Value): string {
  const excess = Number(value) - Number(published);
  if (typeof value === 'boolean' || !Number.isFinite(excess / Number(published)) || excess === 0) return '';
  const share = Math.abs(excess / Number(published));
  const amount = share < 0.001 ? Math.abs(excess).toLocaleString('en-US') : `${rounded(100 * share)}%`;
  return `Ours is ${amount} ${excess > 0 ? 'higher' : 'lower'}.`;
}
