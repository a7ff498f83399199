/** Records in, files out. */
import { chaptersOf } from './exhibits.ts';
import { pageOf } from './page/page.ts';
import type { Results } from './run.ts';
import { recordsToCsv, toCsv } from './tables/csv.ts';
import { toLatex } from './tables/latex.ts';
import { toMarkdown } from './tables/markdown.ts';
import { witnessFiles } from './witness-files.ts';

/** The content of each file of the report, by its path in the results folder. */
export async function reportFiles(results: Results): Promise<Map<string, string>> {
  const chapters = await chaptersOf(results);
  const files = new Map([
    ['records.csv', recordsToCsv(results.records)],
    ['index.html', pageOf(results, chapters)],
    ...witnessFiles(results.records),
  ]);
  for (const { section, exhibits } of chapters) {
    for (const exhibit of exhibits) {
      if (exhibit.kind === 'plot') {
        files.set(`plots/${exhibit.name}.svg`, exhibit.svg);
        files.set(`plots/${exhibit.name}.vl.json`, `${JSON.stringify(exhibit.spec, null, 2)}\n`);
      } else if (exhibit.kind === 'diagrams') {
        for (const { name, svg } of exhibit.pictures) files.set(`plots/${name}.svg`, svg);
      } else if (exhibit.kind !== 'empty') {
        // Outside the page, a table must say which experiment it is from.
        const table = { ...exhibit.table, title: `${section.title}: ${exhibit.table.title}` };
        files.set(`tables/${exhibit.name}.md`, toMarkdown(table));
        files.set(`tables/${exhibit.name}.csv`, toCsv(table));
        files.set(`tables/${exhibit.name}.tex`, toLatex(table));
      }
    }
  }
  return files;
}
