/** Says what to see in a plot: how to read it, and what these records show, as far as their intervals prove it. */
import type { Metric } from '../../suites/core/metrics.ts';
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { chooseField, describeMargin, type IsApart, nameVariants, splitField } from '../analysis/field.ts';
import { readInterval } from '../analysis/intervals.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, questionKey, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { pluralize } from '../records/units.ts';
import { isTrusted } from '../records/values.ts';
import type { PlotView } from './build-plot.ts';
import { isCrowded } from './multiples.ts';

function describeExtremes(records: readonly CellRecord[], metric: Metric): string[] {
  const field = chooseField(records, metric.name, (contenders) => contenders.length);
  if (field === undefined) return [];
  const { winners, others } = splitField(field);
  const place = `On ${rowLabel(field[0].record)},`;
  const worst = others.at(-1);
  if (worst === undefined) return [`${place} ${nameVariants(field)} tie.`];
  const ratio = describeMargin(worst, winners[0]);
  return [
    `${place} ${nameVariants(winners)} ${winners.length === 1 ? 'is' : 'are'} lowest, and ${columnLabel(worst.record)} is ${ratio} times as high.`,
  ];
}

function describeMostSolved(records: readonly CellRecord[]): string[] {
  const variants = [...groupBy(records, columnLabel).values()];
  const most = Math.max(...variants.map((own) => own.filter(isTrusted).length));
  const leaders = variants
    .filter((own) => own.filter(isTrusted).length === most)
    .map(([record]) => ({ record }));
  if (variants.length < 2) return [];
  return leaders.length === variants.length
    ? [`Each variant solves ${pluralize(most, 'instance')}.`]
    : [`The most instances, ${most}, are solved by ${nameVariants(leaders)}.`];
}

function describeSides(
  { x, y }: ViewOf<'scatter'>,
  records: readonly CellRecord[],
  metric: Metric,
): string[] {
  const pairs = [...groupBy(records, questionKey).values()]
    .map((rivals) => [x, y].flatMap((variant) => rivals.find((rival) => rival.variant === variant) ?? []))
    .filter((pair) => pair.length === 2)
    .map((pair) => pair.map((record) => readInterval(record, metric.name)));
  const [xWins, yWins] = [0, 1].map(
    (side) => pairs.filter((pair) => pair[side].high < pair[1 - side].low).length,
  );
  return xWins + yWins === 0
    ? []
    : [`Of ${pluralize(pairs.length, 'instance')}, ${y} is lower on ${yWins} and ${x} on ${xWins}.`];
}

function listSentences(
  view: PlotView,
  records: readonly CellRecord[],
  metric: Metric,
  isApart: IsApart,
): string[] {
  const ranked = records.filter((record) => !isApart(record));
  switch (view.kind) {
    case 'scaling':
      return [
        isCrowded(records)
          ? 'A line that stays at 1 is the best at every size, and a rising one falls further behind.'
          : 'A steeper line grows faster.',
        ...describeExtremes(ranked, metric),
      ];
    case 'bars':
      return ['A shorter bar is better.', ...describeExtremes(ranked, metric)];
    case 'cactus':
      return ['A line that is lower and reaches further right is better.', ...describeMostSolved(records)];
    case 'scatter':
      return [`Below the diagonal, ${view.y} is the lower.`, ...describeSides(view, records, metric)];
    case 'growth':
      return [`Points that run parallel to the grey line grow as N^${view.exponent}.`];
    case 'series':
      return [
        view.curves === undefined
          ? `The line follows one solve, by ${view.step}.`
          : 'See where our line lies above or below the published ones.',
      ];
    case 'histogram':
      return [`A variant whose curve lies further left needs fewer ${view.of}.`];
    case 'trend':
      return [
        view.exponent === undefined
          ? 'Where the mean lies far above the median, a few hard instances dominate it.'
          : `See whether the mean follows the curve of N^${view.exponent}.`,
      ];
    case 'distribution':
      return ['The tallest bar is the most common value among the seeds.'];
    case 'tail':
      return ['A line that falls steeply at the left has a few instances that are far harder than the rest.'];
  }
}

export function describeReading(
  view: PlotView,
  records: readonly CellRecord[],
  metric: Metric,
  isApart: IsApart,
): string {
  const apart = [...new Set(records.filter(isApart).map(columnLabel))];
  const caution =
    apart.length === 0 ? [] : [`The nodes of ${apart.join(', ')} are wider, so they are not ranked.`];
  return [...listSentences(view, records, metric, isApart), ...caution].join(' ');
}
