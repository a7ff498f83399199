/**
 * The one apply of the sentential kinds (Algorithm 1 of Fang et al.). Both operands are expanded at the
 * lowest vtree node that holds them, each prime of one is conjoined with each prime of the other, elements
 * with equal subs are merged, and the kind trims what is left.
 *
 * Only operators that give 0 on two zeros recur, since their result does not depend on where an edge is
 * read. Negation is the difference from true.
 */
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import type { OperationCache } from '../../kernel/operation-cache.ts';
import { AND, type Operator, OR, XOR } from '../../problems/program/operator.ts';
import type { LeafValues, Rule, SententialKind } from './rule.ts';
import { FALSE, type SententialStore } from './sentential-store.ts';
import { EMPTY } from './vtrees/shape.ts';
import type { Vtree, VtreeNode } from './vtrees/vtree.ts';

/** f and not g. */
export const DIFFERENCE: Operator = 0b0100;

export interface Algebra {
  readonly kind: SententialKind;
  readonly store: SententialStore;
  readonly vtree: Vtree;
  readonly rule: Rule;
  /** Takes AND, OR, XOR and DIFFERENCE. */
  readonly apply: (operator: Operator, f: Edge, g: Edge) => Edge;
  readonly not: (f: Edge, node: VtreeNode) => Edge;
  /** Pops the partition from `base` up, and returns its edge. The primes of equal subs may overlap. */
  readonly make: (node: VtreeNode, base: number) => Edge;
}

function onValues(operator: Operator, f: LeafValues, g: LeafValues): LeafValues {
  if (operator === AND) return f & g;
  if (operator === OR) return f | g;
  return operator === XOR ? f ^ g : f & ~g;
}

export function createAlgebra(
  kind: SententialKind,
  store: SententialStore,
  vtree: Vtree,
  cache: OperationCache,
): Algebra {
  const { stack } = store;
  const rule = kind.rule({ store, vtree, not });
  const { tags } = rule;

  function not(f: Edge, node: VtreeNode): Edge {
    return apply(DIFFERENCE, rule.full(node), f);
  }

  function apply(operator: Operator, f: Edge, g: Edge): Edge {
    if (f === g) return operator === AND || operator === OR ? f : FALSE;
    if (f === FALSE) return operator === OR || operator === XOR ? g : FALSE;
    if (g === FALSE) return operator === AND ? FALSE : f;
    const node = vtree.commonAncestor(store.vtreeOf(f), store.vtreeOf(g));
    if (vtree.isLeaf(node))
      return rule.ofLeaf(node, onValues(operator, rule.valuesOf(f, node), rule.valuesOf(g, node)));
    const full = rule.full(node);
    if (f === full || g === full) {
      const other = f === full ? g : f;
      if (operator === AND) return other;
      if (operator === OR) return full;
      if (operator === XOR) return not(other, node);
      if (g === full) return FALSE;
    }
    const first = operator === DIFFERENCE || f < g ? f : g;
    const second = first === f ? g : f;
    const key = operator + 16 * vtree.revision(node);
    const known = cache.find(key, first, second);
    return known !== NO_EDGE ? known : cache.put(key, first, second, combine(operator, f, g, node));
  }

  function combine(operator: Operator, f: Edge, g: Edge, node: VtreeNode): Edge {
    if (tags !== undefined && store.isTag(f) && store.isTag(g) && store.vtreeOf(f) === store.vtreeOf(g)) {
      // The zeros that both operands have are crossed in one step.
      const inner = vtree.commonAncestor(store.inner(f), store.inner(g));
      if (inner !== node && inner !== EMPTY)
        return tags.pad(node, inner, apply(operator, tags.within(f, inner), tags.within(g, inner)));
    }
    const base = store.height();
    rule.expand(f, node);
    const middle = store.height();
    rule.expand(g, node);
    const end = store.height();
    multiply(operator, base, middle, end);
    const result = make(node, end);
    store.popTo(base);
    return result;
  }

  /** Pushes the product of the two partitions that lie on the stack. */
  function multiply(operator: Operator, base: number, middle: number, end: number): void {
    // If a false sub alone decides the result, its prime is kept whole.
    const first =
      (operator === AND || operator === DIFFERENCE) && stack[base + 1] === FALSE ? base + 2 : base;
    const second = operator === AND && stack[middle + 1] === FALSE ? middle + 2 : middle;
    if (first > base) store.push(stack[base], FALSE);
    if (second > middle) store.push(stack[middle], FALSE);
    for (let i = first; i < middle; i += 2) {
      const prime = stack[i];
      // Primes are disjoint, so one that is in both partitions intersects no other.
      let same = middle;
      while (same < end && stack[same] !== prime) same += 2;
      for (let j = same < end ? same : second; j < end; j += 2) {
        const both = apply(AND, prime, stack[j]);
        if (both !== FALSE) store.push(both, apply(operator, stack[i + 1], stack[j + 1]));
        if (both === prime) break;
      }
    }
  }

  function make(node: VtreeNode, base: number): Edge {
    store.sortBySub(base);
    const end = store.height();
    let last = base;
    for (let at = base + 2; at < end; at += 2) {
      if (stack[at + 1] === stack[last + 1]) stack[last] = apply(OR, stack[last], stack[at]);
      else {
        last += 2;
        stack[last] = stack[at];
        stack[last + 1] = stack[at + 1];
      }
    }
    store.popTo(last + 2);
    return rule.trim(node, base);
  }

  return { kind, store, vtree, rule, apply, not, make };
}
