/**
 * The scoreboard: every claim and published figure of a run with its verdict, grouped by the work that it
 * cites.
 */
import type { Claim, Figure } from '../../suites/experiments/presentation.ts';
import type { Chapter } from '../page/exhibits.ts';
import { groupBy } from '../records/group-by.ts';
import { type Entry, numberColumn, type Table, textColumn } from '../tables/table.ts';
import { verdictEntry } from '../tables/verdict-tables.ts';
import { type Citation, parseCitation } from './citation.ts';
import type { Judgement } from './figures.ts';

export interface Work extends Omit<Citation, 'place'> {
  readonly outcomeCounts: Readonly<Record<Outcome, number>>;
  readonly table: Table;
}

export const OUTCOMES = ['differs', 'reproduced', 'undecided', 'not run'] as const;
type Outcome = (typeof OUTCOMES)[number];

const toOutcome = ({ verdict }: Judgement): Outcome =>
  verdict === 'holds' ? 'reproduced' : verdict === 'fails' ? 'differs' : verdict;

/** Links to the table that shows the metric, or else to the table of verdicts. */
function findAnchor({ section, exhibits }: Chapter, { metric }: Claim | Figure, verdicts: string): string {
  const names = section.views.flatMap((view) =>
    view.kind === 'table' && view.metrics.includes(metric) ? `${section.name}-${view.name}` : [],
  );
  const isShown = exhibits.some((exhibit) => exhibit.kind === 'table' && exhibit.name === names[0]);
  return `#table-${names.length === 1 && isShown ? names[0] : `${section.name}-${verdicts}`}`;
}

function listItems(chapter: Chapter) {
  const { section, verdicts } = chapter;
  const claims = verdicts.claims.map(({ claim, ...judgement }) => ({
    source: claim.source,
    subject: [claim.text, ''],
    judgement,
    link: findAnchor(chapter, claim, 'claims'),
  }));
  const figures = verdicts.figures.map(({ figure, published, ...judgement }) => {
    const variant = figure.of.variants?.length === 1 ? ` (${figure.of.variants[0]})` : '';
    return {
      source: figure.source,
      subject: [figure.label + variant, published],
      judgement,
      link: findAnchor(chapter, figure, 'published'),
    };
  });
  return [...claims, ...figures].map((item) => ({
    ...item,
    ...parseCitation(item.source),
    experiment: section.name,
    outcome: toOutcome(item.judgement),
  }));
}

/** Papers come before other sources. Within a work, the items that differ come first. */
export function groupByWork(chapters: readonly Chapter[]): Work[] {
  const items = chapters.flatMap(listItems);
  const works = [...groupBy(items, ({ citation }) => citation)].map(([citation, own]): Work => {
    const sorted = OUTCOMES.map((outcome) => own.filter((item) => item.outcome === outcome));
    const rows = sorted
      .flat()
      .map(({ judgement, place, subject, experiment, link }): Entry[] => [
        { text: subject[0] },
        verdictEntry(judgement),
        ...[subject[1], judgement.ours, judgement.remark ?? '', place].map((text) => ({ text })),
        { text: experiment, link },
      ]);
    const headings = ['claim or figure', 'verdict', 'published', 'ours', 'remark', 'where', 'table'];
    const { authors, title, isPaper } = own[0];
    return {
      citation,
      authors,
      title,
      isPaper,
      outcomeCounts: Object.fromEntries(
        OUTCOMES.map((outcome, at) => [outcome, sorted[at].length]),
      ) as Work['outcomeCounts'],
      table: { title: citation, columns: headings.map(textColumn), rows },
    };
  });
  return works.sort(
    (a, b) => Number(b.isPaper) - Number(a.isPaper) || a.citation.localeCompare(b.citation, 'en'),
  );
}

export const scoreboardTable = (works: readonly Work[]): Table => ({
  title: 'Do the papers hold?',
  columns: [textColumn('source'), ...OUTCOMES.map(numberColumn)],
  rows: works.map(({ citation, outcomeCounts }) => [
    { text: citation },
    ...OUTCOMES.map((outcome) => ({ text: String(outcomeCounts[outcome]), value: outcomeCounts[outcome] })),
  ]),
});
