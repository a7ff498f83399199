/** From records to the tables and plots of each section, before any of them is written. */
import type { Judgement } from './figures.ts';
import { groupBy } from './naming.ts';
import { specOf } from './plots/plot-of.ts';
import type { Plot } from './plots/plot.ts';
import { toSvg } from './plots/svg.ts';
import type { CellRecord } from './record.ts';
import type { Results, Run, Section } from './run.ts';
import { isTableView, tableOf } from './tables/table-of.ts';
import type { Table } from './tables/table.ts';
import { verdictTables } from './tables/verdict-tables.ts';
import { select } from './values.ts';

/** `name` is the stem of its files. */
export type Exhibit =
  | { readonly kind: 'table' | 'verdicts'; readonly name: string; readonly table: Table }
  | { readonly kind: 'plot'; readonly name: string; readonly spec: Plot['spec']; readonly svg: string }
  | { readonly kind: 'empty'; readonly title: string };

export interface Chapter {
  readonly section: Section;
  readonly records: readonly CellRecord[];
  readonly judgements: readonly Judgement[];
  readonly exhibits: readonly Exhibit[];
}

async function chapterOf(section: Section, records: readonly CellRecord[], run: Run): Promise<Chapter> {
  const verdicts = verdictTables(section, records, run.metrics);
  const exhibits: Exhibit[] = verdicts.map(({ name, table }) => ({
    kind: 'verdicts',
    name: `${section.name}-${name}`,
    table,
  }));
  for (const view of section.views) {
    const name = `${section.name}-${view.name}`;
    const selected = select(records, view.where);
    const empty = { kind: 'empty', title: view.title } as const;
    if (isTableView(view)) {
      exhibits.push(
        selected.length === 0 ? empty : { kind: 'table', name, table: tableOf(view, selected, run.metrics) },
      );
    } else {
      const spec = specOf(view, `${section.title}: ${view.title}`, selected, run);
      exhibits.push(spec === undefined ? empty : { kind: 'plot', name, spec, svg: await toSvg(spec) });
    }
  }
  return { section, records, judgements: verdicts.flatMap(({ judgements }) => judgements), exhibits };
}

export async function chaptersOf({ run, records }: Results): Promise<Chapter[]> {
  const byExperiment = groupBy(records, ({ experiment }) => experiment ?? run.sections.at(0)?.name);
  const chapters: Chapter[] = [];
  for (const section of run.sections)
    chapters.push(await chapterOf(section, byExperiment.get(section.name) ?? [], run));
  return chapters;
}
