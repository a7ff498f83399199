/** The view of a paper: what it claims and what we find, its tables and plots, and the differences with their causes. */
import { parseCitation } from '../../suites/experiments/citation.ts';
import type { Item, Work } from '../analysis/scoreboard.ts';
import { paperAnchor } from '../records/anchors.ts';
import { groupBy } from '../records/group-by.ts';
import { paperScaleCommand, rerunCommand } from '../records/rerun-command.ts';
import { pluralize } from '../records/units.ts';
import type { Contents } from './contents.ts';
import type { Chapter, Exhibit } from './exhibits.ts';
import { exhibitId, renderFigure } from './figures.ts';
import { type Html, markup } from './html.ts';
import { renderCounts, renderItems, renderTheses } from './verdicts.ts';
import { experimentLink, renderLinks, renderView } from './view.ts';

const NO_CAUSE = 'The cause is not known.';
const byPlace = new Intl.Collator('en', { numeric: true }).compare;

/** Returns the paper's exhibits in the order of their numbers, its tables first. */
function findExhibits(
  { citation }: Work,
  chapters: readonly Chapter[],
): { exhibit: Exhibit; chapter: Chapter }[] {
  const placeOf = ({ source = '' }: Exhibit) => parseCitation(source).place.replace(/^Table/, ' ');
  return chapters
    .flatMap((chapter) => chapter.exhibits.map((exhibit) => ({ exhibit, chapter })))
    .filter(({ exhibit: { source } }) => source !== undefined && parseCitation(source).citation === citation)
    .sort((a, b) => byPlace(placeOf(a.exhibit), placeOf(b.exhibit)));
}

const renderFolded = (summary: Html | string, items: readonly Item[]) =>
  markup`<details class="fold"><summary>${summary}</summary>${renderItems('', items)}</details>\n`;

function renderClaims({ items }: Work, { run, chapters }: Contents): Html {
  const claims = items.filter(({ isClaim }) => isClaim);
  const [ran, waiting] = [false, true].map((wanted) =>
    claims.filter(({ outcome }) => (outcome === 'not run') === wanted),
  );
  const sections = chapters
    .map(({ section }) => section)
    .filter(({ name }) => waiting.some(({ experiment }) => experiment === name));
  const command = paperScaleCommand(run, ...sections);
  const summary = markup`${pluralize(waiting.length, 'claim')} did not run.${command !== undefined && markup` To judge the rest: <code>${command}</code>`}`;
  return markup`${ran.length > 0 && renderItems('', ran)}${waiting.length > 0 && renderFolded(summary, waiting)}`;
}

/** Differences that share their cause, or their remark, stand together. */
function renderDifferences({ items }: Work): Html {
  const differences = items.filter(({ outcome }) => outcome === 'differs');
  if (differences.length === 0) return markup`<p>This run found none.</p>`;
  const groups = groupBy(differences, ({ judgement, note }) => judgement.cause ?? note ?? NO_CAUSE);
  const renderGroup = ([reason, own]: [string, Item[]]) => {
    const subject =
      own.length === 1 ? own[0].text : `${own[0].text.replace(/\.$/, '')}, and ${own.length - 1} more`;
    const lead =
      own[0].judgement.cause === undefined
        ? markup`<b class="warning">Unexplained.</b>`
        : markup`<b>Cause.</b>`;
    const bare = own.map((item) => ({
      ...item,
      judgement: {
        ...item.judgement,
        cause: undefined,
        remark: item.judgement.remark?.replace(item.note ?? '', ''),
      },
    }));
    return markup`<div class="difference">${renderFolded(subject, bare)}<p>${lead} ${reason}</p></div>\n`;
  };
  return markup`${[...groups].map(renderGroup)}`;
}

export function renderPaperView(paper: Work, contents: Contents): Html {
  const { run, chapters } = contents;
  const exhibits = findExhibits(paper, chapters);
  const cited = chapters.filter(
    (chapter) =>
      paper.items.some(({ experiment }) => experiment === chapter.section.name) ||
      exhibits.some((one) => one.chapter === chapter),
  );
  const figures = paper.items.filter(({ isClaim }) => !isClaim);
  const drawn = exhibits.map(({ exhibit, chapter: { section } }) => {
    const command =
      (exhibit.kind === 'empty' ? paperScaleCommand(run, section) : undefined) ??
      rerunCommand(run, section.name);
    return renderFigure(exhibit, command);
  });
  const cautions = new Set(
    exhibits.flatMap(({ chapter: { section } }) =>
      section.note === undefined ? [] : `${section.title}: ${section.note}`,
    ),
  );
  const body = markup`<p class="muted">${paper.authors}</p>
${renderLinks(
  'Go to:',
  exhibits.map(({ exhibit }) => [`#${exhibitId(exhibit)}`, exhibit.title]),
)}
<h3 class="part">What it claims, and what we find</h3>
${paper.items.some(({ thesis }) => thesis !== undefined) && renderTheses(paper)}
<p>${renderCounts(paper)}${paper.items.length === 0 ? 'No experiment of this run judges its claims.' : paper.needs}</p>
${renderClaims(paper, contents)}
<h3 class="part">Its tables and plots</h3>
${[...cautions].map((note) => markup`<p class="muted">${note}</p>`)}
${exhibits.length === 0 ? markup`<p>This run redraws none. Its measurements are with the experiments below.</p>` : markup`<div class="exhibits">${drawn}</div>`}
${figures.length > 0 && renderFolded(`The published figures one by one (${figures.length})`, figures)}
<h3 class="part">Differences, and their causes</h3>
${renderDifferences(paper)}
${renderLinks('More measurements:', cited.map(experimentLink))}`;
  return renderView(paperAnchor(paper.title), paper.title, body, 'of-paper');
}
