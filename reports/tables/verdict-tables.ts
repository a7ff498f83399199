/** The tables that set an experiment's published figures and claims beside what was measured. */
import type { Judgement } from '../analysis/figures.ts';
import type { JudgedFigure, Verdicts } from '../analysis/judge-section.ts';
import { groupBy } from '../records/group-by.ts';
import { type Entry, numberColumn, type Table, textColumn } from './table.ts';

export const TONES = {
  reproduced: 'good',
  holds: 'good',
  differs: 'warning',
  fails: 'warning',
  'not run': 'muted',
  undecided: 'muted',
} as const;

export const SIGNS: Partial<Record<Judgement['verdict'], Entry['sign']>> = { reproduced: '=', differs: '≠' };

export const verdictEntry = ({ verdict }: Judgement): Entry => ({ text: verdict, tone: TONES[verdict] });

/** Joins the remark of a verdict with its cause. */
export const explain = ({ remark, cause }: Judgement): string =>
  [remark, cause && `Cause: ${cause}`].join(' ').trim();

export function verdictTables({ claims, figures }: Verdicts): { name: string; table: Table }[] {
  const published =
    figureGrid(figures) ??
    buildVerdictTable(
      'Published figures',
      [textColumn('figure'), numberColumn('published'), numberColumn('ours')],
      figures.map((judgement) => ({
        source: judgement.figure.source,
        subject: [judgement.figure.label, judgement.published],
        judgement,
      })),
    );
  const claimed = buildVerdictTable(
    'Claims',
    [textColumn('claim'), textColumn('ours')],
    claims.map((judgement) => ({
      source: judgement.claim.source,
      subject: [judgement.claim.text],
      judgement,
    })),
  );
  return [
    { name: 'claims', table: claimed },
    { name: 'published', table: published },
  ].filter(({ table }) => table.rows.length > 0);
}

/**
 * Lays the figures out as the paper's table does, with labels down and variants across, if every label has
 * the same variants.
 */
function figureGrid(figures: readonly JudgedFigure[]): Table | undefined {
  const variantsOf = (row: readonly JudgedFigure[]) =>
    row.map(({ figure: { of } }) => (of.variants?.length === 1 ? of.variants[0] : ''));
  const groups = [...groupBy(figures, ({ figure }) => figure.label).values()];
  const variants = variantsOf(groups.at(0) ?? []);
  const isGrid =
    new Set(variants).size === variants.length &&
    groups.every((row) => variantsOf(row).join() === variants.join());
  if (variants.length < 2 || variants.includes('') || !isGrid) return undefined;

  const rows = groups.flatMap((row): Entry[][] => [
    [
      { text: row[0].figure.label },
      { text: 'published' },
      ...row.map(({ figure, published }) => ({ text: published, value: figure.value })),
    ],
    [
      { text: row[0].figure.label },
      { text: 'ours' },
      ...row.map(({ ours, verdict, ...rest }) => ({
        text: SIGNS[verdict] === undefined ? verdict : `${ours}\u00a0${SIGNS[verdict]}`,
        tone: TONES[verdict],
        detail: explain({ ours, verdict, ...rest }) || undefined,
      })),
    ],
  ]);
  const causes = figures.flatMap(({ verdict, figure }) =>
    verdict === 'differs' ? (figure.cause ?? figure.note ?? []) : [],
  );
  const notes = [
    '=: reproduced; ≠: differs.',
    ...new Set([...causes, ...figures.map(({ figure }) => `${figure.source}.`)]),
  ];
  const columns = [textColumn('figure'), textColumn(''), ...variants.map(numberColumn)];
  return { title: 'Published figures', columns, rows, notes };
}

/** Counts the verdicts, as in `holds: 3, not run: 1`. */
export function summarizeVerdicts({ claims, figures }: Verdicts): string {
  return [...groupBy([...claims, ...figures], ({ verdict }) => verdict)]
    .map(([verdict, all]) => `${verdict}: ${all.length}`)
    .join(', ');
}

function buildVerdictTable(
  title: string,
  leading: Table['columns'],
  items: readonly { source: string; subject: string[]; judgement: Judgement }[],
): Table {
  const sources = [...new Set(items.map(({ source }) => source))];
  const hasRemarks = items.some(({ judgement }) => judgement.remark !== undefined);
  const rows = items.map(({ source, subject: [label, ...rest], judgement }): Entry[] => [
    ...[`${label} [${sources.indexOf(source) + 1}]`, ...rest, judgement.ours].map((text) => ({ text })),
    verdictEntry(judgement),
    ...(hasRemarks ? [{ text: explain(judgement) }] : []),
  ]);
  const columns = [...leading, textColumn('verdict'), ...(hasRemarks ? [textColumn('remark')] : [])];
  const notes = sources.map((source, at) => `[${at + 1}] ${source}.`);
  return { title, columns, rows, notes };
}
