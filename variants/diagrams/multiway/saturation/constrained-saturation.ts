/**
 * Constrained saturation (Ciardo, Zhao and Jin, "Ten Years of Saturation", Fig. 16): all that can be
 * reached without leaving a given set.
 *
 * The constraint descends beside the set, and a firing takes only the edges that it allows. The events
 * stay as they are, so each still fires at its own top level.
 */
import type { Context } from '../relations/context.ts';
import { createPairs } from '../relations/pairs.ts';
import { ENTRY, IDENTITY, NO_LOCAL, type RelationNode } from '../relations/relation.ts';
import { ABSENT } from '../store/firing-memo.ts';
import { EMPTY, type Node, PLAIN } from '../store/multiway-store.ts';
import { createFixpoint } from './fixpoint.ts';

/** The memo key of a saturation, in place of an event. */
const SATURATE = -1;

/** A constraint may skip levels, which leaves them free. Each call clears the kernel's memo first. */
export function createConstrainedSaturation(context: Context) {
  const { kernel, relation, unpacked } = context;
  const { level: levelOf, first, end, localAt, childAt, childOf } = kernel.store;
  const { find, put, resultAt, forget } = kernel.memo;
  const { level: topOf, row, targetAt, restAt } = relation;
  const { begin, add, child, finish } = unpacked;
  /** The constraint of the node under construction at each level. */
  const constraints: Node[] = [];
  let pairs = createPairs();
  let held: readonly Node[] = [];

  const allowed = (constraint: Node, level: number, local: number): Node =>
    levelOf(constraint) < level ? constraint : childOf(constraint, local);

  const explore = createFixpoint(
    context,
    () => held,
    (from, to, rest, level) => add(to, fire(allowed(constraints[level], level, to), child(from), rest)),
  );

  function fixpoint(constraint: Node, level: number, base: number): Node {
    constraints[level] = constraint;
    explore(level, base);
    return finish(level, base);
  }

  /** The paper's ConsRelProd. Below the levels of the event, the constraint still restricts the set. */
  function fire(constraint: Node, node: Node, event: RelationNode): Node {
    if (constraint === EMPTY) return EMPTY;
    if (event === IDENTITY && node === constraint) return node;
    const key = pairs.pair(event, constraint);
    const known = find(node, key);
    if (known !== ABSENT) return resultAt(known);
    const level = levelOf(node);
    const isTouched = topOf(event) === level;
    const base = begin();
    // A collection moves the edges, so they are addressed by their offset from the first.
    for (let offset = 0, length = end(node) - first(node); offset < length; offset += PLAIN) {
      const from = localAt(first(node) + offset);
      const below = childAt(first(node) + offset);
      if (isTouched) {
        for (let entry = row(event, from); targetAt(entry) !== NO_LOCAL; entry += ENTRY) {
          const to = targetAt(entry);
          add(to, fire(allowed(constraint, level, to), below, restAt(entry)));
        }
      } else add(from, fire(allowed(constraint, level, from), below, event));
    }
    return put(node, key, fixpoint(constraint, level, base), 0);
  }

  function saturate(constraint: Node, node: Node): Node {
    if (constraint === EMPTY || node === constraint) return node;
    const key = pairs.pair(SATURATE, constraint);
    const known = find(node, key);
    if (known !== ABSENT) return resultAt(known);
    const level = levelOf(node);
    const base = begin();
    for (let offset = 0, length = end(node) - first(node); offset < length; offset += PLAIN) {
      const local = localAt(first(node) + offset);
      add(local, saturate(allowed(constraint, level, local), childAt(first(node) + offset)));
    }
    return put(node, key, fixpoint(constraint, level, base), 0);
  }

  /**
   * Wraps a search so that it starts with an empty memo. It may collect garbage, and keeps only its
   * operands, its result and `kept`.
   */
  const withEmptyMemo =
    (search: (constraint: Node, start: Node) => Node) =>
    (constraint: Node, start: Node, kept: readonly Node[]): Node => {
      forget();
      pairs = createPairs();
      held = [constraint, start, ...kept];
      return start === EMPTY ? EMPTY : search(constraint, start);
    };

  return {
    /** Returns `start`, plus all that it leads to through states of `constraint`. */
    from: withEmptyMemo(saturate),
    /** Like `from`, but starts only from those states of `start` that are in `constraint`. */
    within: withEmptyMemo((constraint, start) => fire(constraint, start, IDENTITY)),
  };
}
