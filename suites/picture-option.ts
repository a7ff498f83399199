/** How a picture is asked for. A task that can draw takes this option, and puts the picture in its witness. */
import { choice } from './options.ts';

export const picture = choice('picture', 'keep a small diagram in the record, to be drawn', ['no', 'yes']);

/** Graphviz lays out more, but nobody reads it. */
export const MOST_DRAWN_NODES = 500;
export const MOST_DRAWN_ROWS = 200;
