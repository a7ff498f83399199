/** The tables that set an experiment's published figures and claims beside what was measured. */
import type { Presentation } from '../../suites/experiments/presentation.ts';
import type { Metric } from '../../suites/metrics.ts';
import { judgeClaim } from '../claims.ts';
import { judgeFigure, type Judgement } from '../figures.ts';
import { groupBy } from '../naming.ts';
import type { CellRecord } from '../record.ts';
import { withUnit } from '../units.ts';
import { metricAt } from '../values.ts';
import { type Entry, numberColumn, type Table, textColumn } from './table.ts';

const TONES = {
  reproduced: 'good',
  holds: 'good',
  differs: 'warning',
  fails: 'warning',
  'not run': 'muted',
  undecided: 'muted',
} as const;

export interface VerdictTable {
  readonly name: string;
  readonly table: Table;
  readonly judgements: readonly Judgement[];
}

export function verdictTables(
  { figures = [], claims = [] }: Presentation,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): VerdictTable[] {
  const published = tableOf(
    'Published figures',
    [textColumn('figure'), numberColumn('published'), numberColumn('ours')],
    figures.map((figure) => ({
      source: figure.source,
      subject: [figure.label, withUnit(figure.value, metricAt(figure.metric, metrics))],
      judgement: judgeFigure(figure, records, metrics),
    })),
  );
  const claimed = tableOf(
    'Claims',
    [textColumn('claim'), textColumn('ours')],
    claims.map((claim) => ({
      source: claim.source,
      subject: [claim.text],
      judgement: judgeClaim(claim, records, metrics),
    })),
  );
  return [
    { name: 'claims', ...claimed },
    { name: 'published', ...published },
  ].filter(({ judgements }) => judgements.length > 0);
}

/** Such as `holds: 3, not run: 1`. */
export function verdictsOf(judgements: readonly Judgement[]): string {
  return [...groupBy(judgements, ({ verdict }) => verdict)]
    .map(([verdict, all]) => `${verdict}: ${all.length}`)
    .join(', ');
}

function tableOf(
  title: string,
  leading: Table['columns'],
  items: readonly { source: string; subject: string[]; judgement: Judgement }[],
): Omit<VerdictTable, 'name'> {
  const sources = [...new Set(items.map(({ source }) => source))];
  const hasRemarks = items.some(({ judgement }) => judgement.remark !== undefined);
  const rows = items.map(
    ({ source, subject: [label, ...rest], judgement: { verdict, ours, remark = '' } }): Entry[] => [
      ...[`${label} [${sources.indexOf(source) + 1}]`, ...rest, ours].map((text) => ({ text })),
      { text: verdict, tone: TONES[verdict] },
      ...(hasRemarks ? [{ text: remark }] : []),
    ],
  );
  const columns = [...leading, textColumn('verdict'), ...(hasRemarks ? [textColumn('remark')] : [])];
  const notes = sources.map((source, at) => `[${at + 1}] ${source}.`);
  return { table: { title, columns, rows, notes }, judgements: items.map(({ judgement }) => judgement) };
}
