/** The views of a task and of a family, and the index of both. */
import { familyAnchor, partAnchor, taskAnchor } from '../records/anchors.ts';
import type { CellRecord } from '../records/record.ts';
import { rerunCommand } from '../records/rerun-command.ts';
import { pluralize } from '../records/units.ts';
import { summarizeOutcomes } from '../tables/failures.ts';
import { toHtml } from '../tables/writers/html.ts';
import type { Table } from '../tables/table.ts';
import type { Contents } from './contents.ts';
import { renderFigure, renderHeatMaps } from './figures.ts';
import { type Html, markup } from './html.ts';
import type { FamilyTopic, TaskTopic } from './topics.ts';
import { renderExperimentLinks, renderLinks, renderView } from './view.ts';

export const TOPICS = partAnchor('families');

/** The rows of the advice that link to `anchor`. */
function renderAdviceOn(anchor: string, advice: Table | undefined): Html | false {
  const rows = advice?.rows.filter((row) => row.some(({ link }) => link === anchor)) ?? [];
  return (
    advice !== undefined &&
    rows.length > 0 &&
    markup`<figure class="advice">${toHtml({ ...advice, rows })}</figure>`
  );
}

const describeCells = (records: readonly CellRecord[]) =>
  markup`<p>${pluralize(records.length, 'cell')}: ${summarizeOutcomes(records)}.</p>`;

const listFamilies = (task: string, families: readonly FamilyTopic[]) =>
  families
    .filter(({ records }) => records.some((record) => record.task === task))
    .map(({ name }) => [familyAnchor(name), name] as const);

export function renderTaskView(task: TaskTopic, { run, chapters, advice, families }: Contents): Html {
  const anchor = taskAnchor(task.name);
  const body = markup`${describeCells(task.records)}
${renderLinks('Families:', listFamilies(task.name, families))}
${renderExperimentLinks(task.records, chapters)}
${task.heatMaps.length > 0 && renderHeatMaps(task, anchor.slice(1), rerunCommand(run))}
${renderAdviceOn(anchor, advice)}`;
  return renderView(anchor, `The task ${task.name}`, body);
}

export function renderFamilyView(
  { name, records, chapter }: FamilyTopic,
  { run, chapters, advice }: Contents,
): Html {
  const tasks = [...new Set(records.map(({ task }) => task))];
  const body = markup`${describeCells(records)}
${renderLinks(
  'Tasks:',
  tasks.map((task) => [taskAnchor(task), task]),
)}
${renderExperimentLinks(records, chapters)}
${renderAdviceOn(familyAnchor(name), advice)}
<div class="exhibits">${chapter.exhibits.map((exhibit) => exhibit.kind !== 'empty' && renderFigure(exhibit, rerunCommand(run)))}</div>`;
  return renderView(familyAnchor(name), `The family ${name}`, body);
}

export function renderTopicIndex({ tasks, families }: Contents): Html {
  const headings = ['task', 'families'].map(
    (heading) => markup`<th scope="col" class="left">${heading}</th>`,
  );
  const rows = tasks.map(
    ({ name }) =>
      markup`<tr><td><a href="${taskAnchor(name)}">${name}</a></td><td>${renderLinks('', listFamilies(name, families))}</td></tr>\n`,
  );
  const body = markup`<p>A task is a question, and a family a series of generated instances.</p>
<div class="scrolls"><table><thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table></div>`;
  return renderView(TOPICS, 'Tasks and families', body);
}
