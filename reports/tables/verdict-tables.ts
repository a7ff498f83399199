/** The tables that set an experiment's published figures and claims beside what was measured. */
import type { Metric } from '../../suites/core/metrics.ts';
import type { Figure } from '../../suites/experiments/presentation.ts';
import { judgeSectionClaim } from '../analysis/claims.ts';
import { formatFigure, judgeFigure, type Judgement } from '../analysis/figures.ts';
import { groupBy } from '../records/group-by.ts';
import type { CellRecord } from '../records/record.ts';
import type { Section } from '../records/run.ts';
import { type Entry, numberColumn, type Table, textColumn } from './table.ts';

const TONES = {
  reproduced: 'good',
  holds: 'good',
  differs: 'warning',
  fails: 'warning',
  'not run': 'muted',
  undecided: 'muted',
} as const;

const SIGNS: Partial<Record<Judgement['verdict'], string>> = { reproduced: '=', differs: '≠' };

export const verdictEntry = ({ verdict }: Judgement): Entry => ({ text: verdict, tone: TONES[verdict] });

export interface VerdictTable {
  readonly name: string;
  readonly table: Table;
  readonly judgements: readonly Judgement[];
}

export function verdictTables(
  { figures = [], claims = [], ...section }: Section,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): VerdictTable[] {
  const published =
    figureGrid(figures, records, metrics) ??
    buildVerdictTable(
      'Published figures',
      [textColumn('figure'), numberColumn('published'), numberColumn('ours')],
      figures.map((figure) => ({
        source: figure.source,
        subject: [figure.label, formatFigure(figure.value, figure, metrics)],
        judgement: judgeFigure(figure, records, metrics),
      })),
    );
  const claimed = buildVerdictTable(
    'Claims',
    [textColumn('claim'), textColumn('ours')],
    claims.map((claim) => ({
      source: claim.source,
      subject: [claim.text],
      judgement: judgeSectionClaim(section, claim, records, metrics),
    })),
  );
  return [
    { name: 'claims', ...claimed },
    { name: 'published', ...published },
  ].filter(({ judgements }) => judgements.length > 0);
}

/**
 * Lays the figures out as the paper's table does, with labels down and variants across, if every label has
 * the same variants.
 */
function figureGrid(
  figures: readonly Figure[],
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Omit<VerdictTable, 'name'> | undefined {
  const variantsOf = (row: readonly Figure[]) =>
    row.map(({ of }) => (of.variants?.length === 1 ? of.variants[0] : ''));
  const groups = [...groupBy(figures, ({ label }) => label).values()];
  const variants = variantsOf(groups.at(0) ?? []);
  const isGrid =
    new Set(variants).size === variants.length &&
    groups.every((row) => variantsOf(row).join() === variants.join());
  if (variants.length < 2 || variants.includes('') || !isGrid) return undefined;

  const judged = groups.map((row) =>
    row.map((figure) => ({ figure, ...judgeFigure(figure, records, metrics) })),
  );
  const rows = judged.flatMap((row): Entry[][] => [
    [
      { text: row[0].figure.label },
      { text: 'published' },
      ...row.map(({ figure }) => ({
        text: formatFigure(figure.value, figure, metrics),
        value: figure.value,
      })),
    ],
    [
      { text: row[0].figure.label },
      { text: 'ours' },
      ...row.map(({ ours, verdict, remark }) => ({
        text: SIGNS[verdict] === undefined ? verdict : `${ours}\u00a0${SIGNS[verdict]}`,
        tone: TONES[verdict],
        detail: remark,
      })),
    ],
  ]);
  const judgements = judged.flat();
  const causes = judgements.flatMap(({ verdict, figure }) =>
    verdict === 'differs' ? (figure.note ?? []) : [],
  );
  const notes = [
    '=: reproduced; ≠: differs.',
    ...new Set([...causes, ...figures.map(({ source }) => `${source}.`)]),
  ];
  const columns = [textColumn('figure'), textColumn(''), ...variants.map(numberColumn)];
  return { table: { title: 'Published figures', columns, rows, notes }, judgements };
}

/** Counts the verdicts, as in `holds: 3, not run: 1`. */
export function summarizeVerdicts(judgements: readonly Judgement[]): string {
  return [...groupBy(judgements, ({ verdict }) => verdict)]
    .map(([verdict, all]) => `${verdict}: ${all.length}`)
    .join(', ');
}

function buildVerdictTable(
  title: string,
  leading: Table['columns'],
  items: readonly { source: string; subject: string[]; judgement: Judgement }[],
): Omit<VerdictTable, 'name'> {
  const sources = [...new Set(items.map(({ source }) => source))];
  const hasRemarks = items.some(({ judgement }) => judgement.remark !== undefined);
  const rows = items.map(({ source, subject: [label, ...rest], judgement }): Entry[] => [
    ...[`${label} [${sources.indexOf(source) + 1}]`, ...rest, judgement.ours].map((text) => ({ text })),
    verdictEntry(judgement),
    ...(hasRemarks ? [{ text: judgement.remark ?? '' }] : []),
  ]);
  const columns = [...leading, textColumn('verdict'), ...(hasRemarks ? [textColumn('remark')] : [])];
  const notes = sources.map((source, at) => `[${at + 1}] ${source}.`);
  return { table: { title, columns, rows, notes }, judgements: items.map(({ judgement }) => judgement) };
}
