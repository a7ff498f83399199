/** Builds the files of the report from the records. */
import { parseCitation } from '../../suites/experiments/citation.ts';
import { scoreboardTable } from '../analysis/scoreboard.ts';
import { toVerdictLines } from '../analysis/verdict-lines.ts';
import type { Results } from '../records/run.ts';
import { witnessFiles } from '../records/witness-files.ts';
import { recordsToCsv, toCsv } from '../tables/writers/csv.ts';
import { toLatex } from '../tables/writers/latex.ts';
import { toMacros } from '../tables/writers/macros.ts';
import { toMarkdown } from '../tables/writers/markdown.ts';
import type { Table } from '../tables/table.ts';
import { buildContents } from './contents.ts';
import { heatMapName } from './figures.ts';
import { renderPage } from './page.ts';

/** Straight quotation marks would both close in LaTeX. */
const cite = (source: string) => `${parseCitation(source).citation.replace(/"(.*)"/, '“$1”')},`;

/** Returns the content of each file, keyed by its path in the results folder. */
export async function reportFiles(results: Results): Promise<Map<string, string>> {
  const contents = await buildContents(results);
  const { chapters, papers, others, advice, tasks, families } = contents;
  const files = new Map([
    ['records.csv', recordsToCsv(results.records)],
    ['index.html', renderPage(contents)],
    ['verdicts.jsonl', toVerdictLines(chapters)],

    ...witnessFiles(results.records),
  ]);
  function addTable(name: string, table: Table): void {
    files.set(`tables/${name}.md`, toMarkdown(table));
    files.set(`tables/${name}.csv`, toCsv(table));
    files.set(`tables/${name}.tex`, toLatex(table));
  }
  if (results.run.scale !== undefined) files.set('tables/macros.tex', toMacros(results, papers));
  if (papers.length + others.length > 0)
    addTable('scoreboard', scoreboardTable('Do the papers hold?', papers));
  if (others.length > 0) addTable('targets', scoreboardTable('Our own targets, and other sources', others));
  if (advice !== undefined) addTable('advice', advice);
  for (const task of tasks) for (const map of task.heatMaps) addTable(heatMapName(task, map), map.table);
  for (const { section, exhibits } of [...chapters, ...families.map(({ chapter }) => chapter)]) {
    for (const exhibit of exhibits) {
      if (exhibit.kind === 'plot') {
        files.set(`plots/${exhibit.name}.svg`, exhibit.svg);
        files.set(`plots/${exhibit.name}.vl.json`, `${JSON.stringify(exhibit.spec, null, 2)}\n`);
      } else if (exhibit.kind === 'diagrams') {
        for (const { name, svg } of exhibit.pictures) files.set(`plots/${name}.svg`, svg);
      } else if (exhibit.kind !== 'empty') {
        // Outside the page, a table must say which paper or experiment it is from.
        const origin = exhibit.source === undefined ? `${section.title}:` : cite(exhibit.source);
        addTable(exhibit.name, { ...exhibit.table, title: `${origin} ${exhibit.table.title}` });
      }
    }
  }
  return files;
}
