/**
 * Executes the plan of `run` or `bench`: shows its progress, fills its results folder and decides the exit
 * status.
 */
import { constants } from 'node:os';
import { join } from 'node:path';
import { listRepeatDifferences } from '../../reports/records/differences.ts';
import { listNotices } from '../../reports/records/notices.ts';
import type { Results, Run } from '../../reports/records/run.ts';
import { pluralize } from '../../reports/records/units.ts';
import { failuresTable } from '../../reports/tables/failures.ts';
import { ResultsFolder, writeReport } from '../results/results-folder.ts';
import { collectRecords, type Work } from './collect-records.ts';
import { createJsonPrinter } from './json-printer.ts';
import { printTable, warn } from './output.ts';

export interface RunRequest extends Work {
  readonly resume?: boolean;
  /** Prints the records as JSON instead of calling `present`. */
  readonly json?: boolean;
  /** The run that `rerun` repeats. */
  readonly original?: Run;
  readonly present: (results: Results) => void;
}

export function warnOfDifferences(original: Run, run: Run): void {
  for (const difference of listRepeatDifferences(original, run)) warn(`Warning: ${difference}`);
}

/** Returns the exit status. */
export async function executeRun(request: RunRequest): Promise<number> {
  const folder = request.out === undefined ? undefined : new ResultsFolder(request.out);
  try {
    const start = folder?.begin(request.run, request.cells, request.resume ?? false) ?? {
      run: request.run,
      records: [],
    };
    if (request.original !== undefined) warnOfDifferences(request.original, request.run);
    for (const [peer, reason] of Object.entries(request.run.absent)) warn(`${peer} is absent: it ${reason}`);
    const unreadable = Object.values(request.run.unreadable ?? {});
    for (const cause of unreadable) warn(cause);
    const printer = request.json === true ? createJsonPrinter(request.cells) : undefined;
    for (const record of start.records) printer?.add(record);
    const { records, stoppedBy, cpus } = await collectRecords(request, start.records, (record) => {
      folder?.append(record);
      printer?.add(record);
    });
    const cellCpus = cpus && [...new Set([...(start.run.cellCpus ?? []), ...cpus])].sort();
    if (cellCpus !== undefined && cellCpus.length > 1)
      warn(`The cells ran on different processors, so their times do not compare: ${cellCpus.join('; ')}`);
    const finished = stoppedBy === undefined ? new Date().toISOString() : undefined;
    const results = { run: { ...start.run, cellCpus, finished }, records };
    folder?.save(results);

    if (printer === undefined) request.present(results);
    else printer.finish();
    // Notices follow the answers that they bear on, where a long run has not scrolled them away.
    for (const notice of listNotices(records)) warn(`Notice: ${notice}`);
    const failures = failuresTable(records);
    if (failures !== undefined) printTable(failures, process.stderr);
    if (stoppedBy !== undefined) {
      const hint =
        folder === undefined ? '' : ` To go on, give the same command with --resume --out ${folder.path}`;
      warn(`Stopped after ${records.length} of ${request.cells.length} cells.${hint}`);
      return 128 + constants.signals[stoppedBy];
    }
    if (folder !== undefined) {
      await writeReport(folder.path, results);
      warn(`The report is ${join(folder.path, 'index.html')}`);
    }
    if (unreadable.length > 0)
      warn(`Left out ${pluralize(unreadable.length, 'file')} that could not be read.`);
    return failures !== undefined ? 1 : unreadable.length > 0 ? 2 : 0;
  } finally {
    folder?.release();
  }
}
