import type { DataFile } from '../core/instances.ts';
import type { Request } from '../core/request.ts';
import type { Presentation, Selector } from './presentation.ts';

export const SCALES = ['smoke', 'quick', 'paper'] as const;
export type Scale = (typeof SCALES)[number];

/** Finds a public benchmark file, such as `words/web2`. At the scale `smoke` it finds none. */
export type FindData = (name: string) => DataFile | undefined;

/** A set of cells: every instance with every variant, under every combination of the options. */
export interface Grid extends Request {
  readonly instances: readonly (string | DataFile)[];
  /** This overrides the experiment's time limit for these cells. */
  readonly timeoutSeconds?: number;
}

export interface Setup {
  readonly grids: readonly Grid[];
  /** These override the scale's defaults, and the command line overrides them. */
  readonly timeoutSeconds?: number;
  readonly memoryBytes?: number;
  readonly repeat?: number;
  /**
   * Selects the cells that are timed in turns; the others are exact. By default all cells are timed at the
   * scale `paper` and in a user's experiment, and none otherwise.
   */
  readonly timed?: readonly Selector[];
  /** A remark on these cells, such as that a file is missing. */
  readonly note?: string;
  /** False if the cells are stand-ins, or too few, so that they leave the papers' claims undecided. */
  readonly conclusive?: boolean;
}

/** Marks a setup as inconclusive, for the reason in `note`. Without a note, it adds nothing. */
export const inconclusive = (note: string | undefined): Partial<Setup> =>
  note === undefined ? {} : { note, conclusive: false };

export interface Experiment extends Presentation {
  readonly setup: (scale: Scale, findData: FindData) => Setup;
}
