/**
 * Shows the progress of a run on standard error: as a bar in a terminal, and otherwise as a plain line for
 * each cell.
 */
import { SingleBar } from 'cli-progress';
import { describeCell } from '../../reports/records/naming.ts';
import type { CellName, CellRecord } from '../../reports/records/record.ts';
import { withUnit } from '../../reports/records/units.ts';
import { isFailure, readNumber } from '../../reports/records/values.ts';
import { statusMark } from '../../reports/tables/table.ts';
import { escapeControls } from '../../reports/tables/writers/terminal.ts';
import { seconds } from '../../suites/core/metrics.ts';
import { warn } from './output.ts';

export interface Progress {
  readonly started: (cell: CellName) => void;
  readonly finished: (record: CellRecord) => void;
  /** Takes the bar away while `print` writes. */
  readonly interrupt: (print: () => void) => void;
  readonly stop: () => void;
}

function describeOutcome(record: CellRecord): string {
  const mark = statusMark(record);
  return mark === undefined
    ? withUnit(readNumber(record, 'seconds') ?? 0, seconds)
    : `${mark.text}, ${mark.detail ?? ''}`;
}

function formatDuration(duration: number): string {
  const whole = Math.ceil(duration);
  return whole < 120 ? `${whole} s` : `${Math.round(whole / 60)} min`;
}

export function showProgress(total: number, doneBefore: number): Progress {
  const began = performance.now();
  let done = doneBefore;
  const timeLeft = () =>
    done === doneBefore
      ? ''
      : `about ${formatDuration((((performance.now() - began) / 1000) * (total - done)) / (done - doneBefore))} left`;

  if (!process.stderr.isTTY || process.env.TERM === 'dumb') {
    return {
      started: () => undefined,
      finished(record) {
        done++;
        warn(
          `[${done}/${total}] ${describeCell(record)}: ${describeOutcome(record)}${done < total ? ` (${timeLeft()})` : ''}`,
        );
      },
      interrupt(print) {
        print();
      },
      stop: () => undefined,
    };
  }

  const format = '{bar} {value}/{total}  {left}  {cell}';
  const bar = new SingleBar({
    format,
    barsize: 20,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    clearOnComplete: true,
    linewrap: true,
    gracefulExit: false,
  });
  bar.start(total, done, { left: '', cell: '' });
  function interrupt(print: () => void): void {
    bar.stop();
    print();
    bar.start(total, done, { left: timeLeft(), cell: '' });
  }
  return {
    interrupt,
    started(cell) {
      bar.update({ cell: escapeControls(describeCell(cell)) });
    },
    finished(record) {
      if (isFailure(record))
        interrupt(() => {
          warn(`${describeCell(record)}: ${describeOutcome(record)}`);
        });
      bar.update(++done, { left: timeLeft() });
    },
    stop() {
      bar.stop();
    },
  };
}
