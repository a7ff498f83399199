/**
 * The scoreboard: every claim and published figure of a run with its verdict, grouped by the work that it
 * cites.
 */
import type { Claim, Figure } from '../../suites/experiments/presentation.ts';
import type { Chapter } from '../page/exhibits.ts';
import { groupBy } from '../records/group-by.ts';
import { numberColumn, type Table, textColumn } from '../tables/table.ts';
import { type Citation, parseCitation } from '../../suites/experiments/citation.ts';
import { type Judgement, nameFigure } from './figures.ts';
import { sum } from './statistics.ts';

export const OUTCOMES = ['differs', 'reproduced', 'undecided', 'not run'] as const;
type Outcome = (typeof OUTCOMES)[number];
export type Counts = Readonly<Record<Outcome, number>>;

/** A claim or a published figure, with its verdict. */
export interface Item extends Citation {
  readonly isClaim: boolean;
  readonly text: string;
  /** The paper's value of a figure. */
  readonly published: string;
  /** The main claim that it is evidence for. */
  readonly thesis?: string;
  /** The experiment's remark on a difference whose cause is not known. */
  readonly note?: string;
  readonly judgement: Judgement;
  readonly outcome: Outcome;
  readonly experiment: string;
  readonly lacksData: boolean;
  /** The anchor of the table that shows it. */
  readonly link: string;
}

export interface Work extends Omit<Citation, 'place'> {
  /** Claims lead, and among each sort those that differ. */
  readonly items: readonly Item[];
  readonly claims: Counts;
  readonly figures: Counts;
  /** How many of the claims and figures that differ have a known cause. */
  readonly explained: number;
  /** If nothing is decided, what it would take. */
  readonly needs?: string;
}

const toOutcome = ({ verdict }: Judgement): Outcome =>
  verdict === 'holds' ? 'reproduced' : verdict === 'fails' ? 'differs' : verdict;

/** Links to the paper's own table, or to the one table that shows the metric, or else to the table of verdicts. */
function findAnchor(
  { section, exhibits }: Chapter,
  { metric, source }: Claim | Figure,
  verdicts: string,
): string {
  const tables = exhibits.filter((exhibit) => exhibit.kind === 'table');
  const reprinted = tables.find((table) => table.source === source);
  const names = section.views.flatMap((view) =>
    view.kind === 'table' && view.metrics.includes(metric) ? `${section.name}-${view.name}` : [],
  );
  const shown = names.length === 1 ? tables.find(({ name }) => name === names[0]) : undefined;
  return `#table-${(reprinted ?? shown)?.name ?? `${section.name}-${verdicts}`}`;
}

function listItems(chapter: Chapter): Item[] {
  const { section, verdicts } = chapter;
  const describe = (subject: Claim | Figure, judgement: Judgement, table: string) => ({
    ...parseCitation(subject.source),
    thesis: subject.thesis,
    note: subject.note,
    judgement,
    outcome: toOutcome(judgement),
    experiment: section.name,
    lacksData: section.missingData !== undefined,
    link: findAnchor(chapter, subject, table),
  });
  return [
    ...verdicts.claims.map(({ claim, ...judgement }) => ({
      ...describe(claim, judgement, 'claims'),
      isClaim: true,
      text: claim.text,
      published: '',
    })),
    ...verdicts.figures.map(({ figure, published, ...judgement }) => ({
      ...describe(figure, judgement, 'published'),
      isClaim: false,
      text: nameFigure(figure),
      published,
    })),
  ];
}

export const countOutcomes = (items: readonly Item[]): Counts =>
  Object.fromEntries(
    OUTCOMES.map((outcome) => [outcome, items.filter((item) => item.outcome === outcome).length]),
  ) as Counts;

function findNeed(items: readonly Item[]): string | undefined {
  if (items.some(({ outcome }) => outcome === 'reproduced' || outcome === 'differs')) return undefined;
  return items.some(({ lacksData }) => lacksData)
    ? "Nothing is decided without the paper's own files: run ddbench data fetch."
    : 'Nothing is decided by the cells of this run; --scale paper runs them all.';
}

/** Papers come before other sources. A paper that only a view cites has no items. */
export function groupByWork(chapters: readonly Chapter[]): Work[] {
  const items = groupBy(chapters.flatMap(listItems), ({ citation }) => citation);
  const cited = chapters.flatMap(({ exhibits }) =>
    exhibits.flatMap(({ source }) => (source === undefined ? [] : parseCitation(source).citation)),
  );
  const works = [...new Set([...items.keys(), ...cited])].map((citation): Work => {
    const own = items.get(citation) ?? [];
    const [claims, figures] = [true, false].map((wanted) => own.filter(({ isClaim }) => isClaim === wanted));
    return {
      ...parseCitation(citation),
      items: [claims, figures].flatMap((sort) =>
        OUTCOMES.flatMap((wanted) => sort.filter(({ outcome }) => outcome === wanted)),
      ),
      claims: countOutcomes(claims),
      figures: countOutcomes(figures),
      explained: own.filter(({ judgement }) => judgement.cause !== undefined).length,
      needs: own.length === 0 ? undefined : findNeed(own),
    };
  });
  return works.sort(
    (a, b) => Number(b.isPaper) - Number(a.isPaper) || a.citation.localeCompare(b.citation, 'en'),
  );
}

export function totalCounts(works: readonly Work[]) {
  const items = works.flatMap((work) => work.items);
  const [claims, figures] = [true, false].map((wanted) =>
    countOutcomes(items.filter(({ isClaim }) => isClaim === wanted)),
  );
  const explained = sum(works.map((work) => work.explained));
  return { claims, figures, explained, unexplained: claims.differs + figures.differs - explained };
}

const HEADINGS = [
  ...OUTCOMES,
  'claims that hold',
  'claims that fail',
  'differences explained',
  'differences unexplained',
];

export const scoreboardTable = (title: string, works: readonly Work[]): Table => ({
  title,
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
