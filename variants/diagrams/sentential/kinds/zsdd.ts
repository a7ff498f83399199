/**
 * Zero-suppressed SDDs (Nishino, Yasuda, Minato and Nagata, "Zero-Suppressed Sentential Decision
 * Diagrams"), with whole partitions as Fang et al. define them. With ε for "all are 0", a node that
 * needs one side to be ε is left out: {(ε, s), (¬ε, false)} is s, and {(p, ε), (¬p, false)} is p.
 *
 * So true is no constant here, but a diagram with a node for each inner node of the vtree.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { AT_BOTH, AT_ONE, AT_ZERO, type Rule, type RuleContext, type SententialKind } from '../rule.ts';
import { FALSE, UNIT } from '../sentential-store.ts';
import type { VtreeNode } from '../vtrees/vtree.ts';

const NEVER = -1;

function zeroSuppressedRule({ store, vtree, not }: RuleContext): Rule {
  const { stack } = store;
  const fulls = new Int32Array(2 * vtree.variables + 1);
  const revisions = new Int32Array(fulls.length).fill(NEVER);

  function full(node: VtreeNode): Edge {
    if (vtree.isLeaf(node)) return node === 0 ? UNIT : store.literal(node, 0);
    if (revisions[node] !== vtree.revision(node)) {
      store.push(full(vtree.left(node)), full(vtree.right(node)));
      fulls[node] = store.decomposition(node, store.height() - 2);
      revisions[node] = vtree.revision(node);
    }
    return fulls[node];
  }

  function tryTrim(base: number): Edge {
    const others = stack[base + 1] === FALSE ? base + 2 : base;
    if (others === store.height()) return FALSE;
    if (others + 2 < store.height()) return NO_EDGE;
    if (stack[others + 1] === UNIT) return stack[others];
    return stack[others] === UNIT ? stack[others + 1] : NO_EDGE;
  }

  return {
    full,
    ofLeaf(leaf, values) {
      if (values === AT_ZERO) return UNIT;
      return values === 0 ? FALSE : store.literal(leaf, values === AT_ONE ? 1 : 0);
    },
    valuesOf(f, leaf) {
      if (f === UNIT) return AT_ZERO;
      if (f === FALSE) return 0;
      return f === store.literal(leaf, 1) ? AT_ONE : AT_BOTH;
    },
    expand(f, node) {
      const own = store.vtreeOf(f);
      if (own === node) {
        store.pushElementsOf(f);
        return;
      }
      const left = vtree.left(node);
      const isLeft = f === FALSE || vtree.contains(left, own);
      const rest = not(isLeft ? f : UNIT, left);
      if (rest !== FALSE) store.push(rest, FALSE);
      if (f !== FALSE) store.push(isLeft ? f : UNIT, isLeft ? UNIT : f);
    },
    trim(node, base) {
      const result = tryTrim(base);
      if (result === NO_EDGE) return store.decomposition(node, base);
      store.popTo(base);
      return result;
    },
    forget: () => void revisions.fill(NEVER),
  };
}

export const zsdd: SententialKind = {
  name: 'zsdd',
  summary: 'zero-suppressed SDD: the variables that an edge skips are 0',
  skipped: 'zero',
  rule: zeroSuppressedRule,
};
