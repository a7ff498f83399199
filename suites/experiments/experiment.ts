import type { OptionValue } from '../options.ts';
import type { Presentation } from './presentation.ts';

export const SCALES = ['smoke', 'quick', 'paper'] as const;
export type Scale = (typeof SCALES)[number];

/** A file under a name that is the same on every machine. */
export interface DataFile {
  readonly name: string;
  readonly path: string;
}

/** Finds a public benchmark file, such as `words/web2`. At the scale `smoke` it finds none. */
export type FindData = (name: string) => DataFile | undefined;

/** Cells: every instance with every variant under every combination of the options. */
export interface Grid {
  /** By default, that of each instance's family or format. */
  readonly task?: string;
  readonly instances: readonly (string | DataFile)[];
  /** By default, all of the task's. A peer that is not installed is left out. */
  readonly variants?: readonly string[];
  readonly options?: Readonly<Record<string, OptionValue | readonly OptionValue[]>>;
}

export interface Setup {
  readonly grids: readonly Grid[];
  /** These replace the scale's defaults, and yield to the command line. */
  readonly timeoutSeconds?: number;
  readonly memoryBytes?: number;
  readonly repeat?: number;
  /** Why these are not the cells that were meant, such as a missing file. It leaves the papers' claims undecided. */
  readonly note?: string;
  /** The cells decide those claims despite the note. */
  readonly conclusive?: boolean;
}

export interface Experiment extends Presentation {
  readonly setup: (scale: Scale, findData: FindData) => Setup;
}
