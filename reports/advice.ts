/** Which should I use? For each family and task, the smallest and the fastest variant, and by what margin. */
import { columnOf, groupBy, questionOf, questionOptions, rowOf } from './naming.ts';
import type { CellRecord } from './record.ts';
import type { Results, Run } from './run.ts';
import { type Entry, type Table, textColumn } from './tables/table.ts';
import { rounded } from './units.ts';
import { limitOn, metricAt, numberOf } from './values.ts';

/** A race whose losers all took less than this is used only if there is no other. */
const TELLING_SECONDS = 0.05;
/** Times that are closer than this tie. */
const LEVEL = 1.1;
const MOST_NAMED = 3;

interface Race {
  readonly entrants: readonly CellRecord[];
  /** Ascending. A time-out is at its limit, and is never first. */
  readonly ranking: readonly { name: string; value: number; isBound: boolean }[];
}

function raceOf(rivals: readonly CellRecord[], metric: string): Race | undefined {
  const ranking = rivals
    .flatMap((record) => {
      const value = numberOf(record, metric) ?? limitOn(record, metric);
      return value === undefined ? [] : { name: columnOf(record), value, isBound: record.status !== 'ok' };
    })
    .sort((a, b) => Number(a.isBound) - Number(b.isBound) || a.value - b.value);
  const isRace = new Set(ranking.map(({ name }) => name.split(' ')[0])).size > 1;
  return isRace && !ranking[0].isBound && ranking[0].value > 0 ? { entrants: rivals, ranking } : undefined;
}

/** The race of the most variants, and among those the largest instance under the fewest options. */
function mostTelling(races: readonly Race[]): Race | undefined {
  const merits = ({ entrants: [first], ranking }: Race) => [
    new Set(ranking.map(({ name }) => name.split(' ')[0])).size,
    first.size ?? 0,
    -questionOptions(first).length,
  ];
  return races
    .toSorted((a, b) => merits(b).reduce((order, merit, at) => order || merit - merits(a)[at], 0))
    .at(0);
}

function entriesOf(race: Race | undefined, level: number, by = ''): Entry[] {
  if (race === undefined) return ['–', '', ''].map((text) => ({ text, tone: 'muted' }));
  const { entrants, ranking } = race;
  const winners = ranking.filter(({ value, isBound }) => !isBound && value <= level * ranking[0].value);
  const names = winners.map(({ name }) => name);
  const others = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const next = ranking.at(winners.length);
  const margin = next && next.value / ranking[0].value;
  const [{ experiment = '' }] = entrants;
  return [
    { text: names.slice(0, MOST_NAMED).join(', ') + others, tone: 'best', detail: names.join(', ') },
    margin === undefined
      ? { text: 'all tie', tone: 'muted' }
      : {
          text: `${next?.isBound === true ? 'over ' : ''}${rounded(margin)}× to ${next?.name ?? ''}`,
          value: margin,
        },
    { text: `${rowOf(entrants[0])}, of ${ranking.length}${by}`, link: `#${experiment}` },
  ];
}

function smallestOf(questions: readonly CellRecord[][], { sizes, metrics }: Run): Entry[] {
  const size = sizes[questions[0][0].task];
  if (size === undefined) return entriesOf(undefined, 1);
  const compares = (record: CellRecord) =>
    size.unless === undefined || !Object.hasOwn(record.metrics, size.unless);
  const races = questions.flatMap((rivals) => raceOf(rivals.filter(compares), size.metric) ?? []);
  return entriesOf(mostTelling(races), 1, `, by ${metricAt(size.metric, metrics).label}`);
}

function fastestOf(questions: readonly CellRecord[][]): Entry[] {
  const races = questions.flatMap((rivals) => raceOf(rivals, 'seconds') ?? []);
  const long = races.filter(({ ranking }) => ranking.some(({ value }) => value >= TELLING_SECONDS));
  return entriesOf(mostTelling(long) ?? mostTelling(races), LEVEL);
}

export function adviceTable({ run, records }: Results): Table | undefined {
  const generated = records.filter(
    ({ family, experiment }) => family !== undefined && experiment !== undefined,
  );
  const rows = [...groupBy(generated, ({ task }) => task)].flatMap(([task, ofTask]) =>
    [...groupBy(ofTask, ({ family }) => family ?? '')].flatMap(([family, own]) => {
      const questions = [...groupBy(own, questionOf).values()];
      const entries = [...smallestOf(questions, run), ...fastestOf(questions)];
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
      'Each answer is one race: that of the most variants, on its largest instance. A margin is the value of the next variant over that of the best, and times within 10% tie.',
      'Other sizes may rank the variants otherwise. Sizes in units of their own, such as the elements of sentential diagrams, are left out.',
    ],
  };
}
