import type { Problem } from '../../variants/problems/problem.ts';
import type { OrderedProgram } from '../../variants/problems/program/ordered-program.ts';
import type { Option, Options } from '../core/options.ts';
import type { Source } from './io/source.ts';

export interface Format {
  readonly name: string;
  readonly summary: string;
  /** Written in lower case, with the dot. */
  readonly extensions: readonly string[];
  /** The type of the problems that `read` returns. */
  readonly problemType: Problem['type'];
  /** This format also reads the files of that one, for a task that takes only this format's problems. */
  readonly generalizes?: Format;
  readonly options?: readonly Option[];
  /**
   * Tests whether a file with an unknown extension is in this format. It must not accept files of other
   * formats.
   */
  readonly recognizes: (source: Source) => boolean;
  /** Throws `source.error` for a bad file, and calls `source.notice` for whatever it leaves out of the problem. */
  readonly read: (source: Source, options: Options) => Problem;
  /**
   * Writes the problem as a file that reads back with the same answers, or returns undefined if the format
   * cannot hold it. `extension` chooses among the format's encodings.
   */
  readonly write?: (
    problem: Problem,
    extension?: string,
    program?: OrderedProgram,
  ) => string | Uint8Array | undefined;
  /**
   * Only a format that stores diagrams has this. It tells which problems `write` takes, without the cost of
   * building them. `write` builds them by `program`, if the user has chosen an order.
   */
  readonly writesDiagramsOf?: (problem: Problem) => boolean;
}
