/** Builds the tables and plots of each section from the records, before any of them is written. */
import { isDeepStrictEqual } from 'node:util';
import { peakRssBytes, rssGrowthBytes } from '../../suites/core/metrics.ts';
import type { View } from '../../suites/experiments/presentation.ts';
import { judgeSection, type Verdicts } from '../analysis/judge-section.ts';
import { readPicture, toDot } from '../diagrams/dot.ts';
import { dotToSvg } from '../diagrams/svg.ts';
import { buildPlotSpec } from '../plots/build-plot.ts';
import type { Plot } from '../plots/plot.ts';
import { toSvg } from '../plots/svg.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Results, Run, Section } from '../records/run.ts';
import { select } from '../records/values.ts';
import { buildTable, isTableView } from '../tables/build-table.ts';
import { type ReprintInput, reprintTable } from '../tables/reprint.ts';
import type { Table } from '../tables/table.ts';
import { verdictTables } from '../tables/verdict-tables.ts';
import { addGuests } from './reprint-guests.ts';

type Content =
  | { readonly kind: 'table'; readonly table: Table }
  | { readonly kind: 'verdicts'; readonly table: Table }
  | { readonly kind: 'plot'; readonly spec: Plot['spec']; readonly svg: string }
  | { readonly kind: 'diagrams'; readonly pictures: readonly { name: string; svg: string }[] }
  | { readonly kind: 'empty' };

/** `name` is the stem of its files, and `source` the table or plot of a paper that it redraws. */
export type Exhibit = Content & { readonly name: string; readonly title: string; readonly source?: string };

export interface Chapter {
  readonly section: Section;
  readonly records: readonly CellRecord[];
  readonly verdicts: Verdicts;
  readonly exhibits: readonly Exhibit[];
}

const EMPTY: Content = { kind: 'empty' };

/** Resident memory is mostly Node's own, so a view of it shows its growth during the solve. */
function showingGrowth(view: View): View {
  const shown = (metric: string) => (metric === peakRssBytes.name ? rssGrowthBytes.name : metric);
  const inPart = <Part extends { metric: string }>(part: Part) => ({ ...part, metric: shown(part.metric) });
  let changed = view;
  if (view.kind === 'table') changed = { ...view, metrics: view.metrics.map(shown) };
  else if (view.kind === 'summary') changed = { ...view, rows: view.rows.map(inPart) };
  else if (view.kind === 'ratios') changed = { ...view, columns: view.columns.map(inPart) };
  else if ('metric' in view) changed = inPart(view);
  return isDeepStrictEqual(changed, view)
    ? view
    : { ...changed, title: `${view.title}, with resident memory as growth` };
}

/** These views have a column, a line or a bar for whatever variants they select. */
const OPEN_VIEWS: readonly View['kind'][] = [
  'table',
  'summary',
  'totals',
  'scaling',
  'cactus',
  'bars',
  'trend',
];

function showingGuests(view: View, guests: readonly string[], { metrics }: Run): View {
  if (guests.length === 0) return view;
  if (view.kind === 'reprint') return addGuests(view, guests, metrics);
  const { variants } = view.where ?? {};
  if (variants === undefined || !OPEN_VIEWS.includes(view.kind)) return view;
  return { ...view, where: { ...view.where, variants: [...variants, ...guests] } };
}

async function drawDiagrams(name: string, records: readonly CellRecord[]): Promise<Content> {
  const pictures = [];
  const titleOf =
    new Set(records.map(columnLabel)).size < records.length
      ? ({ instance }: CellRecord) => instance
      : columnLabel;
  for (const record of records) {
    const picture = readPicture(record);
    if (picture !== undefined)
      pictures.push({
        name: `${name}-${pictures.length + 1}`,
        svg: await dotToSvg(toDot(picture, titleOf(record))),
      });
  }
  return pictures.length === 0 ? EMPTY : { kind: 'diagrams', pictures };
}

async function buildContent(view: View, name: string, input: ReprintInput): Promise<Content> {
  const { records, section, run } = input;
  // A paper's table has its printed values even if no row ran.
  if (view.kind === 'reprint') return { kind: 'table', table: reprintTable(view, input) };
  if (records.length === 0) return EMPTY;
  if (isTableView(view)) return { kind: 'table', table: buildTable(view, records, run.metrics, run.sizes) };
  if (view.kind === 'diagrams') return drawDiagrams(name, records);
  const spec = buildPlotSpec(view, `${section.title}: ${view.title}`, records, run);
  return spec === undefined ? EMPTY : { kind: 'plot', spec, svg: await toSvg(spec) };
}

export async function buildChapter(
  section: Section,
  records: readonly CellRecord[],
  run: Run,
): Promise<Chapter> {
  const verdicts = judgeSection(section, records, run.metrics);
  // A view keeps its name, so a table of verdicts that would share its files takes another.
  const freeName = (name: string): string =>
    section.views.some((view) => view.name === name) ? freeName(`${name}-verdicts`) : name;
  const exhibits: Exhibit[] = verdictTables(verdicts).map(({ name, table }) => ({
    kind: 'verdicts',
    name: `${section.name}-${freeName(name)}`,
    title: table.title,
    table,
  }));
  const guests = [...new Set(records.flatMap(({ guest, variant }) => (guest === true ? variant : [])))];
  for (const view of section.views.map((one) => showingGuests(showingGrowth(one), guests, run))) {
    const name = `${section.name}-${view.name}`;
    const input = { records: select(records, view.where), figures: verdicts.figures, section, run };
    exhibits.push({
      ...(await buildContent(view, name, input)),
      name,
      title: view.title,
      source: view.source,
    });
  }
  return { section, records, verdicts, exhibits };
}

export async function buildChapters({ run, records }: Results): Promise<Chapter[]> {
  const byExperiment = groupBy(records, ({ experiment }) => experiment ?? run.sections.at(0)?.name);
  const chapters: Chapter[] = [];
  for (const section of run.sections)
    chapters.push(await buildChapter(section, byExperiment.get(section.name) ?? [], run));
  return chapters;
}
