/** The view `reprint`: a paper's table in its own rows and columns, with our value and the printed one in each cell. */
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { START_UP_SECONDS } from '../analysis/intervals.ts';
import type { JudgedFigure } from '../analysis/judge-section.ts';
import type { CellRecord } from '../records/record.ts';
import { paperScaleCommand } from '../records/rerun-command.ts';
import type { Run, Section } from '../records/run.ts';
import { pluralize } from '../records/units.ts';
import { findMetric, matches } from '../records/values.ts';
import { type Cell, measureCell } from './reprint-cell.ts';
import { buildLegend, type Entry, type Fold, NO_VALUE, type Table, textColumn } from './table.ts';
import { explain, SIGNS } from './verdict-tables.ts';

export interface ReprintInput {
  readonly records: readonly CellRecord[];
  readonly figures: readonly JudgedFigure[];
  readonly section: Section;
  readonly run: Run;
}

const KEY = 'In each cell our value comes first, and the printed one follows in italics.';
const GAP_KEY = `${NO_VALUE.text}: not run, or under ${START_UP_SECONDS} s and not timed in turns.`;
const SIGN_KEY = '=: reproduced; ≠: differs.';

/** Adds the verdict on the published figure that this cell shows, if there is one. */
function addVerdict(
  { entry, shown, isDerived = false }: Cell,
  metric: string | undefined,
  figures: readonly JudgedFigure[],
): Entry {
  if (isDerived) return entry;
  const judged = figures.find(
    ({ figure }) =>
      figure.metric === metric &&
      shown.some(
        (record) =>
          record.status === 'ok' &&
          record.guest !== true &&
          matches(record, figure.of) &&
          matches(record, figure.scoreAmong ?? {}),
      ),
  );
  const sign = judged && SIGNS[judged.verdict];
  if (judged === undefined || sign === undefined || entry.value === undefined) return entry;
  return { ...entry, sign, detail: explain(judged) || entry.detail };
}

const groupDigits = (printed: string) =>
  /^\d+$/.test(printed) ? BigInt(printed).toLocaleString('en-US') : printed;

export function reprintTable(
  view: ViewOf<'reprint'>,
  { records, figures, section, run }: ReprintInput,
): Table {
  const rows = view.rows.map((row) => {
    const cells = view.columns.map((column, at) =>
      // A score among fewer variants than the paper's is another figure.
      measureCell(
        row,
        column,
        row.printed.at(at) ?? '',
        section.narrowed === true && (row.scoreAmong ?? column.scoreAmong) !== undefined ? [] : records,
        run.metrics,
      ),
    );
    const entries = cells.map((cell, at): Entry => ({
      ...(cell === undefined
        ? { text: '' }
        : addVerdict(cell, row.metric ?? view.columns[at].metric, figures)),
      printed: groupDigits(row.printed.at(at) ?? ''),
    }));
    return {
      entries: [...row.labels.map((text): Entry => ({ text })), ...entries],
      shown: cells.flatMap((cell) => cell?.shown ?? []),
      canRun: row.of !== undefined,
    };
  });
  const entriesOf = (wanted: (row: (typeof rows)[number]) => boolean) =>
    rows.filter(wanted).map(({ entries }) => entries);
  const ran = entriesOf(({ shown }) => shown.length > 0);
  const waiting = entriesOf(({ shown, canRun }) => shown.length === 0 && canRun);
  const absent = entriesOf(({ canRun }) => !canRun);
  const command = paperScaleCommand(run, section);
  const folded: Fold[] = [
    {
      rows: waiting,
      reason: `${pluralize(waiting.length, 'row')} did not run${command === undefined ? '.' : '. To fill in the table:'}`,
      command,
    },
    {
      rows: absent,
      reason: `${pluralize(absent.length, 'row')} cannot be run: ${view.absent ?? 'the instances are not public'}.`,
    },
  ];
  const metrics = [...new Set([...view.rows, ...view.columns].flatMap(({ metric }) => metric ?? []))];
  const hasGaps = ran.some((row) => row.some(({ text }) => text === NO_VALUE.text));
  const hasSigns = ran.some((row) => row.some(({ sign }) => sign !== undefined));
  return {
    title: view.title,
    columns: [
      ...view.stub.map(textColumn),
      ...view.columns.map(({ heading, group, metric }) => ({
        heading,
        group,
        align: 'right' as const,
        ...(metric !== undefined &&
          findMetric(metric, run.metrics).unit === 'bytes' && { rawHeading: `${heading} ${metric}` }),
      })),
    ],
    rows: ran,
    folded: folded.filter((fold) => fold.rows.length > 0),
    notes: [
      [
        KEY,
        ...(hasSigns ? [SIGN_KEY] : []),
        ...(hasGaps ? [GAP_KEY] : []),
        ...buildLegend(
          rows.flatMap(({ shown }) => shown),
          metrics,
        ),
      ].join(' '),
      ...(view.notes ?? []),
    ],
  };
}
