/** `index.html`: one file, with its styles and plots inside, that fetches nothing. */
import type { Chapter, Exhibit } from '../exhibits.ts';
import type { Limits, Results, Run } from '../run.ts';
import { commandLine } from '../shell.ts';
import { failuresTable, outcomesOf } from '../tables/failures.ts';
import { toHtml } from '../tables/html.ts';
import { verdictsOf } from '../tables/verdict-tables.ts';
import { counted, formatBytes } from '../units.ts';
import { documentOf } from './document.ts';
import { Html, markup } from './html.ts';

function filesOf(folder: string, name: string, extensions: readonly string[]): Html {
  const links = extensions.map(
    (extension) => markup`<a href="${folder}/${name}.${extension}">${extension}</a> `,
  );
  return markup`<p class="note files">${links}</p>`;
}

function figureOf(exhibit: Exhibit): Html {
  if (exhibit.kind === 'empty') {
    return markup`<figure><h3>${exhibit.title}</h3><p class="note">No cell of this run has a value to show here.</p></figure>`;
  }
  if (exhibit.kind === 'diagrams') {
    const pictures = exhibit.pictures.map(
      ({ name, svg }) => markup`<a href="plots/${name}.svg">${new Html(svg)}</a>`,
    );
    return markup`<figure class="diagrams">${pictures}</figure>\n`;
  }
  if (exhibit.kind === 'plot') {
    return markup`<figure>${new Html(exhibit.svg)}${filesOf('plots', exhibit.name, ['svg', 'vl.json'])}</figure>\n`;
  }
  const files = filesOf('tables', exhibit.name, ['md', 'csv', 'tex']);
  return markup`<figure class="${exhibit.kind}">${toHtml(exhibit.table)}${files}</figure>\n`;
}

const limitsOf = ({ timeoutSeconds, memoryBytes }: Limits) =>
  `${timeoutSeconds} s and ${formatBytes(memoryBytes)} a cell`;

function sectionOf({ section, exhibits }: Chapter): Html {
  return markup`<section id="${section.name}">
<h2>${section.title}</h2>
<p>${section.caption}</p>
${section.note !== undefined && markup`<p class="warning">${section.note}</p>`}
<p class="note">Limits: ${limitsOf(section.limits)}.</p>
<div class="exhibits">${exhibits.map(figureOf)}</div>
</section>\n`;
}

function contentsOf(chapters: readonly Chapter[]): Html {
  const rows = chapters.map(({ section, records, judgements }) => {
    return markup`<tr><td><a href="#${section.name}">${section.title}</a></td><td>${outcomesOf(records)}</td><td>${verdictsOf(judgements)}</td></tr>\n`;
  });
  return markup`<nav class="scrolls"><table>
<thead><tr><th class="left">experiment</th><th class="left">cells</th><th class="left">figures and claims</th></tr></thead>
<tbody>${rows}</tbody></table></nav>`;
}

function factsOf(run: Run): Html {
  const facts = [
    ['Command', commandLine(run.command)],
    ['Started', run.started],
    [
      'Version',
      `ddbench ${run.version}${run.commit === undefined ? '' : ` (${run.commit})`} on Node ${run.node}`,
    ],
    [
      'Machine',
      `${run.cpu}, ${counted(run.cores, 'core')}, ${formatBytes(run.memoryBytes)}, ${run.platform}`,
    ],
    ...(run.cellCpus === undefined
      ? []
      : [
          [
            'Cells ran on',
            `${run.cellCpus.join('; ')}, through ${run.executor}${run.cellCpus.length > 1 ? '. Times from different processors do not compare' : ''}`,
          ],
        ]),
    ['Cells at once', run.jobs === 1 ? '1' : `${run.jobs}, so they may have slowed each other`],
    ['Peak memory', `${run.memoryMeasure}; for all but outside programs it includes Node itself`],
    ...Object.entries(run.absent).map(([peer, reason]) => ['Absent', `${peer} ${reason}`]),
  ];
  return markup`<dl>${facts.map(([term, fact]) => markup`<dt>${term}</dt><dd>${fact}</dd>\n`)}</dl>`;
}

export function pageOf({ run, records }: Results, chapters: readonly Chapter[]): string {
  const failures = failuresTable(records);
  const title = run.scale === undefined ? 'ddbench results' : `ddbench results at scale ${run.scale}`;
  const body = markup`${failures !== undefined && markup`<div class="banner" role="alert">${toHtml(failures)}</div>`}
${run.finished === undefined && markup`<p class="banner">This run is not finished: ${records.length} of ${run.cells} cells have a record.</p>`}
<p>${counted(records.length, 'cell')}: ${outcomesOf(records)}. A verified answer matches an independent value; an agreed one, only the other variants.</p>
${factsOf(run)}
${chapters.length > 1 && contentsOf(chapters)}
${chapters.map(sectionOf)}`;
  return documentOf(title, body);
}
