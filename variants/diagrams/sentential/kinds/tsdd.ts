/**
 * Tagged SDDs (Fang, Fang, Wan, Zheng, Chang and Yu, "Tagged Sentential Decision Diagrams").
 *
 * An edge is a triple (outer, inner, core): variables outside the outer vtree node are free, those
 * between the two are 0, and the core decides on those of the inner one. The outer node is the lowest
 * that holds all variables that the function depends on. The inner one is the lowest that holds those
 * of them that can be 1. Where the two are equal the edge is its core, and elsewhere it is a tag.
 *
 * Unlike in the paper's Definition 5, the core `true` may have an inner node. Without that, a free
 * variable among zeros would have no diagram.
 */
import type { Edge } from '../../../kernel/edge.ts';
import { AT_ZERO, type Rule, type RuleContext, type SententialKind } from '../rule.ts';
import { FALSE, UNIT } from '../sentential-store.ts';
import { EMPTY } from '../vtrees/shape.ts';
import type { VtreeNode } from '../vtrees/vtree.ts';
import { standardRule } from './sdd.ts';

function taggedRule(context: RuleContext): Rule {
  const { store, vtree, not } = context;
  const { stack } = store;
  const standard = standardRule(context);

  const zeros = (node: VtreeNode): Edge => store.tag(node, EMPTY, UNIT);
  const isZeros = (f: Edge, node: VtreeNode) =>
    store.vtreeOf(f) === node && store.isTag(f) && store.inner(f) === EMPTY;

  function withTag(outer: VtreeNode, inner: VtreeNode, core: Edge): Edge {
    if (core !== UNIT || vtree.parent(inner) !== outer) return store.tag(outer, inner, core);
    return zeros(inner === vtree.left(outer) ? vtree.right(outer) : vtree.left(outer));
  }

  function within(tag: Edge, node: VtreeNode): Edge {
    const core = store.core(tag);
    if (store.inner(tag) !== node) return withTag(node, store.inner(tag), core);
    if (store.isTerminal(core)) return core;
    // A core keeps its vtree node even if it ignores one side, unlike a standalone diagram, so it is trimmed
    // here.
    const base = store.height();
    store.pushElementsOf(core);
    return standard.trim(node, base);
  }

  function pad(outer: VtreeNode, inner: VtreeNode, f: Edge): Edge {
    if (f === FALSE) return FALSE;
    if (f === UNIT) return withTag(outer, inner, UNIT);
    // Rules (c) and (f).
    if (store.vtreeOf(f) === inner)
      return store.isTag(f) ? store.tag(outer, store.inner(f), store.core(f)) : store.tag(outer, inner, f);
    if (isZeros(f, vtree.left(inner))) return store.tag(outer, vtree.right(inner), UNIT);
    if (isZeros(f, vtree.right(inner))) return store.tag(outer, vtree.left(inner), UNIT);
    // Rules (d), (e), (g) and (h): free variables lie between the zeros and f.
    const base = store.height();
    standard.expand(f, inner);
    return store.tag(outer, inner, store.decomposition(inner, base));
  }

  return {
    full: standard.full,
    ofLeaf: (leaf, values) => (values === AT_ZERO ? zeros(leaf) : standard.ofLeaf(leaf, values)),
    valuesOf: standard.valuesOf,
    expand(f, node) {
      if (store.vtreeOf(f) !== node || !store.isTag(f)) {
        standard.expand(f, node);
        return;
      }
      const left = vtree.left(node);
      const right = vtree.right(node);
      const prime = vtree.contains(left, store.inner(f)) ? within(f, left) : zeros(left);
      const sub = vtree.contains(right, store.inner(f)) ? within(f, right) : zeros(right);
      store.push(not(prime, left), FALSE);
      store.push(prime, sub);
    },
    trim(node, base) {
      if (store.height() === base + 4 && stack[base + 1] === FALSE) {
        const prime = stack[base + 2];
        const sub = stack[base + 3];
        const isLeft = isZeros(sub, vtree.right(node));
        if (isLeft || isZeros(prime, vtree.left(node))) {
          store.popTo(base);
          return isLeft ? pad(node, vtree.left(node), prime) : pad(node, vtree.right(node), sub);
        }
      }
      // Rules (a) and (b).
      return standard.trim(node, base);
    },
    tags: { within, pad },
  };
}

export const tsdd: SententialKind = {
  name: 'tsdd',
  summary: 'tagged SDD: an edge skips free variables, and then variables that are 0',
  skipped: 'free',
  rule: taggedRule,
};
