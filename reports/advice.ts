/**
 * Which should I use? For each family and task, the smallest and the fastest variant, and by what margin.
 * Not all variants run on all sizes, so each two are compared on the largest instance that they share.
 */
import { columnOf, groupBy, questionOf, questionOptions, rowOf } from './naming.ts';
import type { CellRecord } from './record.ts';
import type { Results, Run } from './run.ts';
import { type Entry, type Table, textColumn } from './tables/table.ts';
import { rounded } from './units.ts';
import { limitOn, metricAt, numberOf } from './values.ts';

/** Times that are closer than this tie. */
const LEVEL = 1.1;
const ROUNDING = 1e-9;
const MOST_NAMED = 3;

/** A value, or for a time-out the limit that it passed. */
interface Showing {
  readonly record: CellRecord;
  readonly name: string;
  readonly value: number;
  readonly isBound: boolean;
}

interface Duel {
  readonly own: Showing;
  readonly rival: Showing;
  /** The rival's value over ours. */
  readonly margin: number;
}

/** By variant, its duel with each other variant. `questions` has the largest instance first. */
function duelsOf(questions: readonly CellRecord[][], metric: string): Map<string, Map<string, Duel>> {
  const duels = new Map<string, Map<string, Duel>>();
  for (const records of questions) {
    const showings = records.flatMap((record): Showing[] => {
      const value = numberOf(record, metric) ?? limitOn(record, metric) ?? 0;
      return value > 0 ? [{ record, name: columnOf(record), value, isBound: record.status !== 'ok' }] : [];
    });
    for (const own of showings) {
      for (const rival of showings) {
        const isDecided = !(own.value < rival.value ? own : rival).isBound && !(own.isBound && rival.isBound);
        if (
          own.record.variant === rival.record.variant ||
          !isDecided ||
          duels.get(own.name)?.has(rival.name) === true
        )
          continue;
        duels.set(
          own.name,
          (duels.get(own.name) ?? new Map<string, Duel>()).set(rival.name, {
            own,
            rival,
            margin: rival.value / own.value,
          }),
        );
      }
    }
  }
  return duels;
}

/** The variants that beat `name`: in their duel, or if they never met, by way of every rival that met both. */
function lossesOf(
  name: string,
  duels: ReadonlyMap<string, ReadonlyMap<string, Duel>>,
  level: number,
): number {
  const own = duels.get(name) ?? new Map<string, Duel>();
  return [...duels.keys()].filter((other) => {
    const direct = own.get(other)?.margin;
    const margins =
      direct === undefined
        ? [...own].flatMap(([between, { margin }]) => {
            const onward = duels.get(between)?.get(other);
            return onward === undefined ? [] : margin * onward.margin;
          })
        : [direct];
    return other !== name && margins.length > 0 && margins.every((margin) => margin * level < 1 - ROUNDING);
  }).length;
}

/** The duels of the best. It loses the fewest; among such, it solved the largest instance, and then it won the most. */
function bestOf(questions: readonly CellRecord[][], metric: string, level: number): Duel[] | undefined {
  const duels = duelsOf(questions, metric);
  const solved = groupBy(
    questions.flat().filter((record) => numberOf(record, metric) !== undefined),
    columnOf,
  );
  return Array.from(duels, ([name, byRival]) => {
    const own = [...byRival.values()];
    const merits = [
      -lossesOf(name, duels, level),
      solved.get(name)?.[0].size ?? 0,
      own.filter(({ margin }) => margin > 1).length,
    ];
    return { own, merits };
  })
    .sort((a, b) => b.merits.reduce((order, merit, at) => order || merit - a.merits[at], 0))
    .at(0)?.own;
}

function entriesOf(questions: readonly CellRecord[][], metric: string, level: number, by = ''): Entry[] {
  const duels = bestOf(questions, metric, level)?.sort((a, b) => a.margin - b.margin);
  if (duels === undefined) return ['–', '', ''].map((text) => ({ text, tone: 'muted' }));
  const ties = duels.filter(({ rival, margin }) => !rival.isBound && margin <= level);
  const names = [duels[0].own.name, ...ties.map(({ rival }) => rival.name)];
  const others = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const next = duels.find((duel) => !ties.includes(duel));
  const { record } = (next ?? duels[0]).own;
  const met = new Set(duels.map(({ rival }) => rival.record.variant));
  const furthest =
    questions
      .map((rivals) => rivals.filter((one) => numberOf(one, metric) !== undefined))
      .find((solved) => solved.length > 0) ?? [];
  const isUnmet = furthest.every(({ variant }) => variant !== record.variant && !met.has(variant));
  const caveat = isUnmet
    ? `; not compared with ${furthest[0].variant}, which solved ${furthest[0].instance}`
    : '';
  return [
    { text: names.slice(0, MOST_NAMED).join(', ') + others + caveat, tone: 'best', detail: names.join(', ') },
    next === undefined
      ? { text: 'all tie', tone: 'muted' }
      : {
          text: `${next.rival.isBound ? 'over ' : ''}${rounded(next.margin)}× to ${next.rival.name}`,
          value: next.margin,
        },
    {
      text: rowOf(record) + by,
      link: `#${record.experiment ?? ''}`,
      detail: `It met ${duels.map(({ rival }) => rival.name).join(', ')}.`,
    },
  ];
}

function smallestOf(questions: readonly CellRecord[][], { sizes, metrics }: Run): Entry[] {
  const size = sizes[questions[0][0].task];
  if (size === undefined) return entriesOf([], '', 1);
  const compares = (record: CellRecord) =>
    size.unless === undefined || !Object.hasOwn(record.metrics, size.unless);
  return entriesOf(
    questions.map((rivals) => rivals.filter(compares)),
    size.metric,
    1,
    `, by ${metricAt(size.metric, metrics).label}`,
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
      // A cell that draws is tiny, and its time includes the drawing.
      const undrawn = own.filter(({ options }) => options.picture !== 'yes');
      const questions = [...groupBy(undrawn.length > 0 ? undrawn : own, questionOf).values()].sort(
        largestFirst,
      );
      const entries = [...smallestOf(questions, run), ...entriesOf(questions, 'seconds', LEVEL)];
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
