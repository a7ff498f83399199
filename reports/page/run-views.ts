/** The view of an experiment, and that of the run as a whole. */
import { samplesName } from '../../suites/core/metrics.ts';
import { parseCitation } from '../../suites/experiments/citation.ts';
import type { CellRecord } from '../records/record.ts';
import { rerunCommand } from '../records/rerun-command.ts';
import type { Section } from '../records/run.ts';
import { commandLine } from '../records/shell.ts';
import { formatBytes, pluralize } from '../records/units.ts';
import { readSeries } from '../records/values.ts';
import { summarizeOutcomes } from '../tables/failures.ts';
import { summarizeVerdicts } from '../tables/verdict-tables.ts';
import type { Contents } from './contents.ts';
import type { Chapter } from './exhibits.ts';
import { exhibitId, renderFigure } from './figures.ts';
import { type Html, markup } from './html.ts';
import { paperLink, renderLinks, renderView } from './view.ts';

export const EXPERIMENTS = '#experiments';

const ORDER = ['plot', 'diagrams', 'table', 'verdicts'];

const formatLimits = ({ limits, timeouts = [limits.timeoutSeconds] }: Section) =>
  `${timeouts.join(' or ')} s and ${formatBytes(limits.memoryBytes)} per cell`;

/** What redraws a paper's table or plot stands in the view of that paper.  */
export function renderExperimentView({ section, exhibits }: Chapter, { run, papers }: Contents): Html {
  const command = rerunCommand(run, section.name);
  const redrawn = exhibits.filter(({ source }) => source !== undefined && parseCitation(source).isPaper);
  const own = exhibits.filter((exhibit) => !redrawn.includes(exhibit));
  const empty = [...new Set(own.flatMap(({ kind, title }) => (kind === 'empty' ? title : [])))];
  const drawn = own
    .filter(({ kind }) => kind !== 'empty')
    .toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
  const cited = papers.filter(({ items }) => items.some(({ experiment }) => experiment === section.name));
  const body = markup`<p>${section.caption}</p>
${section.note !== undefined && markup`<p class="warning">${section.note}</p>`}
${section.missingData !== undefined && markup`<p class="note">These rows need the public data, which <code>ddbench data fetch</code> downloads: ${section.missingData.join(', ')}.</p>`}
<p class="note">Limits: ${formatLimits(section)}. ${section.omitted?.join(' ') ?? ''}</p>
${renderLinks('Papers:', cited.map(paperLink))}
${renderLinks(
  'Beside the printed values:',
  redrawn.map((exhibit) => [`#${exhibitId(exhibit)}`, exhibit.title]),
)}
<div class="exhibits">${drawn.map((exhibit) => renderFigure(exhibit, command))}</div>
${empty.length > 0 && markup`<p class="note">No cell of this run has a value for: ${empty.join('; ')}.</p>`}`;
  return renderView(`#${section.name}`, section.title, body, 'experiment');
}

function renderContents(chapters: readonly Chapter[]): Html {
  const rows = chapters.map(({ section, records, verdicts }) => {
    return markup`<tr><td><a href="#${section.name}">${section.title}</a></td><td>${summarizeOutcomes(records)}</td><td>${summarizeVerdicts(verdicts)}</td></tr>\n`;
  });
  return markup`<nav class="scrolls"><table>
<thead><tr><th class="left">experiment</th><th class="left">cells</th><th class="left">figures and claims</th></tr></thead>
<tbody>${rows}</tbody></table></nav>`;
}

/** The turns of a cell agree within this ratio on a steady machine. */
const STEADY_RATIO = 1.3;

function describeSteadiness(records: readonly CellRecord[]): string[][] {
  const turns = records
    .filter(({ metrics }) => Number(metrics.turns) > 1)
    .map((record) => readSeries(record, samplesName('seconds')));
  const unsteady = turns.filter((times) => Math.max(...times) > STEADY_RATIO * Math.min(...times));
  const fact = `in ${unsteady.length} of ${pluralize(turns.length, 'timed cell')}, the slowest turn took over ${STEADY_RATIO} times as long as the fastest`;
  return turns.length === 0 ? [] : [['Noise', fact]];
}

function renderRunFacts({ run, records }: Contents): Html {
  const facts = [
    ['Command', commandLine(run.command)],
    ['Started', run.started],
    [
      'Version',
      `ddbench ${run.version}${run.commit === undefined ? '' : ` (${run.commit})`} on Node ${run.node}`,
    ],
    ...(run.code === undefined ? [] : [['Build', run.code.build]]),
    ...(run.code?.commit === undefined || run.code.commit === run.commit
      ? []
      : [['Your commit', run.code.commit]]),
    ...Object.entries(run.code?.peers ?? {}).map(([peer, version]) => ['Peer', `${peer}: ${version}`]),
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
    ...describeSteadiness(records),
    ['Resident memory', `${run.memoryMeasure}, shown as its growth during the first solve`],
    ...Object.entries(run.absent).map(([peer, reason]) => ['Absent', `${peer} ${reason}`]),
  ];
  return markup`<dl>${facts.map(([term, fact]) => markup`<dt>${term}</dt><dd>${fact}</dd>\n`)}</dl>`;
}

export function renderRun(contents: Contents): Html {
  const { run, records, chapters } = contents;
  return markup`<p>${pluralize(records.length, 'cell')}: ${summarizeOutcomes(records)}. A verified answer matches an independent value; an agreed one, only the other variants.</p>
${renderRunFacts(contents)}
${run.scale !== undefined && renderContents(chapters)}`;
}
