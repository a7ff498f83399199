import { cellKey } from '../../reports/records/naming.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import type { Run } from '../../reports/records/run.ts';
import type { Cell, OpenExecutor } from '../planning/cell.ts';
import { crossCheck } from '../results/agreement.ts';
import { showProgress } from './progress.ts';
import { runCells } from './schedule.ts';
import { listenForStop } from './stop.ts';

/** Runs the cells that have no record yet, until all have one or a signal arrives. */
export async function collectRecords(
  { cells, open, run, out }: { cells: readonly Cell[]; run: Run; open: OpenExecutor; out?: string },
  earlier: readonly CellRecord[],
  onRecord: (record: CellRecord) => void,
) {
  const records = new Map(earlier.map((record) => [cellKey(record), record]));
  const stop = listenForStop();
  const progress = showProgress(cells.length, earlier.length);
  const { execute, close, cpus } = open({
    jobs: run.jobs,
    cells: cells.length - earlier.length,
    folder: out,
  });
  try {
    await runCells({
      cells,
      finished: earlier,
      jobs: run.jobs,
      execute,
      signal: stop.signal,
      onStart(cell) {
        progress.started(cell.name);
      },
      onRecord(record) {
        onRecord(record);
        records.set(cellKey(record), record);
        progress.finished(record);
      },
    });
  } catch (error) {
    if (stop.by() === undefined) throw error;
  } finally {
    stop.close();
    await close();
    progress.stop();
  }
  return {
    records: crossCheck(cells.flatMap(({ name }) => records.get(cellKey(name)) ?? [])),
    stoppedBy: stop.by(),
    cpus: cpus?.(),
  };
}
