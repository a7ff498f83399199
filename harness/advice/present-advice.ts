/** Prints advice in the terminal. */
import { computeRanks } from '../../reports/analysis/ranks.ts';
import { groupBy } from '../../reports/records/group-by.ts';
import { columnLabel, rowLabel } from '../../reports/records/naming.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import { commandLine } from '../../reports/records/shell.ts';
import { formatRounded, heading, pluralize, withUnit } from '../../reports/records/units.ts';
import { findMetric, readNumber } from '../../reports/records/values.ts';
import { rivalEntries } from '../../reports/tables/metric-table.ts';
import { describeOrdering } from '../../reports/tables/ordering.ts';
import { marginEntry } from '../../reports/tables/ranking.ts';
import {
  buildLegend,
  type Entry,
  numberColumn,
  statusMark,
  type Table,
  textColumn,
  WIDE,
} from '../../reports/tables/table.ts';
import { type Metric, seconds } from '../../suites/core/metrics.ts';
import type { Task } from '../../suites/core/task.ts';
import { metricsOf } from '../results/describe-run.ts';
import { describeAnswer } from '../running/answers.ts';
import { print, printFitted, printWrapped } from '../running/output.ts';
import type { Goal } from './entries.ts';
import type { FoundFiles } from './found-files.ts';
import { findOrigin, type Placed, toRunCommand } from './ranking.ts';
import { isWideIn } from './scoring.ts';

const SHOWN_VARIANTS = 8;
const SHOWN_FAILURES = 5;
/** When nothing finishes, the suggested commands allow this many times the budget. */
const LONGER = 10;

export interface Advice {
  readonly task: Task;
  readonly goal: Goal;
  readonly records: readonly CellRecord[];
  readonly ranking: readonly Placed[];
  readonly found: FoundFiles;
  readonly budgetSeconds: number;
  /** The flags that `run` needs beside those that name a cell. */
  readonly flags: readonly string[];
}

const goalMetric = (task: Task, goal: Goal): Metric =>
  goal === 'size' && task.size !== undefined ? findMetric(task.size.metric, metricsOf([task])) : seconds;

/** A file that a search found is shown by that search, since its path says nothing. */
export function describeEntry(record: CellRecord, found: FoundFiles): string {
  const options = Object.entries(record.options).map(([name, value]) => {
    const origin = findOrigin(record, name, found);
    return [
      name,
      origin === undefined ? value : `[${origin.variant} ${String(origin.options[name])}]`,
    ] as const;
  });
  return columnLabel({ ...record, options: Object.fromEntries(options) });
}

/** A count of wide nodes is given with their bytes, by which they are ranked. */
export function describeFigure(record: CellRecord, task: Task, goal: Goal): string {
  const { unless, also } = (goal === 'size' ? task.size : undefined) ?? {};
  const isWide = unless !== undefined && Object.hasOwn(record.metrics, unless);
  const metrics = [
    goalMetric(task, goal),
    ...(isWide && also !== undefined ? [findMetric(also, metricsOf([task]))] : []),
  ];
  return metrics
    .map((metric) => {
      const value = readNumber(record, metric.name);
      return value === undefined ? `no ${metric.label}` : `${metric.label} ${withUnit(value, metric)}`;
    })
    .join(', ');
}

function buildTable(title: string, shown: readonly Placed[], advice: Advice): Table {
  const { task, goal, found, ranking } = advice;
  const metric = goalMetric(task, goal);
  const records = shown.map(({ record }) => record);
  const isWide = goal === 'size' ? isWideIn(advice.records, task) : () => false;
  const ranks =
    goal === 'time'
      ? computeRanks(records, seconds.name)
      : shown.map(({ score }) =>
          score === Infinity ? undefined : 1 + shown.findIndex((one) => one.score === score),
        );
  const [figures, times] = [metric, seconds].map((one) => rivalEntries(records, one, false));
  const rows = shown.map(({ record, score }, at): Entry[] => {
    const ratio = score === ranking[0].score ? 1 : score / ranking[0].score;
    return [
      { text: String(ranks[at] ?? '') },
      { text: describeEntry(record, found) },
      { ...figures[at], text: figures[at].text + (isWide(record) ? WIDE : '') },
      { text: Number.isFinite(ratio) && ranks[at] !== undefined ? `${formatRounded(ratio)}×` : '' },
      goal === 'time' ? marginEntry(record) : times[at],
    ];
  });
  return {
    title,
    columns: [
      numberColumn('#'),
      textColumn('variant'),
      numberColumn(heading(metric)),
      numberColumn('margin'),
      numberColumn(goal === 'time' ? '95%' : heading(seconds)),
    ],
    rows,
  };
}

