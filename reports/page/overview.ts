/** The top of the page: the scoreboard of the papers, and the advice. */
import { OUTCOMES, type Work } from '../analysis/scoreboard.ts';
import { sum } from '../analysis/statistics.ts';
import { pluralize } from '../records/units.ts';
import { toHtml } from '../tables/html.ts';
import type { Table } from '../tables/table.ts';
import { TONES } from '../tables/verdict-tables.ts';
import { type Html, markup } from './html.ts';

const SHOWN = ['reproduced', 'differs', 'undecided', 'not run'] as const;

function renderCounts(outcomeCounts: Work['outcomeCounts']): Html {
  const present = SHOWN.filter((outcome) => outcomeCounts[outcome] > 0);
  const bar = present.map(
    (outcome) => markup`<i class="${TONES[outcome]}" style="flex:${outcomeCounts[outcome]}"></i>`,
  );
  const counts = present.map(
    (outcome) => markup`<span class="${TONES[outcome]}">${outcome}: ${outcomeCounts[outcome]}</span> `,
  );
  return markup`<span class="bar">${bar}</span><span class="counts">${counts}</span>`;
}

function renderPaper({ authors, title, outcomeCounts, table }: Work): Html {
  return markup`<details class="paper verdicts"><summary><span class="work"><b>${title}</b> <span class="muted">${authors}</span></span>${renderCounts(outcomeCounts)}</summary>${toHtml(table)}</details>\n`;
}

export function renderScoreboard(works: readonly Work[], files: Html): Html {
  const [papers, others] = [true, false].map((wanted) => works.filter(({ isPaper }) => isPaper === wanted));
  const [differs, reproduced, undecided, notRun] = OUTCOMES.map((outcome) =>
    sum(papers.map(({ outcomeCounts }) => outcomeCounts[outcome])),
  );
  return markup`<section id="scoreboard">
<h2>Do the papers hold?</h2>
${
  papers.length > 0 &&
  markup`<p>Claims and published figures of ${pluralize(papers.length, 'paper')}: ${reproduced} reproduced, ${differs} different, ${undecided} undecided and ${notRun} not run at this scale. Open a paper to see each.</p>
<p class="note">Verdicts are computed from this run's records. A claim on time compares our implementations on this machine, so where it fails, either we or the paper may be the cause.</p>`
}
${papers.map(renderPaper)}
${others.length > 0 && markup`<h3 class="apart">Other sources</h3>${others.map(renderPaper)}`}
${files}
</section>\n`;
}

export const renderAdvice = (table: Table, files: Html): Html =>
  markup`<section id="advice"><h2>${table.title}</h2><figure class="advice">${toHtml(table)}${files}</figure></section>\n`;
