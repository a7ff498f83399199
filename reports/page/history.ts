/**
 * Plots the trend of each cell over several runs, with a plot for each question and metric, and a line for
 * each variant.
 */
import { isExact, seconds } from '../../suites/core/metrics.ts';
import { addTitle } from '../plots/build-plot.ts';
import { assignLineStyles } from '../plots/palette.ts';
import {
  linesByVariant,
  measuredValues,
  metricAxis,
  type Plot,
  type PlotInput,
  SIZE,
  unsolvedNote,
} from '../plots/plot.ts';
import { toSvg } from '../plots/svg.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, questionKey, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Results, Run } from '../records/run.ts';
import { readNumber } from '../records/values.ts';
import { toHtml } from '../tables/writers/html.ts';
import { textColumn } from '../tables/table.ts';
import { renderDocument } from './document.ts';
import { Html, markup } from './html.ts';

export type NamedResults = Results & { readonly name: string };

const COMMIT_DIGITS = 7;

/** Returns the two lines that name a run on an axis: the user's commit or else ours, and the date. */
function labelRun({ code, commit, version, started }: Run): string[] {
  const name = (code?.commit ?? commit)?.replace(/^[0-9a-f]+/, (hash) => hash.slice(0, COMMIT_DIGITS));
  return [name ?? version, started.slice(0, 'yyyy-mm-ddThh:mm'.length).replace('T', ' ')];
}

function trendPlot(
  input: PlotInput,
  runOf: ReadonlyMap<CellRecord, number>,
  labels: readonly string[][],
): Plot | undefined {
  const values = measuredValues(input).map(({ record, value }) => ({
    run: runOf.get(record),
    variant: columnLabel(record),
    value,
  }));
  if (values.length === 0) return undefined;
  const x = {
    field: 'run',
    type: 'quantitative' as const,
    scale: { domain: [1, labels.length], nice: false, padding: 12 },
    title: null,
    axis: {
      values: labels.map((_, at) => at + 1),
      labelExpr: `${JSON.stringify(labels)}[datum.value - 1]`,
      labelAngle: -40,
      labelAlign: 'right' as const,
      labelOverlap: 'greedy' as const,
      labelFlush: false,
    },
  };
  const y = metricAxis(
    'value',
    input.metric,
    values.map(({ value }) => value),
  );
  return {
    spec: { data: { values }, ...SIZE, encoding: { x, y }, layer: linesByVariant(input.lineStyles) },
    notes: unsolvedNote(input),
  };
}

/** Time is always plotted. An exact figure is plotted only if it changed between the runs. */
export async function historyFiles(given: readonly NamedResults[]): Promise<Map<string, string>> {
  const runs = given.toSorted((a, b) => a.run.started.localeCompare(b.run.started));
  const runOf = new Map(
    runs.flatMap(({ records }, at) => records.map((record) => [record, at + 1] as const)),
  );
  const { metrics, styles } = runs[runs.length - 1].run;
  const files = new Map<string, string>();
  const figures: Html[] = [];
  for (const records of groupBy(runOf.keys(), questionKey).values()) {
    const hasChanged = ({ name }: { name: string }) =>
      [...groupBy(records, columnLabel).values()].some(
        (own) => new Set(own.flatMap((record) => readNumber(record, name) ?? [])).size > 1,
      );
    for (const metric of [seconds, ...metrics.filter(isExact).filter(hasChanged)]) {
      const plot = trendPlot(
        { records, metric, lineStyles: assignLineStyles(records, styles) },
        runOf,
        runs.map(({ run }) => labelRun(run)),
      );
      if (plot === undefined) continue;
      const [{ experiment, task }] = records;
      const svg = await toSvg(addTitle(plot, `${experiment ?? task}: ${rowLabel(records[0])}`));
      files.set(`plots/trend-${figures.push(markup`<figure>${new Html(svg)}</figure>\n`)}.svg`, svg);
    }
  }
  const table = {
    title: 'Runs',
    columns: ['run', 'folder', 'started', 'commit', 'ddbench', 'processor'].map(textColumn),
    rows: runs.map(({ name, run }, at) =>
      [
        String(at + 1),
        name,
        run.started,
        run.code?.commit ?? '',
        run.commit ?? run.version,
        String(run.cellCpus ?? run.cpu),
      ].map((text) => ({ text })),
    ),
    notes:
      new Set(runs.map(({ run }) => String(run.cellCpus ?? run.cpu))).size > 1
        ? ['Times from different processors do not compare.']
        : [],
  };
  const body = markup`<figure>${toHtml(table)}</figure><div class="exhibits">${figures}</div>`;
  return files.set('index.html', renderDocument('ddbench history', body));
}