function listNotes(shown: readonly CellRecord[], { task, goal, records, found }: Advice): string[] {
  const hasFile = shown.some((record) => describeEntry(record, found) !== columnLabel(record));
  return [
    ...(hasFile ? ['[variant search]: read from a file of what that variant found by that search.'] : []),
    ...(goal === 'size' && shown.some(isWideIn(records, task))
      ? [`${WIDE}: these nodes are wider than the others, so they are ranked by their bytes.`]
      : []),
    ...buildLegend(shown, [seconds.name]),
  ];
}

/** Shows each variant at its best, and then what the settings did to the variant that tried the most. */
function printRankings(advice: Advice): void {
  const { ranking, records, found } = advice;
  const leaders = [...groupBy(ranking, ({ record }) => record.variant).values()].map(([first]) => first);
  const shown = leaders.slice(0, SHOWN_VARIANTS);
  printFitted(buildTable('Each variant at its best', shown, advice));

  const ownSettings = records.filter((record) => describeEntry(record, found) === columnLabel(record));
  const [tried] = [...groupBy(ownSettings, ({ variant }) => variant).values()].sort(
    (a, b) => b.length - a.length,
  );
  const compared = tried.length > 1 ? tried : [];
  if (compared.length > 0) {
    const placed = ranking.filter(({ record }) => compared.includes(record));
    const table = buildTable(`The options, as tried with ${tried[0].variant}`, placed, advice);
    const unfinished = compared.flatMap((record) => {
      const mark = statusMark(record);
      const text = record.status === 'skipped' ? 'stopped' : mark?.text;
      return text === undefined
        ? []
        : [[{ text: '' }, { text: columnLabel(record) }, { ...mark, text }, { text: '' }, { text: '' }]];
    });
    printFitted({ ...table, rows: [...table.rows, ...unfinished] });
  }
  const all = [
    ...shown.map(({ record }) => record),
    ...compared.filter(({ status }) => status !== 'skipped'),
  ];
  for (const note of listNotes(all, advice)) printWrapped(note);
}

function describeEnd(record: CellRecord): string {
  const share = record.status === 'ok' ? undefined : record.progress;
  const progress = share === undefined ? '' : `, with ${Math.floor(100 * share)}% of its steps done`;
  return `${record.message ?? record.status}${progress}`;
}

/** Without a measure of progress, the entries that were given the most time are the most promising. */
function printFurthest({ records, budgetSeconds, flags, found }: Advice): void {
  const keysOf = (record: CellRecord) =>
    record.status === 'ok'
      ? [0, 0]
      : [record.progress ?? 0, record.status === 'timeout' ? (record.limit ?? 0) : -1];
  const sorted = records.toSorted((a, b) => keysOf(b)[0] - keysOf(a)[0] || keysOf(b)[1] - keysOf(a)[1]);
  if (sorted.length === 0) print('The budget ended before any variant could start.');
  else print(keysOf(sorted[0])[0] > 0 ? 'These got furthest:' : 'These were the most promising:');
  for (const record of sorted.slice(0, SHOWN_FAILURES))
    printWrapped(`${describeEntry(record, found)}: ${describeEnd(record)}`, { indent: 2, hang: 2 });
  const late = sorted.find(({ status }) => status === 'timeout');
  const longer = String(Math.ceil(LONGER * budgetSeconds));
  print();
  if (late === undefined && sorted.length > 0) {
    printWrapped(
      'More time will not help. Try what those messages name, a larger --memory, or a smaller instance.',
    );
    return;
  }
  print(`Try --budget ${longer}${late === undefined ? '.' : ', or give the first of them that time alone:'}`);
  if (late !== undefined)
    print(
      `  ${commandLine(['ddbench', ...toRunCommand(late, [...flags, '--timeout', longer, '--repeat', '0'])])}`,
    );
}

export function printAdvice(advice: Advice, instance: string): void {
  const { task, goal, records, ranking, flags, found } = advice;
  const best = ranking.at(0)?.record;
  print(`${records.length === 0 ? instance : rowLabel(records[0])}, task ${task.name}`);
  printWrapped(describeAnswer(task, records));
  print();
  if (best === undefined) {
    printFurthest(advice);
    return;
  }
  printRankings(advice);
  for (const note of describeOrdering([best])) printWrapped(note);
  print();
  const tried = `${pluralize(records.length, 'setting')} tried`;
  const figure = describeFigure(best, task, goal);
  printWrapped(`Best for ${goal}, of ${tried}: ${describeEntry(best, found)} (${figure}).`);
  print(`  ${commandLine(['ddbench', ...toRunCommand(best, flags)])}`);
}
