/** Presents the records of `ddbench run`: as rankings in the terminal, and as a section of the report. */
import { groupBy } from '../../reports/records/group-by.ts';
import { questionKey, rowLabel } from '../../reports/records/naming.ts';
import type { CellName, CellRecord } from '../../reports/records/record.ts';
import type { Limits, Section } from '../../reports/records/run.ts';
import { isTrusted } from '../../reports/records/values.ts';
import { rankingTable } from '../../reports/tables/ranking.ts';
import { type Metric, peakRssBytes, seconds } from '../../suites/core/metrics.ts';
import { findByName } from '../../suites/core/names.ts';
import type { Task } from '../../suites/core/task.ts';
import type { View } from '../../suites/experiments/presentation.ts';
import type { Cell } from '../planning/cell.ts';
import { print, printTable } from './output.ts';

const MAX_BAR_PANELS = 8;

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

function describeAnswer(task: Task, records: readonly CellRecord[]): string {
  const trusted = records.filter(isTrusted);
  const best = trusted.find(({ check }) => check === 'verified') ?? trusted.at(0);
  if (best === undefined)
    return records.some(({ status }) => status === 'ok')
      ? 'no answer that can be trusted'
      : 'no variant finished';
  const evidence = best.check === 'agreed' ? `${trusted.length} variants agree` : 'not checked';
  return `${task.describe(best.answer, best.witness)} (${best.check === 'verified' ? `verified by ${best.checkedBy ?? 'a check'}` : evidence})`;
}

/** Prints each question's answer, and its variants ranked by time. */
export function printRankings(records: readonly CellRecord[], tasks: readonly Task[]): void {
  for (const rivals of groupBy(records, questionKey).values()) {
    const task = findByName('task', rivals[0].task, tasks);
    print(`${rowLabel(rivals[0])}, task ${task.name}`);
    printTable(rankingTable(describeAnswer(task, rivals), rivals, shownMetrics(task, rivals)));
  }
}
