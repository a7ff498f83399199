/**
 * Saturation that unites first and saturates afterwards, as van Dijk, Meijer and van de Pol do in "Multi-core
 * On-The-Fly Saturation". It is not the algorithm of Ciardo, Zhao and Jin, but reaches the same diagram.
 *
 * Theirs saturates the result of each firing by itself, even if all of it is known. That fires further events
 * in a part of the known states, which gives smaller parts, and so on: where many events lead to the same
 * states, the parts are exponentially many. Here a firing is a plain image, and an edge is saturated again
 * only if it has gained states.
 */
import type { Context } from '../relations/context.ts';
import { IDENTITY, type RelationNode } from '../relations/relation.ts';
import { ABSENT } from '../store/firing-memo.ts';
import { EMPTY, type Node, PLAIN } from '../store/multiway-store.ts';
import { createFixpoint } from './fixpoint.ts';

const SATURATE = IDENTITY;

/** `image` must not collect garbage. */
export function createDeferredSaturation(context: Context, image: (set: Node, event: RelationNode) => Node) {
  const { level: levelOf, first, end, localAt, childAt } = context.kernel.store;
  const { find, put, resultAt } = context.kernel.memo;
  const { begin, add, set, child, finish, capacity, localAt: unpackedAt } = context.unpacked;
  /** For each edge under construction, the last of its children on which all events have fired. */
  const settled = new Int32Array(capacity);
  /** The nodes that are being saturated. They become keys of the memo, so a collection must keep them. */
  const pending: Node[] = [];

  function settle(local: number): boolean {
    if (child(local) === settled[local]) return false;
    set(local, saturate(child(local), settled[local]));
    settled[local] = child(local);
    return true;
  }

  const explore = createFixpoint(
    context,
    () => [...pending, ...Array.from({ length: begin() }, (_, at) => settled[unpackedAt(at)])],
    (from, to, rest) => add(to, image(child(from), rest)),
    settle,
  );

  /** `part` is a saturated subset of `node`. The edges that the two share need no firing. */
  function saturate(node: Node, part: Node): Node {
    const level = levelOf(node);
    if (level === 0) return node;
    const known = find(node, SATURATE);
    if (known !== ABSENT) return resultAt(known);
    const base = begin();
    for (let at = first(node); at < end(node); at += PLAIN) set(localAt(at), childAt(at));
    for (let at = first(part); at < end(part); at += PLAIN) settled[localAt(at)] = childAt(at);
    pending.push(node);
    explore(level, base);
    pending.pop();
    for (let at = base; at < begin(); at++) settled[unpackedAt(at)] = EMPTY;
    const saturated = finish(level, base);
    if (saturated !== node && find(saturated, SATURATE) === ABSENT) put(saturated, SATURATE, saturated, 0);
    return put(node, SATURATE, saturated, 0);
  }

  /** Returns all states that can be reached from `initial`. It may collect garbage, and keeps only those two. */
  return (initial: Node): Node => {
    // An error has ended the last search midway.
    if (pending.length > 0) settled.fill(EMPTY);
    pending.length = 0;
    return saturate(initial, EMPTY);
  };
}
