/**
 * The scoreboard: every claim and published figure of a run with its verdict, grouped by the work that it
 * cites.
 */
import type { Claim, Figure } from '../../suites/experiments/presentation.ts';
import type { Chapter } from '../page/exhibits.ts';
import { groupBy } from '../records/group-by.ts';
import { type Entry, numberColumn, type Table, textColumn } from '../tables/table.ts';
import { explain, verdictEntry } from '../tables/verdict-tables.ts';
import { type Citation, parseCitation } from './citation.ts';
import type { Judgement } from './figures.ts';

export interface Work extends Omit<Citation, 'place'> {
  readonly claims: Counts;
  readonly figures: Counts;
  /** How many of the claims and figures that differ have a known cause. */
  readonly explained: number;
  /** If nothing is decided, what it would take. */
  readonly needs?: string;
  readonly table: Table;
}

export const OUTCOMES = ['differs', 'reproduced', 'undecided', 'not run'] as const;
type Outcome = (typeof OUTCOMES)[number];
export type Counts = Readonly<Record<Outcome, number>>;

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
    isClaim: true,
    source: claim.source,
    subject: [claim.text, ''],
    judgement,
    link: findAnchor(chapter, claim, 'claims'),
  }));
  const figures = verdicts.figures.map(({ figure, published, ...judgement }) => {
    const variant = figure.of.variants?.length === 1 ? ` (${figure.of.variants[0]})` : '';
    return {
      isClaim: false,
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
    lacksData: section.missingData !== undefined,
    outcome: toOutcome(item.judgement),
  }));
}

type Item = ReturnType<typeof listItems>[number];

const countOutcomes = (items: readonly Item[]) =>
  Object.fromEntries(
    OUTCOMES.map((outcome) => [outcome, items.filter((item) => item.outcome === outcome).length]),
  ) as Counts;

function findNeed(items: readonly Item[]): string | undefined {
  if (items.some(({ outcome }) => outcome === 'reproduced' || outcome === 'differs')) return undefined;
  return items.some(({ lacksData }) => lacksData)
    ? "Nothing is decided without the paper's own files: run ddbench data fetch."
    : 'Nothing is decided by the cells of this run; --scale paper runs them all.';
}

/** Papers come before other sources. Within a work, claims lead, and among each sort those that differ. */
export function groupByWork(chapters: readonly Chapter[]): Work[] {
  const items = chapters.flatMap(listItems);
  const works = [...groupBy(items, ({ citation }) => citation)].map(([citation, own]): Work => {
    const [claims, figures] = [true, false].map((wanted) => own.filter(({ isClaim }) => isClaim === wanted));
    const rows = [claims, figures]
      .flatMap((sort) => OUTCOMES.flatMap((wanted) => sort.filter(({ outcome }) => outcome === wanted)))
      .map(({ judgement, place, subject, experiment, link }): Entry[] => [
        { text: subject[0] },
        verdictEntry(judgement),
        ...[subject[1], judgement.ours, explain(judgement), place].map((text) => ({ text })),
        { text: experiment, link },
      ]);
    const headings = ['claim or figure', 'verdict', 'published', 'ours', 'remark', 'where', 'table'];
    const { authors, title, isPaper } = own[0];
    return {
      citation,
      authors,
      title,
      isPaper,
      claims: countOutcomes(claims),
      figures: countOutcomes(figures),
      explained: own.filter(({ judgement }) => judgement.cause !== undefined).length,
      needs: findNeed(own),
      table: { title: citation, columns: headings.map(textColumn), rows },
    };
  });
  return works.sort(
    (a, b) => Number(b.isPaper) - Number(a.isPaper) || a.citation.localeCompare(b.citation, 'en'),
  );
}

const HEADINGS = [
  ...OUTCOMES,
  'claims that hold',
  'claims that fail',
  'differences explained',
  'differences unexplained',
];

export const scoreboardTable = (works: readonly Work[]): Table => ({
  title: 'Do the papers hold?',
  columns: [textColumn('source'), ...HEADINGS.map(numberColumn), textColumn('remark')],
  rows: works.map(({ citation, claims, figures, explained, needs = '' }) => {
    const counts = [
      ...OUTCOMES.map((outcome) => claims[outcome] + figures[outcome]),
      claims.reproduced,
      claims.differs,
      explained,
      claims.differs + figures.differs - explained,
    ];
    return [{ text: citation }, ...counts.map((value) => ({ text: String(value), value })), { text: needs }];
  }),
});
