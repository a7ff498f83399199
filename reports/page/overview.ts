/** The first view: one heat map of variants against families, and beside it the papers with their main claims. */
import { totalCounts, type Work } from '../analysis/scoreboard.ts';
import { paperAnchor, partAnchor, taskAnchor } from '../records/anchors.ts';
import { rerunCommand } from '../records/rerun-command.ts';
import { pluralize } from '../records/units.ts';
import type { Contents } from './contents.ts';
import { renderHeatMaps, renderTableFiles } from './figures.ts';
import { type Html, markup } from './html.ts';
import type { TaskTopic } from './topics.ts';
import { renderCounts, renderTheses } from './verdicts.ts';
import { experimentLink, renderLinks } from './view.ts';

export const OVERVIEW = partAnchor('overview');

/** With more experiments than this, the view of the run lists them. */
const MAX_LISTED = 5;

const countCells = ({ heatMaps }: TaskTopic) =>
  Math.max(0, ...heatMaps.map(({ table }) => table.rows.length * table.columns.length));

/** Shows the task that compares the most, which in a whole run is the one of the Boolean kinds. */
function renderComparison({ tasks, run }: Contents): Html | false {
  const [widest, ...rest] = tasks
    .filter((task) => countCells(task) > 0)
    .sort((a, b) => countCells(b) - countCells(a));
  if (tasks.every((task) => countCells(task) === 0)) return false;
  return markup`<div><h2>Which variant suits which family?</h2>
${renderHeatMaps(widest, OVERVIEW.slice(1), rerunCommand(run))}
${renderLinks(
  'The same for other tasks:',
  rest.map(({ name }) => [taskAnchor(name), name]),
)}</div>`;
}

const countDecided = ({ claims }: Work) => claims.reproduced + claims.differs;

const renderPaper = (paper: Work) =>
  markup`<div class="paper"><a href="${paperAnchor(paper.title)}">${paper.title}</a> <span class="muted">${paper.authors}</span>${renderTheses(paper)}</div>\n`;

function renderScoreboard({ papers, run }: Contents): Html {
  const totals = totalCounts(papers);
  const differences = totals.explained + totals.unexplained;
  return markup`<div id="scoreboard"><h2>Do the papers hold?</h2>
<p>${pluralize(papers.length, 'paper')}. ${renderCounts(totals)}${differences > 0 && `Of the differences, ${totals.explained} have a known cause and ${totals.unexplained} have none.`}</p>
${papers.toSorted((a, b) => countDecided(b) - countDecided(a)).map(renderPaper)}
<p class="note">Verdicts are computed from this run's records. A claim on time compares our implementations on this machine, and is decided only if its whole interval lies on one side. Where it fails, either we or the paper may be the cause.</p>
${renderTableFiles('scoreboard', rerunCommand(run))}</div>`;
}

export function renderOverview(contents: Contents): Html {
  const { chapters, papers } = contents;
  return markup`<section class="view" id="${OVERVIEW.slice(1)}">
${chapters.length <= MAX_LISTED && renderLinks('Experiments:', chapters.map(experimentLink))}
<div class="overview">${renderComparison(contents)}${papers.length > 0 && renderScoreboard(contents)}</div>
</section>\n`;
}
