/** `index.html`: one file, with its styles and plots inside, that fetches nothing. */
import type { Work } from '../analysis/scoreboard.ts';
import { rerunCommand } from '../records/rerun-command.ts';
import type { Limits, Results, Run } from '../records/run.ts';
import { commandLine } from '../records/shell.ts';
import { formatBytes, pluralize } from '../records/units.ts';
import { failuresTable, summarizeOutcomes } from '../tables/failures.ts';
import { toHtml } from '../tables/html.ts';
import type { Table } from '../tables/table.ts';
import { summarizeVerdicts } from '../tables/verdict-tables.ts';
import { renderDocument } from './document.ts';
import type { Chapter, Exhibit } from './exhibits.ts';
import { Html, markup } from './html.ts';
import { renderAdvice, renderScoreboard } from './overview.ts';

/** A longer table makes a browser slow. */
const MAX_ROWS = 500;
const TABLE_FILES = { csv: 'CSV', tex: 'LaTeX', md: 'Markdown' };
const PLOT_FILES = { svg: 'SVG', 'vl.json': 'Vega-Lite' };

function renderFileLinks(stem: string, kinds: Readonly<Record<string, string>>, command: string): Html {
  const links = Object.entries(kinds).map(
    ([extension, label]) => markup`<a href="${stem}.${extension}">${label}</a> `,
  );
  return markup`<div class="note files">${links}<details><summary>command</summary><code>${command}</code></details></div>`;
}

function truncateRows(table: Table): Table {
  const { rows, notes = [] } = table;
  if (rows.length <= MAX_ROWS) return table;
  const note = `The first ${MAX_ROWS} of ${pluralize(rows.length, 'row')}; the files below have all.`;
  return { ...table, rows: rows.slice(0, MAX_ROWS), notes: [note, ...notes] };
}

function renderFigure(exhibit: Exclude<Exhibit, { kind: 'empty' }>, command: string): Html {
  if (exhibit.kind === 'diagrams') {
    const pictures = exhibit.pictures.map(
      ({ name, svg }) => markup`<a href="plots/${name}.svg">${new Html(svg)}</a>`,
    );
    return markup`<figure class="diagrams">${pictures}</figure>\n`;
  }
  if (exhibit.kind === 'plot') {
    return markup`<figure>${new Html(exhibit.svg)}${renderFileLinks(`plots/${exhibit.name}`, PLOT_FILES, command)}</figure>\n`;
  }
  const files = renderFileLinks(`tables/${exhibit.name}`, TABLE_FILES, command);
  return markup`<figure class="${exhibit.kind}" id="table-${exhibit.name}">${toHtml(truncateRows(exhibit.table))}${files}</figure>\n`;
}

const formatLimits = ({ timeoutSeconds, memoryBytes }: Limits) =>
  `${timeoutSeconds} s and ${formatBytes(memoryBytes)} per cell`;

function renderSection({ section, exhibits }: Chapter, run: Run): Html {
  const command = rerunCommand(run, section.name);
  const empty = [...new Set(exhibits.flatMap((exhibit) => (exhibit.kind === 'empty' ? exhibit.title : [])))];
  return markup`<section class="experiment" id="${section.name}">
<h2>${section.title}</h2>
<p>${section.caption}</p>
${section.note !== undefined && markup`<p class="warning">${section.note}</p>`}
${section.missingData !== undefined && markup`<p class="note">These rows need the public data, which <code>ddbench data fetch</code> downloads: ${section.missingData.join(', ')}.</p>`}
<p class="note">Limits: ${formatLimits(section.limits)}.</p>
<div class="exhibits">${exhibits.map((exhibit) => exhibit.kind !== 'empty' && renderFigure(exhibit, command))}</div>
${empty.length > 0 && markup`<p class="note">No cell of this run has a value for: ${empty.join('; ')}.</p>`}
</section>\n`;
}

function renderContents(chapters: readonly Chapter[]): Html {
  const rows = chapters.map(({ section, records, verdicts }) => {
    return markup`<tr><td><a href="#${section.name}">${section.title}</a></td><td>${summarizeOutcomes(records)}</td><td>${summarizeVerdicts(verdicts)}</td></tr>\n`;
  });
  return markup`<nav class="scrolls"><table>
<thead><tr><th class="left">experiment</th><th class="left">cells</th><th class="left">figures and claims</th></tr></thead>
<tbody>${rows}</tbody></table></nav>`;
}

function renderRunFacts(run: Run): Html {
  const facts = [
    ['Command', commandLine(run.command)],
    ['Started', run.started],
    [
      'Version',
      `ddbench ${run.version}${run.commit === undefined ? '' : ` (${run.commit})`} on Node ${run.node}`,
    ],
    [
      'Machine',
      `${run.cpu}, ${pluralize(run.cores, 'core')}, ${formatBytes(run.memoryBytes)}, ${run.platform}`,
    ],
    ...(run.cellCpus === undefined
      ? []
      : [
          [
            'Cells ran on',
            `${run.cellCpus.join('; ')}, through ${run.executor}${run.cellCpus.length > 1 ? '. Times from different processors do not compare' : ''}`,
          ],
        ]),
    ['Timed cells at once', run.jobs === 1 ? '1' : `${run.jobs}, so they may have slowed each other`],
    ['Resident memory', `${run.memoryMeasure}, shown as its growth during the first solve`],
    ...Object.entries(run.absent).map(([peer, reason]) => ['Absent', `${peer} ${reason}`]),
  ];
  return markup`<dl>${facts.map(([term, fact]) => markup`<dt>${term}</dt><dd>${fact}</dd>\n`)}</dl>`;
}

export interface Overview {
  readonly works: readonly Work[];
  readonly advice?: Table;
}

export function renderPage(
  { run, records }: Results,
  chapters: readonly Chapter[],
  { works, advice }: Overview,
): string {
  const failures = failuresTable(records);
  const title = run.scale === undefined ? 'ddbench results' : `ddbench results at scale ${run.scale}`;
  const body = markup`${failures !== undefined && markup`<div class="banner" role="alert">${toHtml(failures)}</div>`}
${Object.values(run.unreadable ?? {}).map((cause) => markup`<p class="warning">Left out: ${cause}</p>`)}
${run.finished === undefined && markup`<p class="banner">This run is not finished: ${records.length} of ${run.cells} cells have a record.</p>`}
<p>${pluralize(records.length, 'cell')}: ${summarizeOutcomes(records)}. A verified answer matches an independent value; an agreed one, only the other variants.</p>
${chapters.length > 1 && markup`<nav class="parts">${works.length > 0 && markup`<a href="#scoreboard">Do the papers hold?</a>`} ${advice && markup`<a href="#advice">${advice.title}</a>`} <a href="#experiments">Experiments</a></nav>`}
${works.length > 0 && renderScoreboard(works, renderFileLinks('tables/scoreboard', TABLE_FILES, rerunCommand(run)))}
${advice && renderAdvice(advice, renderFileLinks('tables/advice', TABLE_FILES, rerunCommand(run)))}
${run.scale !== undefined && markup`<h2 id="experiments">The run</h2>`}
${renderRunFacts(run)}
${chapters.length > 1 && renderContents(chapters)}
${chapters.map((chapter) => renderSection(chapter, run))}`;
  return renderDocument(title, body);
}
