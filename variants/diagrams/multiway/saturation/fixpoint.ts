/**
 * The loop at the heart of every saturation: fire the events of a level in the node under construction
 * until none changes it. The local states whose edges have changed wait in a queue, the oldest first.
 */
import type { Context } from '../relations/context.ts';
import { ENTRY, NO_LOCAL, type RelationNode } from '../relations/relation.ts';
import type { Node } from '../store/multiway-store.ts';

/**
 * Fires `rest` below the edge of `from`, merges the result into the edge of `to`, and returns whether that
 * edge changed.
 */
export type Relax = (from: number, to: number, rest: RelationNode, level: number) => boolean;

/**
 * The loop may collect garbage. It keeps the nodes under construction, and those that `held` returns.
 * `prepare` is called each time that a local state leaves the queue. It may add to its edge, and returns
 * whether the events must fire there.
 */
export function createFixpoint(
  { kernel, relation, unpacked }: Context,
  held: () => readonly Node[],
  relax: Relax,
  prepare?: (local: number) => boolean,
) {
  const { collectionIsDue, collect } = kernel;
  const { row, targetAt, restAt, events } = relation;
  const { begin, localAt, enqueue, dequeue } = unpacked;

  return (level: number, base: number): void => {
    if (begin() === base || (prepare === undefined && events(level).length === 0)) return;
    let last = NO_LOCAL;
    for (let at = base; at < begin(); at++) last = enqueue(last, localAt(at));
    for (let next = localAt(base); next !== NO_LOCAL;) {
      const from = next;
      next = dequeue(from);
      if (next === NO_LOCAL) last = NO_LOCAL;
      if (collectionIsDue()) collect([...held(), ...unpacked.roots()]);
      if (prepare?.(from) === false) continue;
      const local = events(level);
      firing: for (let event = 0; event < local.length; event++) {
        for (let entry = row(local[event], from); targetAt(entry) !== NO_LOCAL; entry += ENTRY) {
          const to = targetAt(entry);
          if (!relax(from, to, restAt(entry), level)) continue;
          last = enqueue(last, to);
          if (next === NO_LOCAL) next = to;
          // The child has gained local states that changed the events, so it waits in the queue for the new
          // ones.
          if (to === from && events(level) !== local) break firing;
        }
      }
    }
  };
}
