/** The top of the page: the scoreboard of the papers, and the advice. */
import type { Counts, Work } from '../analysis/scoreboard.ts';
import { sum } from '../analysis/statistics.ts';
import { pluralize } from '../records/units.ts';
import { toHtml } from '../tables/html.ts';
import type { Table } from '../tables/table.ts';
import { TONES } from '../tables/verdict-tables.ts';
import { type Html, markup } from './html.ts';

const SHOWN = ['reproduced', 'differs', 'undecided', 'not run'] as const;
const CLAIM_WORDS = { reproduced: 'hold', differs: 'fail', undecided: 'undecided', 'not run': 'not run' };
const FIGURE_WORDS = { ...CLAIM_WORDS, reproduced: 'reproduced', differs: 'differ' };

function renderCounts(sort: string, counts: Counts, words: typeof CLAIM_WORDS): Html | false {
  const parts = SHOWN.filter((outcome) => counts[outcome] > 0).map(
    (outcome) => markup`<span class="${TONES[outcome]}">${words[outcome]}: ${counts[outcome]}</span> `,
  );
  return parts.length > 0 && markup`<span><b>${sort}</b></span> ${parts}<br>`;
}

/** The bar shows the claims, so that a large table of figures does not outweigh them. */
function renderTally({ claims, figures, needs }: Work): Html {
  const drawn = SHOWN.some((outcome) => claims[outcome] > 0) ? claims : figures;
  const bar = SHOWN.filter((outcome) => drawn[outcome] > 0).map(
    (outcome) => markup`<i class="${TONES[outcome]}" style="flex:${drawn[outcome]}"></i>`,
  );
  return markup`<span class="bar">${bar}</span><span class="counts">${renderCounts('Claims', claims, CLAIM_WORDS)}${renderCounts('Figures', figures, FIGURE_WORDS)}${needs}</span>`;
}

function renderPaper(work: Work): Html {
  const { authors, title, table } = work;
  return markup`<details class="paper verdicts"><summary><span class="work"><b>${title}</b> <span class="muted">${authors}</span></span>${renderTally(work)}</summary>${toHtml(table)}</details>\n`;
}

export function renderScoreboard(works: readonly Work[], files: Html): Html {
  const [papers, others] = [true, false].map((wanted) => works.filter(({ isPaper }) => isPaper === wanted));
  const describe = (sort: 'claims' | 'figures', words: typeof CLAIM_WORDS) =>
    SHOWN.map((outcome) => `${sum(papers.map((paper) => paper[sort][outcome]))} ${words[outcome]}`).join(
      ', ',
    );
  const differences = sum(papers.map(({ claims, figures }) => claims.differs + figures.differs));
  const explained = sum(papers.map((paper) => paper.explained));
  return markup`<section id="scoreboard">
<h2>Do the papers hold?</h2>
${
  papers.length > 0 &&
  markup`<p>The claims of ${pluralize(papers.length, 'paper')}: ${describe('claims', CLAIM_WORDS)}. Their published figures: ${describe('figures', FIGURE_WORDS)}. Of the differences, ${explained} have a known cause and ${differences - explained} have none. Open a paper to see each.</p>
<p class="note">Verdicts are computed from this run's records. A claim on time compares our implementations on this machine, and is decided only if its whole interval lies on one side. Where it fails, either we or the paper may be the cause.</p>`
}
${papers.map(renderPaper)}
${others.length > 0 && markup`<h3 class="apart">Other sources</h3>${others.map(renderPaper)}`}
${files}
</section>\n`;
}

export const renderAdvice = (table: Table, files: Html): Html =>
  markup`<section id="advice"><h2>${table.title}</h2><figure class="advice">${toHtml(table)}${files}</figure></section>\n`;
