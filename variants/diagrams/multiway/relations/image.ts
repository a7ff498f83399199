/** One step of a relation: the relational product of Ciardo, Zhao and Jin, "Ten Years of Saturation", Fig. 4. */
import { NO_EDGE } from '../../../kernel/edge.ts';
import { IMAGE, SUCCESSORS } from '../store/cache-tags.ts';
import { EMPTY, type Node, PLAIN } from '../store/multiway-store.ts';
import type { Context } from './context.ts';
import { ENTRY, IDENTITY, NO_LOCAL, type RelationNode } from './relation.ts';

export function createImage({ kernel, relation, unpacked }: Context) {
  const { level: levelOf, first, end, localAt, childAt, open, push, close } = kernel.store;
  const { find, put } = kernel.cache;
  const { level: topOf, row, targetAt, restAt, events } = relation;
  const { begin, add, finish } = unpacked;

  function addRow(event: RelationNode, local: number, child: Node): void {
    for (let entry = row(event, local); targetAt(entry) !== NO_LOCAL; entry += ENTRY) {
      add(targetAt(entry), image(child, restAt(entry)));
    }
  }

  /** Returns the states that one firing of `event` leads to from `set`. */
  function image(set: Node, event: RelationNode): Node {
    if (event === IDENTITY || set === EMPTY) return set;
    const known = find(IMAGE, set, event);
    if (known !== NO_EDGE) return known;
    const level = levelOf(set);
    if (topOf(event) === level) {
      const base = begin();
      for (let at = first(set); at < end(set); at += PLAIN) addRow(event, localAt(at), childAt(at));
      return put(IMAGE, set, event, finish(level, base));
    }
    const draft = open();
    for (let at = first(set); at < end(set); at += PLAIN) {
      const child = image(childAt(at), event);
      if (child !== EMPTY) push(localAt(at), child);
    }
    return put(IMAGE, set, event, close(level, draft, PLAIN));
  }

  /**
   * Returns the union of the images under all events, in one descent that fires each event at its top
   * level.
   */
  function successors(set: Node): Node {
    const level = levelOf(set);
    if (level === 0) return EMPTY;
    const known = find(SUCCESSORS, set, 0);
    if (known !== NO_EDGE) return known;
    const base = begin();
    for (let at = first(set); at < end(set); at += PLAIN) {
      add(localAt(at), successors(childAt(at)));
      for (const event of events(level)) addRow(event, localAt(at), childAt(at));
    }
    return put(SUCCESSORS, set, 0, finish(level, base));
  }

  return { image, successors };
}
