/** Builds the files of the report from the records. */
import { adviceTable } from '../analysis/advice.ts';
import { groupByWork, scoreboardTable } from '../analysis/scoreboard.ts';
import { toVerdictLines } from '../analysis/verdict-lines.ts';
import type { Results } from '../records/run.ts';
import { witnessFiles } from '../records/witness-files.ts';
import { recordsToCsv, toCsv } from '../tables/csv.ts';
import { toLatex } from '../tables/latex.ts';
import { toMarkdown } from '../tables/markdown.ts';
import type { Table } from '../tables/table.ts';
import { buildChapters } from './exhibits.ts';
import { renderPage } from './page.ts';

/** Returns the content of each file, keyed by its path in the results folder. */
export async function reportFiles(results: Results): Promise<Map<string, string>> {
  const chapters = await buildChapters(results);
  const works = groupByWork(chapters);
  const advice = adviceTable(results);
  const files = new Map([
    ['records.csv', recordsToCsv(results.records)],
    ['index.html', renderPage(results, chapters, { works, advice })],
    ['verdicts.jsonl', toVerdictLines(chapters)],
    ...witnessFiles(results.records),
  ]);
  function addTable(name: string, table: Table): void {
    files.set(`tables/${name}.md`, toMarkdown(table));
    files.set(`tables/${name}.csv`, toCsv(table));
    files.set(`tables/${name}.tex`, toLatex(table));
  }
  if (works.length > 0) addTable('scoreboard', scoreboardTable(works));
  if (advice !== undefined) addTable('advice', advice);
  for (const { section, exhibits } of chapters) {
    for (const exhibit of exhibits) {
      if (exhibit.kind === 'plot') {
        files.set(`plots/${exhibit.name}.svg`, exhibit.svg);
        files.set(`plots/${exhibit.name}.vl.json`, `${JSON.stringify(exhibit.spec, null, 2)}\n`);
      } else if (exhibit.kind === 'diagrams') {
        for (const { name, svg } of exhibit.pictures) files.set(`plots/${name}.svg`, svg);
      } else if (exhibit.kind !== 'empty') {
        // Outside the page, a table must say which experiment it is from.
        addTable(exhibit.name, { ...exhibit.table, title: `${section.title}: ${exhibit.table.title}` });
      }
    }
  }
  return files;
}
