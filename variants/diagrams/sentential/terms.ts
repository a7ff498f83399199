/** Cubes and conditioning: the operations that follow variables down the vtree. */
import type { Edge } from '../../kernel/edge.ts';
import type { Algebra } from './apply.ts';
import { AT_BOTH, AT_ONE, AT_ZERO } from './rule.ts';
import { FALSE } from './sentential-store.ts';
import type { VtreeNode } from './vtrees/vtree.ts';

/** Builds the conjunction of literals of distinct variables. */
export function cube({ kind, store, vtree, rule, not, make }: Algebra, literals: ArrayLike<number>): Edge {
  const sorted = Array.from(literals).sort(
    (a, b) => vtree.position(Math.abs(a)) - vtree.position(Math.abs(b)),
  );
  const leafAt = (at: number) => Math.abs(sorted[at]);

  function build(from: number, to: number, readAt: VtreeNode): Edge {
    if (from === to) return rule.full(readAt);
    const node = kind.skipped === 'free' ? vtree.commonAncestor(leafAt(from), leafAt(to - 1)) : readAt;
    if (vtree.isLeaf(node)) return rule.ofLeaf(node, sorted[from] > 0 ? AT_ONE : AT_ZERO);
    const left = vtree.left(node);
    let middle = from;
    while (middle < to && vtree.contains(left, leafAt(middle))) middle++;
    const prime = build(from, middle, left);
    const rest = not(prime, left);
    const base = store.height();
    store.push(prime, build(middle, to, vtree.right(node)));
    if (rest !== FALSE) store.push(rest, FALSE);
    return make(node, base);
  }
  return build(0, sorted.length, vtree.root);
}

/**
 * Conditions `f` on a value of `variable`. The result is a function of all variables that does not depend
 * on that one.
 */
export function condition(algebra: Algebra, f: Edge, variable: number, value: boolean): Edge {
  const { kind, store, vtree, rule, make } = algebra;
  const { stack } = store;
  const known = new Map<VtreeNode, Map<Edge, Edge>>();

  function conditionAt(edge: Edge, node: VtreeNode): Edge {
    if (edge === FALSE || (kind.skipped === 'free' && !vtree.contains(store.vtreeOf(edge), variable)))
      return edge;
    if (vtree.isLeaf(node))
      return rule.ofLeaf(node, rule.valuesOf(edge, node) & (value ? AT_ONE : AT_ZERO) ? AT_BOTH : 0);
    const results = known.get(node) ?? new Map<Edge, Edge>();
    known.set(node, results);
    const result = results.get(edge) ?? conditionElements(edge, node);
    results.set(edge, result);
    return result;
  }

  function conditionElements(edge: Edge, node: VtreeNode): Edge {
    const isLeft = vtree.contains(vtree.left(node), variable);
    const base = store.height();
    rule.expand(edge, node);
    const end = store.height();
    for (let at = base; at < end; at += 2) {
      const prime = isLeft ? conditionAt(stack[at], vtree.left(node)) : stack[at];
      if (prime !== FALSE)
        store.push(prime, isLeft ? stack[at + 1] : conditionAt(stack[at + 1], vtree.right(node)));
    }
    const result = make(node, end);
    store.popTo(base);
    return result;
  }
  return conditionAt(f, vtree.root);
}
