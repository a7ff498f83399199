/**
 * The scoreboard: every claim and published figure of a run with its verdict, grouped by the work that it
 * cites.
 */
import type { Metric } from '../../suites/core/metrics.ts';
import type { Claim, Figure } from '../../suites/experiments/presentation.ts';
import type { Chapter } from '../page/exhibits.ts';
import { groupBy } from '../records/group-by.ts';
import { type Entry, numberColumn, type Table, textColumn } from '../tables/table.ts';
import { verdictEntry } from '../tables/verdict-tables.ts';
import { parseCitation } from './citation.ts';
import { judgeSectionClaim } from './claims.ts';
import { formatFigure, judgeFigure, type Judgement } from './figures.ts';

export interface Work {
  /** The authors and title of a paper, or the whole text of any other source. */
  readonly citation: string;
  readonly isPaper: boolean;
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

function listItems(chapter: Chapter, metrics: readonly Metric[]) {
  const { section, records } = chapter;
  const claims = (section.claims ?? []).map((claim) => ({
    source: claim.source,
    subject: [claim.text, ''],
    judgement: judgeSectionClaim(section, claim, records, metrics),
    link: findAnchor(chapter, claim, 'claims'),
  }));
  const figures = (section.figures ?? []).map((figure) => {
    const variant = figure.of.variants?.length === 1 ? ` (${figure.of.variants[0]})` : '';
    return {
      source: figure.source,
      subject: [figure.label + variant, formatFigure(figure.value, figure, metrics)],
      judgement: judgeFigure(figure, records, metrics),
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
export function groupByWork(chapters: readonly Chapter[], metrics: readonly Metric[]): Work[] {
  const items = chapters.flatMap((chapter) => listItems(chapter, metrics));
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
    return {
      citation,
      isPaper: own[0].isPaper,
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
