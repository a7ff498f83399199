/**
 * The folder through which a run and its jobs communicate. An assignment is identified by the hash of its
 * description, so a resumed run finds the results and the jobs that the previous process left.
 */
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Cell, Result, TurnRules } from '../../../planning/cell.ts';
import { writeAtomically } from '../../../results/write-atomically.ts';

/** The work of one job: an exact cell, or with `rules` the timed cells of one question, which take turns. */
export interface Assignment {
  readonly cells: readonly Cell[];
  readonly rules?: TurnRules;
}

export interface Delivery {
  /** One for each cell. */
  readonly results: readonly Result[];
  /** The processor that the cells ran on. */
  readonly cpu: string;
}

const RESULT = '.result';
const ARRAY = '.array';

const hashOf = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 20);
export const assignmentId = (assignment: Assignment): string => hashOf(JSON.stringify(assignment));

export class Spool {
  readonly path: string;

  constructor(path: string) {
    this.path = resolve(path);
  }

  get jobName(): string {
    return `ddbench-${hashOf(this.path)}`;
  }

  /** Stores the assignments of a job array, and returns the name under which its jobs find them. */
  writeBatch(assignments: readonly Assignment[]): string {
    const name = `${randomUUID()}.batch`;
    writeAtomically(join(this.path, name), JSON.stringify(assignments));
    return name;
  }

  readBatch(batch: string): Assignment[] {
    return JSON.parse(this.#read(batch)) as Assignment[];
  }

  recordArray(array: string, batch: string): void {
    writeAtomically(join(this.path, array + ARRAY), batch);
  }

  /** Returns the latest job of each assignment that was ever submitted. */
  jobs(): Map<string, string> {
    return new Map(
      this.#stems(ARRAY)
        .sort((a, b) => Number(a) - Number(b))
        .flatMap((array) =>
          this.readBatch(this.#read(array + ARRAY)).map(
            (assignment, at) => [assignmentId(assignment), `${array}_${at}`] as const,
          ),
        ),
    );
  }

  deliver(assignment: Assignment, delivery: Delivery): void {
    writeAtomically(join(this.path, assignmentId(assignment) + RESULT), JSON.stringify(delivery));
  }

  delivered(): string[] {
    return this.#stems(RESULT);
  }

  readDelivery(id: string): Delivery {
    return JSON.parse(this.#read(id + RESULT)) as Delivery;
  }

  readLastLogLine(job: string): string | undefined {
    const log = existsSync(join(this.path, `${job}.log`)) ? this.#read(`${job}.log`).trim() : '';
    return log === '' ? undefined : log.split('\n').at(-1);
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true, maxRetries: 5 });
  }

  #read(name: string): string {
    return readFileSync(join(this.path, name), 'utf8');
  }

  #stems(extension: string): string[] {
    mkdirSync(this.path, { recursive: true });
    return readdirSync(this.path).flatMap((name) =>
      name.endsWith(extension) ? name.slice(0, -extension.length) : [],
    );
  }
}
