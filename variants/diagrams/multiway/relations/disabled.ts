/**
 * Finds the states of a set in which events cannot fire. Each event is examined only in the levels that it
 * spans.
 */
import { NO_EDGE } from '../../../kernel/edge.ts';
import { DISABLED } from '../store/cache-tags.ts';
import { EMPTY, type Node, ONE, PLAIN } from '../store/multiway-store.ts';
import type { Context } from './context.ts';
import { ENTRY, IDENTITY, NO_LOCAL, type RelationNode } from './relation.ts';

const UNKNOWN = -1;

export function createDisabled({ kernel: { store, cache }, relation }: Context) {
  const { level: levelOf, first, end, localAt, childAt, open, push, close } = store;
  const { level: topOf, row, targetAt, restAt, events } = relation;

  function disabledBelow(event: RelationNode, local: number, child: Node): Node {
    for (let entry = row(event, local); targetAt(entry) !== NO_LOCAL; entry += ENTRY) {
      child = disabled(child, restAt(entry));
    }
    return child;
  }

  function disabled(set: Node, event: RelationNode): Node {
    if (event === IDENTITY || set === EMPTY) return EMPTY;
    const known = cache.find(DISABLED, set, event);
    if (known !== NO_EDGE) return known;
    const isRead = topOf(event) === levelOf(set);
    const draft = open();
    for (let at = first(set); at < end(set); at += PLAIN) {
      const child = isRead ? disabledBelow(event, localAt(at), childAt(at)) : disabled(childAt(at), event);
      if (child !== EMPTY) push(localAt(at), child);
    }
    return cache.put(DISABLED, set, event, close(levelOf(set), draft, PLAIN));
  }

  /** Returns the states of `root` in which no event can fire. Other events than the relation's may be given. */
  function dead(root: Node, eventsAt = events): Node {
    const results = new Int32Array(store.extent()).fill(UNKNOWN);
    results.set([EMPTY, ONE]);
    function visit(set: Node): Node {
      if (results[set] !== UNKNOWN) return results[set];
      const local = eventsAt(levelOf(set));
      const draft = open();
      for (let at = first(set); at < end(set); at += PLAIN) {
        let child = visit(childAt(at));
        for (let next = 0; next < local.length && child !== EMPTY; next++)
          child = disabledBelow(local[next], localAt(at), child);
        if (child !== EMPTY) push(localAt(at), child);
      }
      return (results[set] = close(levelOf(set), draft, PLAIN));
    }
    return visit(root);
  }

  return { disabled, dead };
}
