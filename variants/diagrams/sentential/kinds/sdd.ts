/**
 * Sentential decision diagrams (Darwiche, "SDD: A New Canonical Representation of Propositional
 * Knowledge Bases"). A node that ignores one side of its vtree node is left out:
 * {(true, s)} is s, and {(p, true), (¬p, false)} is p.
 */
import type { Edge } from '../../../kernel/edge.ts';
import { AT_BOTH, AT_ONE, AT_ZERO, type Rule, type RuleContext, type SententialKind } from '../rule.ts';
import { FALSE, UNIT } from '../sentential-store.ts';

export function standardRule({ store, vtree, not }: RuleContext): Rule {
  const { stack } = store;
  function popAndReturn(base: number, result: Edge): Edge {
    store.popTo(base);
    return result;
  }
  return {
    full: () => UNIT,
    ofLeaf(leaf, values) {
      if (values === AT_BOTH) return UNIT;
      return values === 0 ? FALSE : store.literal(leaf, values === AT_ONE ? 1 : 0);
    },
    valuesOf(f, leaf) {
      if (f === UNIT) return AT_BOTH;
      if (f === FALSE) return 0;
      return f === store.literal(leaf, 1) ? AT_ONE : AT_ZERO;
    },
    expand(f, node) {
      const own = store.vtreeOf(f);
      if (own === node) store.pushElementsOf(f);
      else if (vtree.contains(vtree.left(node), own)) {
        store.push(not(f, own), FALSE);
        store.push(f, UNIT);
      } else store.push(UNIT, f);
    },
    trim(node, base) {
      const words = store.height() - base;
      if (words === 2) return popAndReturn(base, stack[base + 1]);
      if (words === 4 && stack[base + 3] === UNIT) return popAndReturn(base, stack[base + 2]);
      return store.decomposition(node, base);
    },
  };
}

export const sdd: SententialKind = {
  name: 'sdd',
  summary: 'sentential decision diagram: decides on functions along a vtree, and skips free variables',
  skipped: 'free',
  rule: standardRule,
};
