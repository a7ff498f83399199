import type { ForestOptions } from './arguments.ts';

/** An instance and its options, with the names of `ddbench list`. */
export type InstanceRequest = ForestOptions &
  (
    | { /** A path, or `family:N`. */ readonly instance: string; readonly text?: undefined }
    | { /** The content of a file. */ readonly text: string; readonly instance?: undefined }
  ) & {
    /** By default, the format is detected from the extension or the content. */
    readonly format?: string;
    readonly options?: Readonly<Record<string, string | number | boolean>>;
  };
