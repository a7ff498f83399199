/**
 * Builds the table "Which should I use?". For each family and task it names the smallest and the fastest
 * variant, with their margins. Not all variants run on all sizes, so each pair is compared on the largest
 * instance that both ran.
 */
import { groupBy } from '../records/group-by.ts';
import { columnLabel, questionKey, questionOptions, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Results, Run } from '../records/run.ts';
import { formatRounded } from '../records/units.ts';
import { findMetric, readLimit, readNumber } from '../records/values.ts';
import { type Entry, type Table, textColumn } from '../tables/table.ts';

/** Two times whose ratio is below this count as a tie. */
const TIE_RATIO = 1.1;
const ROUNDING = 1e-9;
const MAX_NAMED = 3;

/** A measured value, or for a time-out the limit that it exceeded. */
interface Measurement {
  readonly record: CellRecord;
  readonly name: string;
  readonly value: number;
  readonly isBound: boolean;
}

interface PairwiseComparison {
  readonly own: Measurement;
  readonly rival: Measurement;
  /** The rival's value divided by the variant's own. */
  readonly margin: number;
}

const solvedAmong = (records: readonly CellRecord[], metric: string): CellRecord[] =>
  records.filter((record) => readNumber(record, metric) !== undefined);

const NO_WINNER: Entry[] = ['–', '', ''].map((text) => ({ text, tone: 'muted' }));

/** Compares each variant with each other variant. `questions` must have the largest instance first. */
function comparePairs(
  questions: readonly CellRecord[][],
  metric: string,
): Map<string, Map<string, PairwiseComparison>> {
  const comparisons = new Map<string, Map<string, PairwiseComparison>>();
  for (const records of questions) {
    const measurements = records.flatMap((record): Measurement[] => {
      const value = readNumber(record, metric) ?? readLimit(record, metric) ?? 0;
      return value > 0 ? [{ record, name: columnLabel(record), value, isBound: record.status !== 'ok' }] : [];
    });
    for (const own of measurements) {
      for (const rival of measurements) {
        const isDecided = !(own.value < rival.value ? own : rival).isBound && !(own.isBound && rival.isBound);
        if (
          own.record.variant === rival.record.variant ||
          !isDecided ||
          comparisons.get(own.name)?.has(rival.name) === true
        )
          continue;
        comparisons.set(
          own.name,
          (comparisons.get(own.name) ?? new Map<string, PairwiseComparison>()).set(rival.name, {
            own,
            rival,
            margin: rival.value / own.value,
          }),
        );
      }
    }
  }
  return comparisons;
}

/**
 * Counts the variants that beat `name`. If two never ran on the same instance, they are compared through
 * every rival that ran with both.
 */
function countLosses(
  name: string,
  comparisons: ReadonlyMap<string, ReadonlyMap<string, PairwiseComparison>>,
  tieRatio: number,
): number {
  const own = comparisons.get(name) ?? new Map<string, PairwiseComparison>();
  return [...comparisons.keys()].filter((other) => {
    const direct = own.get(other)?.margin;
    const margins =
      direct === undefined
        ? [...own].flatMap(([between, { margin }]) => {
            const onward = comparisons.get(between)?.get(other);
            return onward === undefined ? [] : margin * onward.margin;
          })
        : [direct];
    return (
      other !== name && margins.length > 0 && margins.every((margin) => margin * tieRatio < 1 - ROUNDING)
    );
  }).length;
}

/**
 * Returns the comparisons of the best variant: the one with the fewest losses, then the largest solved
 * instance, then the most wins.
 */
function findBest(
  questions: readonly CellRecord[][],
  metric: string,
  tieRatio: number,
): PairwiseComparison[] | undefined {
  const comparisons = comparePairs(questions, metric);
  const solved = groupBy(solvedAmong(questions.flat(), metric), columnLabel);
  return Array.from(comparisons, ([name, byRival]) => {
    const own = [...byRival.values()];
    const merits = [
      -countLosses(name, comparisons, tieRatio),
      solved.get(name)?.[0].size ?? 0,
      own.filter(({ margin }) => margin > 1).length,
    ];
    return { own, merits };
  })
    .sort((a, b) => b.merits.reduce((order, merit, at) => order || merit - a.merits[at], 0))
    .at(0)?.own;
}

