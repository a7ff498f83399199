/** A C library as a variant of `compile`. Its driver runs the same program as our kinds do. */
import type { Program } from '../../variants/problems/program/program.ts';
import type { Options } from '../core/options.ts';
import type { Outcome, Usage, Variant } from '../core/task.ts';
import type { Compilation, Counts } from '../tasks/boolean/compile-kinds.ts';
import { buildDriver, type Library, readDriverVersion } from './driver-build.ts';
import { createFastestSolver, OUT_OF_MEMORY } from './driver-settings.ts';

export interface Setting {
  /** The driver's arguments, which also name the setting in the record. */
  readonly words: string;
  /** What it allocates at the start. */
  readonly bytes: number;
}

export interface DriverVariant extends Pick<Variant, 'name' | 'summary' | 'options' | 'cores'> {
  readonly library: Library;
  /** Lists the settings, that for the largest instances first. It lists none if the library cannot do the job. */
  readonly listSettings: (sifts: boolean, options: Options, memoryBytes: number) => readonly Setting[];
}

/** A setting may allocate this share of the memory limit at its start. */
const MEMORY_SHARE = 0.25;

interface Reply {
  readonly counts: readonly string[];
  readonly metrics: Readonly<Record<string, number>>;
  readonly usage: Usage;
  /** After sifting, the level of each variable, from 0 at the top. */
  readonly levels: readonly number[];
}

/** `scripts/drivers/driver.h` describes the format. */
export function encodeProgram({
  variables,
  instructions,
  starts,
  operands,
  lastUses,
  outputs,
}: Program): Buffer {
  const header = [variables, instructions.length, operands.length, outputs.length];
  const words = [
    Int32Array.from(header),
    Int32Array.from(instructions),
    starts,
    operands,
    lastUses,
    Int32Array.from(outputs),
  ];
  return Buffer.concat(words.map((array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength)));
}

export function driverVariant({
  library,
  listSettings,
  ...variant
}: DriverVariant): Variant<Compilation, Counts> {
  return {
    ...variant,
    absence: () => buildDriver(library),
    version: () => readDriverVersion(library),
    prepare(job, options, host) {
      const settings = listSettings(job.sifts, options, host.memoryBytes);
      if (settings.length === 0)
        return () => ({ status: 'unsupported', message: `${library.title} keeps a fixed order` });
      const fitting = settings.filter(
        ({ bytes }, at) => bytes <= MEMORY_SHARE * host.memoryBytes || at === settings.length - 1,
      );
      const solve = createFastestSolver<Reply>(
        library,
        fitting.map(({ words }) => words),
        encodeProgram(job),
        host,
      );

      let first: Reply | undefined;
      const listFromTop = (levels: readonly number[] = []) =>
        [...levels.keys()].sort((a, b) => levels[a] - levels[b]).map((variable) => variable + 1);
      job.keepOrder(host, job.sifts ? () => listFromTop(first?.levels) : undefined);
      return async (): Promise<Outcome<Counts>> => {
        const solved = await solve();
        if (solved === undefined) return OUT_OF_MEMORY;
        const { reply, setting } = solved;
        first ??= reply;
        return {
          answer: { counts: reply.counts },
          metrics: () => reply.metrics,
          usage: reply.usage,
          setting,
        };
      };
    },
  };
}
