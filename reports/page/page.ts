/**
 * `index.html`: one file, with its styles and plots inside, that fetches nothing. The report of `bench` has
 * many views and shows one at a time. That of `run` has one.
 */
import { partAnchor } from '../records/anchors.ts';
import { listNotices } from '../records/notices.ts';
import { rerunCommand } from '../records/rerun-command.ts';
import { failuresTable } from '../tables/failures.ts';
import { toHtml } from '../tables/writers/html.ts';
import type { Table } from '../tables/table.ts';
import type { Contents } from './contents.ts';
import { renderDocument } from './document.ts';
import { renderTableFiles } from './figures.ts';
import { type Html, markup } from './html.ts';
import { OVERVIEW, renderOverview } from './overview.ts';
import { renderPaperView } from './paper-view.ts';
import { EXPERIMENTS, renderExperimentView, renderRun } from './run-views.ts';
import { renderFamilyView, renderTaskView, renderTopicIndex, TOPICS } from './topic-views.ts';
import { renderCounts, renderItems } from './verdicts.ts';
import { renderView } from './view.ts';

const ADVICE = '#advice';
const TARGETS = partAnchor('targets');

const MAX_OPEN_NOTICES = 3;

function renderNotices(notices: readonly string[]): Html {
  const all = markup`${notices.map((notice) => markup`<p class="warning">Notice: ${notice}</p>`)}`;
  if (notices.length <= MAX_OPEN_NOTICES) return all;
  return markup`<details><summary class="warning">${notices.length} notices say what was left out of the files</summary>${all}</details>`;
}

/** These stand above every view, since they bear on all of them. */
function renderAlerts({ run, records }: Contents): Html {
  const failures = failuresTable(records);
  return markup`${failures !== undefined && markup`<div class="banner" role="alert">${toHtml(failures)}</div>`}
${Object.values(run.unreadable ?? {}).map((cause) => markup`<p class="warning">Left out: ${cause}</p>`)}
${renderNotices(listNotices(records))}
${run.finished === undefined && markup`<p class="banner">This run is not finished: ${records.length} of ${run.cells} cells have a record.</p>`}`;
}

const renderAdvice = (table: Table, command: string) =>
  renderView(
    ADVICE,
    table.title,
    markup`<figure class="advice">${toHtml({ ...table, title: '' })}${renderTableFiles('advice', command)}</figure>`,
  );

function renderTargets({ others, run }: Contents): Html {
  const parts = others.map(
    (work) =>
      markup`<h3 class="part">${work.title}</h3><p>${renderCounts(work)}</p>${renderItems('', work.items)}`,
  );
  const body = markup`<p>No paper makes these claims, so they count for no paper and against none.</p>${parts}${renderTableFiles('targets', rerunCommand(run))}`;
  return renderView(TARGETS, 'Our own targets, and other sources', body);
}

function renderNavigation({ advice, others }: Contents): Html {
  const links = [
    [OVERVIEW, 'Overview and papers'],
    [TOPICS, 'Tasks and families'],
    ...(advice === undefined ? [] : [[ADVICE, advice.title]]),
    [EXPERIMENTS, 'Experiments'],
    ...(others.length === 0 ? [] : [[TARGETS, 'Our own targets']]),
  ];
  return markup`<nav class="parts">${links.map(([anchor, text]) => markup`<a href="${anchor}">${text}</a> `)}</nav>`;
}

export function renderPage(contents: Contents): string {
  const { run, chapters, papers, others, advice, tasks, families } = contents;
  const experiments = chapters.map((chapter) => renderExperimentView(chapter, contents));
  if (run.scale === undefined)
    return renderDocument(
      'ddbench results',
      markup`${renderAlerts(contents)}${renderRun(contents)}${experiments}`,
    );
  const body = markup`${renderNavigation(contents)}
${renderAlerts(contents)}
${renderOverview(contents)}
${papers.map((paper) => renderPaperView(paper, contents))}
${renderTopicIndex(contents)}
${tasks.map((task) => renderTaskView(task, contents))}
${families.map((family) => renderFamilyView(family, contents))}
${advice && renderAdvice(advice, rerunCommand(run))}
${others.length > 0 && renderTargets(contents)}
${renderView(EXPERIMENTS, 'The run and its experiments', renderRun(contents))}
${experiments}`;
  return renderDocument(`ddbench results at scale ${run.scale}`, body);
}
