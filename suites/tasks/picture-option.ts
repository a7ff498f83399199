/**
 * The option that requests a picture. A task that can draw declares it, and returns the picture in its
 * witness.
 */
import { choice } from '../core/options.ts';
import type { Answer, Json, Outcome, Solved } from '../core/task.ts';

export const picture = choice('picture', 'keep a small diagram in the record, to be drawn', ['no', 'yes']);

/** Graphviz can lay out larger graphs, but they are unreadable. */
const MAX_NODES = 500;
const MAX_LEVELS = 200;

/**
 * Returns `solved` with the picture in its witness, or an `unsupported` outcome if the diagram is too
 * large to draw.
 */
export function withPicture<TaskAnswer extends Answer>(
  solved: Solved<TaskAnswer>,
  { nodes, levels }: { readonly nodes: number; readonly levels: number },
  draw: () => Json,
): Outcome<TaskAnswer> {
  if (nodes <= MAX_NODES && levels <= MAX_LEVELS)
    return { ...solved, witness: Object.assign({}, solved.witness, { picture: draw() }) };
  const message = `a picture takes ${MAX_NODES} nodes on ${MAX_LEVELS} levels at most, and this has ${nodes} on ${levels}`;
  return { status: 'unsupported', message };
}