function winnerEntries(
  questions: readonly CellRecord[][],
  metric: string,
  tieRatio: number,
  by = '',
): Entry[] {
  const comparisons = findBest(questions, metric, tieRatio)?.sort((a, b) => a.margin - b.margin);
  if (comparisons === undefined) return NO_WINNER;
  const ties = comparisons.filter(({ rival, margin }) => !rival.isBound && margin <= tieRatio);
  const names = [comparisons[0].own.name, ...ties.map(({ rival }) => rival.name)];
  const others = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
  const next = comparisons.find((comparison) => !ties.includes(comparison));
  const { record } = (next ?? comparisons[0]).own;
  const compared = new Set(comparisons.map(({ rival }) => rival.record.variant));
  const furthest =
    questions.map((rivals) => solvedAmong(rivals, metric)).find((solved) => solved.length > 0) ?? [];
  const isUncompared = furthest.every(({ variant }) => variant !== record.variant && !compared.has(variant));
  const caveat = isUncompared
    ? `; not compared with ${furthest[0].variant}, which solved ${furthest[0].instance}`
    : '';
  return [
    { text: names.slice(0, MAX_NAMED).join(', ') + others + caveat, tone: 'best', detail: names.join(', ') },
    next === undefined
      ? { text: 'all tie', tone: 'muted' }
      : {
          text: `${next.rival.isBound ? 'over ' : ''}${formatRounded(next.margin)}× to ${next.rival.name}`,
          value: next.margin,
        },
    {
      text: rowLabel(record) + by,
      link: `#${record.experiment ?? ''}`,
      detail: `It met ${comparisons.map(({ rival }) => rival.name).join(', ')}.`,
    },
  ];
}

function smallestEntries(questions: readonly CellRecord[][], { sizes, metrics }: Run): Entry[] {
  const size = sizes[questions[0][0].task];
  if (size === undefined) return NO_WINNER;
  const compares = (record: CellRecord) =>
    size.unless === undefined || !Object.hasOwn(record.metrics, size.unless);
  return winnerEntries(
    questions.map((rivals) => rivals.filter(compares)),
    size.metric,
    1,
    `, by ${findMetric(size.metric, metrics).label}`,
  );
}

const largestFirst = ([a]: readonly CellRecord[], [b]: readonly CellRecord[]): number =>
  (b.size ?? 0) - (a.size ?? 0) || questionOptions(a).length - questionOptions(b).length;

export function adviceTable({ run, records }: Results): Table | undefined {
  const generated = records.filter(
    ({ family, experiment }) => family !== undefined && experiment !== undefined,
  );
  const rows = [...groupBy(generated, ({ task }) => task)].flatMap(([task, ofTask]) =>
    [...groupBy(ofTask, ({ family }) => family ?? '')].flatMap(([family, own]) => {
      // A cell that draws a picture is tiny, and its time includes the drawing.
      const undrawn = own.filter(({ options }) => options.picture !== 'yes');
      const questions = [...groupBy(undrawn.length > 0 ? undrawn : own, questionKey).values()].sort(
        largestFirst,
      );
      const entries = [...smallestEntries(questions, run), ...winnerEntries(questions, 'seconds', TIE_RATIO)];
      return entries.some(({ tone }) => tone === 'best')
        ? [[{ text: task }, { text: family }, ...entries]]
        : [];
    }),
  );
  if (rows.length === 0) return undefined;
  return {
    title: 'Which should I use?',
    columns: ['task', 'family', 'smallest', 'margin', 'measured on', 'fastest', 'margin', 'measured on'].map(
      textColumn,
    ),
    rows,
    notes: [
      'Each two variants are compared on the largest instance that both ran, or else through a third. The best loses to the fewest others, and among such it solved the largest instance. A margin is the value of its closest rival over its own, and times within 10% tie.',
      'Other sizes, and variants that this run left out, may rank otherwise. Sizes in units of their own, such as the elements of sentential diagrams, are left out.',
    ],
  };
}
