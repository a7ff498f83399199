/** Everything that a report shows, before it is written as a page and as files. */
import { adviceTable } from '../analysis/advice.ts';
import { groupByWork, type Work } from '../analysis/scoreboard.ts';
import type { Results } from '../records/run.ts';
import type { Table } from '../tables/table.ts';
import { buildChapters, type Chapter } from './exhibits.ts';
import { buildFamilyTopics, buildTaskTopics, type FamilyTopic, type TaskTopic } from './topics.ts';

export interface Contents extends Results {
  readonly chapters: readonly Chapter[];
  readonly papers: readonly Work[];
  /** Our own targets and comparisons, and the figures of sources that are not papers. */
  readonly others: readonly Work[];
  readonly advice?: Table;
  readonly tasks: readonly TaskTopic[];
  readonly families: readonly FamilyTopic[];
}

export async function buildContents(results: Results): Promise<Contents> {
  const chapters = await buildChapters(results);
  const works = groupByWork(chapters);
  return {
    ...results,
    chapters,
    papers: works.filter(({ isPaper }) => isPaper),
    others: works.filter(({ isPaper }) => !isPaper),
    advice: adviceTable(results),
    tasks: buildTaskTopics(results),
    families: await buildFamilyTopics(results),
  };
}
