import type { DataFile } from '../core/instances.ts';
import type { Request } from '../core/request.ts';
import type { Presentation } from './presentation.ts';

export const SCALES = ['smoke', 'quick', 'paper'] as const;
export type Scale = (typeof SCALES)[number];

/** Finds a public benchmark file, such as `words/web2`. At the scale `smoke` it finds none. */
export type FindData = (name: string) => DataFile | undefined;

/** A set of cells: every instance with every variant, under every combination of the options. */
export interface Grid extends Request {
  readonly instances: readonly (string | DataFile)[];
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
