import type { Problem } from '../../variants/problems/problem.ts';
import type { Option, Options } from '../options.ts';
import type { Source } from './source.ts';

export interface Format {
  readonly name: string;
  readonly summary: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** The task that its files get when none is named. */
  readonly task: string;
  readonly options?: readonly Option[];
  /** Whether a file whose extension says nothing is in this format. It must not claim another's files. */
  readonly recognizes: (source: Source) => boolean;
  /** Refuses a bad file through `source.error`. */
  readonly read: (source: Source, options: Options) => Problem;
  /** The problem as a file that reads back with the same answers, if this format can hold it. `extension` chooses among its forms. */
  readonly write?: (problem: Problem, extension?: string) => string | Uint8Array | undefined;
}
