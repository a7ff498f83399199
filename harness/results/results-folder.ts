/**
 * A results folder while a run writes to it. Records are appended as they come, and whole files are
 * replaced by renaming, so a kill at any moment leaves a folder that `--resume` can finish.
 */
import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  haveOtherLimits,
  listCodeDifferences,
  listMachineDifferences,
} from '../../reports/records/differences.ts';
import { cellKey, describeCell } from '../../reports/records/naming.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import type { Results, Run } from '../../reports/records/run.ts';
import { commandLine } from '../../reports/records/shell.ts';
import { describeFileError } from '../../suites/core/file-error.ts';
import { InputError } from '../../suites/core/input-error.ts';
import type { Cell } from '../planning/cell.ts';
import { warn } from '../running/output.ts';
import { FolderLock } from './folder-lock.ts';
import { readResults, RECORDS_FILE, RUN_FILE } from './read-results.ts';
import { writeAtomically } from './write-atomically.ts';

export const toJsonLines = (records: readonly CellRecord[]): string =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');

export async function writeReport(folder: string, results: Results): Promise<void> {
  // Vega takes a while to load, and most commands draw nothing.
  const { reportFiles } = await import('../../reports/page/report.ts');
  for (const [path, content] of await reportFiles(results)) writeAtomically(join(folder, path), content);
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
  const lacks = ({ name }: { name: string }) => !run.sections.some((section) => section.name === name);
  if (earlier.run.sections.some(lacks) || haveOtherLimits(earlier.run, run))
    return 'it was run with other experiments, limits or repeats';
  if (earlier.run.scale !== run.scale) return `its scale was ${String(earlier.run.scale)}`;
  return [...listCodeDifferences(earlier.run, run), ...listMachineDifferences(earlier.run, run)].at(0);
}

export class ResultsFolder {
  readonly path: string;
  readonly #lock: FolderLock;

  /** Locks the folder for this process, until `release` is called. */
  constructor(path: string) {
    this.path = path;
    this.#lock = new FolderLock(path);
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
      if (earlier.run.code === undefined)
        warn(
          `${this.path}: does not record its build, its --config or its peers, so they are taken to be unchanged`,
        );
      const code = earlier.run.code &&
        run.code && { ...run.code, peers: { ...earlier.run.code.peers, ...run.code.peers } };
      results = {
        run: { ...run, code, started, cellCpus, jobs: Math.max(jobs, run.jobs) },
        records: earlier.records,
      };
    }
    this.#writeRun(results.run);
    this.#writeRecords(results.records);
    return results;
  }

  append(record: CellRecord): void {
    this.#lock.confirm();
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
    this.#lock.release();
  }

  #writeRun(run: Run): void {
    this.#lock.confirm();
    writeAtomically(join(this.path, RUN_FILE), `${JSON.stringify(run, null, 2)}\n`);
  }

  #writeRecords(records: readonly CellRecord[]): void {
    this.#lock.confirm();
    writeAtomically(join(this.path, RECORDS_FILE), toJsonLines(records));
  }
}
