import type { OptionValue } from '../core/options.ts';
import type { Presentation } from './presentation.ts';

export const SCALES = ['smoke', 'quick', 'paper'] as const;
export type Scale = (typeof SCALES)[number];

/** A file, with a name that is the same on every machine. */
export interface DataFile {
  readonly name: string;
  readonly path: string;
}

/** Finds a public benchmark file, such as `words/web2`. At the scale `smoke` it finds none. */
export type FindData = (name: string) => DataFile | undefined;

/** A set of cells: every instance with every variant, under every combination of the options. */
export interface Grid {
  /** The default is the task of each instance's family or format. */
  readonly task?: string;
  readonly instances: readonly (string | DataFile)[];
  /** The default is all of the task's variants. A peer that is not installed is left out. */
  readonly variants?: readonly string[];
  readonly options?: Readonly<Record<string, OptionValue | readonly OptionValue[]>>;
}

export interface Setup {
  readonly grids: readonly Grid[];
  /** These override the scale's defaults, and the command line overrides them. */
  readonly timeoutSeconds?: number;
  readonly memoryBytes?: number;
  readonly repeat?: number;
  /**
   * Says why these are not the intended cells, for example because a file is missing. A note leaves the
   * papers' claims undecided.
   */
  readonly note?: string;
  /** If this is set, the cells decide the papers' claims despite the note. */
  readonly conclusive?: boolean;
}

export interface Experiment extends Presentation {
  readonly setup: (scale: Scale, findData: FindData) => Setup;
}
