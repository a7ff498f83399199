/**
 * A results folder while a run writes to it. Records are appended as they come, and whole files are
 * replaced by renaming, so a kill at any moment leaves a folder that `--resume` can finish.
 */
import { appendFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { cellKey, describeCell } from '../../reports/records/naming.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import type { Results, Run } from '../../reports/records/run.ts';
import { commandLine } from '../../reports/records/shell.ts';
import { describeFileError } from '../../suites/core/file-error.ts';
import { InputError } from '../../suites/core/input-error.ts';
import type { Cell } from '../planning/cell.ts';
import { readResults, RECORDS_FILE, RUN_FILE } from './read-results.ts';
import { writeAtomically } from './write-atomically.ts';

const LOCK_FILE = '.lock';

export const toJsonLines = (records: readonly CellRecord[]): string =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');

export async function writeReport(folder: string, results: Results): Promise<void> {
  // Vega takes a while to load, and most commands draw nothing.
  const { reportFiles } = await import('../../reports/page/report.ts');
  for (const [path, content] of await reportFiles(results)) writeAtomically(join(folder, path), content);
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A zombie process still accepts signals.
    return !existsSync(`/proc/${pid}/stat`) || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Returns the reason why `run` cannot continue the `earlier` results, if there is one. */
function findMismatch(earlier: Results, run: Run, cells: readonly Cell[]): string | undefined {
  const planned = new Set(cells.map(({ name }) => cellKey(name)));
  const unknown = earlier.records.find((record) => !planned.has(cellKey(record)));
  if (unknown !== undefined) return `it holds a cell that this command lacks (${describeCell(unknown)})`;
  const changed = Object.keys(earlier.run.checksums).find(
    (file) => run.checksums[file] !== earlier.run.checksums[file],
  );
  if (changed !== undefined) return `${changed} has changed since`;
  const limitsOf = ({ sections }: Run, name: string) =>
    JSON.stringify(sections.find((section) => section.name === name)?.limits);
  if (earlier.run.sections.some(({ name }) => limitsOf(earlier.run, name) !== limitsOf(run, name))) {
    return 'it was run with other experiments, limits or repeats';
  }
  const field = (['scale', 'version', 'node', 'cpu', 'executor'] as const).find(
    (key) => !isDeepStrictEqual(earlier.run[key], run[key]),
  );
  return field === undefined ? undefined : `its ${field} was ${String(earlier.run[field])}`;
}

export class ResultsFolder {
  readonly path: string;

  /** Locks the folder for this process, until `release` is called. */
  constructor(path: string) {
    this.path = path;
    const lock = join(path, LOCK_FILE);
    const holder = existsSync(lock) ? Number(readFileSync(lock, 'latin1')) : 0;
    if (holder > 0 && holder !== process.pid && isRunning(holder)) {
      throw new InputError(
        `${path}: process ${holder} is writing there; if it is not ddbench, delete ${lock}`,
      );
    }
    writeAtomically(lock, String(process.pid));
  }

  /** Returns the results to start from: those in the folder if `resume` is set, and otherwise none. */
  begin(run: Run, cells: readonly Cell[], resume: boolean): Results {
    const isUsed = [RUN_FILE, RECORDS_FILE].some((file) => existsSync(join(this.path, file)));
    if (isUsed && !resume)
      throw new InputError(
        `${this.path}: already holds results; give --resume to finish them, or another --out`,
      );
    let results: Results = { run, records: [] };
    if (isUsed) {
      const earlier = readResults(this.path, true);
      const reason = findMismatch(earlier, run, cells);
      if (reason !== undefined) {
        throw new InputError(
          `${this.path}: cannot be resumed: ${reason}; it was started by: ${commandLine(earlier.run.command)}`,
        );
      }
      const { started, jobs, cellCpus } = earlier.run;
      results = {
        run: { ...run, started, cellCpus, jobs: Math.max(jobs, run.jobs) },
        records: earlier.records,
      };
    }
    this.#writeRun(results.run);
    this.#writeRecords(results.records);
    return results;
  }

  append(record: CellRecord): void {
    const path = join(this.path, RECORDS_FILE);
    try {
      appendFileSync(path, toJsonLines([record]));
    } catch (error) {
      throw new InputError(`${path}: cannot be written: ${describeFileError(error)}`);
    }
  }

  /** The records are written first, so that a run is marked as finished only once their checks are final. */
  save({ run, records }: Results): void {
    this.#writeRecords(records);
    this.#writeRun(run);
  }

  release(): void {
    rmSync(join(this.path, LOCK_FILE), { force: true });
  }

  #writeRun(run: Run): void {
    writeAtomically(join(this.path, RUN_FILE), `${JSON.stringify(run, null, 2)}\n`);
  }

  #writeRecords(records: readonly CellRecord[]): void {
    writeAtomically(join(this.path, RECORDS_FILE), toJsonLines(records));
  }
}
