/** What the whole run says about each task and each family, whichever experiments its records come from. */
import { cacheMisses } from '../../suites/core/metrics.ts';
import type { View } from '../../suites/experiments/presentation.ts';
import { findSizeMetric, isFamilyRecord } from '../analysis/field.ts';
import { groupBy } from '../records/group-by.ts';
import { cellKey, columnLabel, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Results, Run } from '../records/run.ts';
import { isTrusted, readNumber } from '../records/values.ts';
import { buildHeatMaps, type HeatMap } from '../tables/heat-map.ts';
import { buildChapter, type Chapter } from './exhibits.ts';

export interface Topic {
  readonly name: string;
  readonly records: readonly CellRecord[];
}

export interface TaskTopic extends Topic {
  readonly heatMaps: readonly HeatMap[];
}

export interface FamilyTopic extends Topic {
  /** Its tables and plots, which are built as those of an experiment are. */
  readonly chapter: Chapter;
}

export const buildTaskTopics = ({ run, records }: Results): TaskTopic[] =>
  Array.from(
    groupBy(records, ({ task }) => task),
    ([name, own]) => {
      const generated = own.filter(isFamilyRecord);
      return { name, records: own, heatMaps: generated.length === 0 ? [] : buildHeatMaps(generated, run) };
    },
  );

/** Exact figures do not depend on the experiment, so a cell that several of them ran counts once. */
function mergeExperiments(records: readonly CellRecord[]): CellRecord[] {
  const copies = groupBy(
    records.map((record) => ({ ...record, experiment: undefined })),
    cellKey,
  );
  return Array.from(copies.values(), (same) => same.find(isTrusted) ?? same[0]).sort(
    (a, b) => (a.size ?? 0) - (b.size ?? 0),
  );
}

const countDistinct = (records: readonly CellRecord[], key: (record: CellRecord) => unknown) =>
  new Set(records.map(key)).size;

/** A task gets a table of its exact measure of size, and a plot of it if several variants ran at several sizes. */
function listViews(task: string, records: readonly CellRecord[], run: Run): View[] {
  const metric = [findSizeMetric(task, 'count', run), findSizeMetric(task, 'bytes', run), cacheMisses].find(
    (one) => one !== undefined && records.some((record) => readNumber(record, one.name) !== undefined),
  );
  if (metric === undefined) return [];
  const valued = records.filter((record) => readNumber(record, metric.name) !== undefined);
  const where = { task, variants: [...new Set(valued.map(({ variant }) => variant))] };
  const view = { name: task, title: `${metric.label} in the task ${task}`, where };
  const compared = [...groupBy(valued, rowLabel).values()].filter(
    (rivals) => countDistinct(rivals, columnLabel) > 1,
  );
  const isPlotted = countDistinct(compared.flat(), ({ size }) => size) > 1;
  return [
    ...(isPlotted ? [{ ...view, kind: 'scaling' as const, metric: metric.name, sizes: 'log' as const }] : []),
    { ...view, kind: 'table', metrics: [metric.name] },
  ];
}

export async function buildFamilyTopics({ run, records }: Results): Promise<FamilyTopic[]> {
  const topics: FamilyTopic[] = [];
  for (const [name, own] of groupBy(records.filter(isFamilyRecord), ({ family }) => family ?? '')) {
    const merged = mergeExperiments(own);
    const views = [...groupBy(own, ({ task }) => task)].flatMap(([task, ofTask]) =>
      listViews(task, ofTask, run),
    );
    const section = { name: `family-${name}`, title: name, caption: '', views, limits: run.limits };
    topics.push({ name, records: own, chapter: await buildChapter(section, merged, run) });
  }
  return topics;
}
