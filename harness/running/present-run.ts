/** Presents the records of `ddbench run`: as rankings in the terminal, and as a section of the report. */
import { groupBy } from '../../reports/records/group-by.ts';
import { questionKey, rowLabel } from '../../reports/records/naming.ts';
import type { CellName, CellRecord } from '../../reports/records/record.ts';
import type { Limits, Results, Section } from '../../reports/records/run.ts';
import { commandLine, toSetFlags } from '../../reports/records/shell.ts';
import { rankingTable } from '../../reports/tables/ranking.ts';
import { type Metric, peakRssBytes, seconds } from '../../suites/core/metrics.ts';
import { findByName } from '../../suites/core/names.ts';
import type { Task } from '../../suites/core/task.ts';
import type { View } from '../../suites/experiments/presentation.ts';
import type { Cell } from '../planning/cell.ts';
import { createAnnouncer, describeAnswer, findAnswer } from './answers.ts';
import { print, printFitted, printWrapped } from './output.ts';

const MAX_BAR_PANELS = 8;
/** After this many time-outs without an answer, the user is told of a quicker way. */
const TIMEOUTS_BEFORE_HINT = 2;

/** Returns the task's metrics, plus those that the variants of these cells add. */
function shownMetrics(task: Task, cells: readonly CellName[]): Metric[] {
  const used = task.variants.filter(({ name }) => cells.some(({ variant }) => variant === name));
  return [...new Set([...task.metrics, ...used.flatMap(({ metrics = [] }) => metrics)])];
}

/**
 * Builds the report section of `ddbench run`, with a table and a plot for each metric. The plot has lines
 * for the sizes of a family, bars for a few instances, and is a cactus plot otherwise.
 */
export function buildRunSection(cells: readonly Cell[], tasks: readonly Task[], limits: Limits): Section {
  const instances = [...new Set(cells.map(({ name }) => name.instance))];
  const families = new Set(cells.map(({ name }) => name.family));
  const isSeries = !families.has(undefined) && instances.length > families.size;
  const kind = isSeries ? 'scaling' : instances.length <= MAX_BAR_PANELS ? 'bars' : 'cactus';
  const used = tasks.filter((task) => cells.some(({ name }) => name.task === task.name));
  const names = cells.map(({ name }) => name);
  const views = [
    ...new Set([seconds, ...used.flatMap((task) => shownMetrics(task, names)), peakRssBytes]),
  ].flatMap((metric): View[] => {
    const view = {
      name: metric.label.toLowerCase().replace(/[^a-z0-9]+/g, '-'),
      title: metric.label[0].toUpperCase() + metric.label.slice(1),
    };
    return [
      { ...view, kind, metric: metric.name },
      { ...view, kind: 'table', metrics: [metric.name] },
    ];
  });
  const caption = used.map(({ name, summary }) => `Task ${name}: ${summary}.`).join(' ');
  return {
    name: 'run',
    title:
      instances.length === 1
        ? instances[0]
        : isSeries
          ? [...families].join(', ')
          : `${instances.length} instances`,
    caption,
    views,
    limits,
  };
}

const hitLimit = ({ status }: CellRecord) => status === 'timeout' || status === 'memout';

const isStuck = (rivals: readonly CellRecord[]) =>
  rivals.some(hitLimit) && rivals.every(({ status }) => status !== 'ok');

function pointToAdvise(record: CellRecord, stream?: NodeJS.WriteStream): void {
  const { instance, task, options, variantOptions = [], contenderOptions = [] } = record;
  const settings = toSetFlags(
    Object.entries(options).filter(
      ([name]) => !variantOptions.includes(name) && !contenderOptions.includes(name),
    ),
  );
  printWrapped('Another order or other options may finish. This races them for half a minute:', { stream });
  print(`  ${commandLine(['ddbench', 'advise', instance, '--task', task, ...settings])}`, stream);
}

const printHeading = (record: CellRecord) => {
  print(`${rowLabel(record)}, task ${record.task}`);
};

export interface Presenter {
  /** Takes each cell's first result, and tells the user what need not wait for the end. */
  readonly onResult: (record: CellRecord) => void;
  /** Prints each question's answer, and its variants ranked by time. */
  readonly present: (results: Results) => void;
}

/** The output of a run with one question starts as soon as its answer is checked, unless it is JSON. */
export function createPresenter(cells: readonly Cell[], tasks: readonly Task[], isJson: boolean): Presenter {
  let printed: CellRecord | undefined;
  function printEarly(record: CellRecord, answer: string): void {
    printHeading(record);
    printWrapped(answer);
    printed = record;
  }
  const isSingle = new Set(cells.map(({ name }) => questionKey(name))).size === 1;
  const announce = createAnnouncer(tasks, isSingle && !isJson ? printEarly : undefined);
  const soFar = new Map<string, CellRecord[]>();
  let hasPointed = false;
  return {
    onResult(record) {
      const rivals = [...(soFar.get(questionKey(record)) ?? []), record];
      soFar.set(questionKey(record), rivals);
      announce(rivals);
      if (hasPointed || !isStuck(rivals) || rivals.filter(hitLimit).length < TIMEOUTS_BEFORE_HINT) return;
      hasPointed = true;
      pointToAdvise(record, process.stderr);
    },
    present({ records }) {
      for (const rivals of groupBy(records, questionKey).values()) {
        const task = findByName('task', rivals[0].task, tasks);
        if (printed === undefined) printHeading(rivals[0]);
        const isKnown = printed !== undefined && printed.check === findAnswer(rivals)?.check;
        const table = rankingTable(
          isKnown ? '' : describeAnswer(task, rivals),
          rivals,
          shownMetrics(task, rivals),
        );
        printFitted(table);
        if (isStuck(rivals)) pointToAdvise(rivals[0]);
      }
    },
  };
}
