/** How a picture is asked for. A task that can draw takes this option, and puts the picture in its witness. */
import { choice } from './options.ts';
import type { Answer, Json, Outcome, Solved } from './tasks/task.ts';

export const picture = choice('picture', 'keep a small diagram in the record, to be drawn', ['no', 'yes']);

/** Graphviz lays out more, but nobody reads it. */
const MAX_NODES = 500;
const MAX_LEVELS = 200;

/** `solved` with the picture in its witness, or the refusal of a diagram that is too large. */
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
