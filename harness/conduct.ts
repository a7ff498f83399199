/** What `run` and `bench` share: a plan carried out, with its progress, its folder and its exit status. */
import { constants } from 'node:os';
import { join } from 'node:path';
import { groupBy, keyOf, questionOf } from '../reports/naming.ts';
import type { CellRecord } from '../reports/record.ts';
import type { Results, Run } from '../reports/run.ts';
import { failuresTable } from '../reports/tables/failures.ts';
import { counted } from '../reports/units.ts';
import { settle } from './agreement.ts';
import type { Cell, OpenExecutor } from './cell.ts';
import { printTable, warn } from './output.ts';
import { showProgress } from './progress.ts';
import { ResultsFolder, toJsonLines, writeReport } from './results-folder.ts';
import { runCells } from './schedule.ts';
import { listenForStop } from './stop.ts';

export interface Conduct {
  readonly cells: readonly Cell[];
  readonly run: Run;
  readonly open: OpenExecutor;
  readonly out?: string;
  readonly resume?: boolean;
  /** Print the records, in place of what `present` prints. */
  readonly json?: boolean;
  readonly present: (results: Results) => void;
}

/** Prints records as JSON, each question's once all of them are in, since only then are their checks final. */
function jsonPrinter(cells: readonly Cell[]) {
  const expected = groupBy(cells, ({ name }) => questionOf(name));
  const held = new Map<string, CellRecord[]>();
  function flush(question: string): void {
    process.stdout.write(toJsonLines(settle(held.get(question) ?? [])));
    held.delete(question);
  }
  return {
    add(record: CellRecord) {
      const question = questionOf(record);
      const records = [...(held.get(question) ?? []), record];
      held.set(question, records);
      if (records.length === expected.get(question)?.length) flush(question);
    },
    finish() {
      for (const question of held.keys()) flush(question);
    },
  };
}

/** Runs the cells that have no record yet, until all have or a signal comes. */
async function gather(
  { cells, open, run, out }: Conduct,
  earlier: readonly CellRecord[],
  onRecord: (record: CellRecord) => void,
) {
  const records = new Map(earlier.map((record) => [keyOf(record), record]));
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
        records.set(keyOf(record), record);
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
    records: settle(cells.flatMap(({ name }) => records.get(keyOf(name)) ?? [])),
    stoppedBy: stop.by(),
    cpus: cpus?.(),
  };
}

/** Returns the exit status. */
export async function conduct(job: Conduct): Promise<number> {
  const folder = job.out === undefined ? undefined : new ResultsFolder(job.out);
  try {
    const start = folder?.begin(job.run, job.cells, job.resume ?? false) ?? { run: job.run, records: [] };
    for (const [peer, reason] of Object.entries(job.run.absent)) warn(`${peer} is absent: it ${reason}`);
    const unreadable = Object.values(job.run.unreadable ?? {});
    for (const cause of unreadable) warn(cause);
    const printer = job.json === true ? jsonPrinter(job.cells) : undefined;
    for (const record of start.records) printer?.add(record);
    const { records, stoppedBy, cpus } = await gather(job, start.records, (record) => {
      folder?.append(record);
      printer?.add(record);
    });
    const cellCpus = cpus && [...new Set([...(start.run.cellCpus ?? []), ...cpus])].sort();
    if (cellCpus !== undefined && cellCpus.length > 1)
      warn(`The cells ran on different processors, so their times do not compare: ${cellCpus.join('; ')}`);
    const finished = stoppedBy === undefined ? new Date().toISOString() : undefined;
    const results = { run: { ...start.run, cellCpus, finished }, records };
    folder?.save(results);

    if (printer === undefined) job.present(results);
    else printer.finish();
    const failures = failuresTable(records);
    if (failures !== undefined) printTable(failures, process.stderr);
    if (stoppedBy !== undefined) {
      const hint =
        folder === undefined ? '' : ` To go on, give the same command with --resume --out ${folder.path}`;
      warn(`Stopped after ${records.length} of ${job.cells.length} cells.${hint}`);
      return 128 + constants.signals[stoppedBy];
    }
    if (folder !== undefined) {
      await writeReport(folder.path, results);
      warn(`The report is ${join(folder.path, 'index.html')}`);
    }
    if (unreadable.length > 0) warn(`Left out ${counted(unreadable.length, 'file')} that could not be read.`);
    return failures !== undefined ? 1 : unreadable.length > 0 ? 2 : 0;
  } finally {
    folder?.release();
  }
}
