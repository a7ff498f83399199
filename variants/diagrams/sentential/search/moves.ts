/**
 * Rotations and swaps of a vtree, with the diagrams on it (Choi and Darwiche, "Dynamic Minimization of
 * Sentential Decision Diagrams").
 *
 * A function at a changing node is taken apart into functions of the subtrees a, b and c, which the move
 * leaves alone, and put together again on the new vtree. That needs only a kind's `expand` and `trim`, so
 * it serves all kinds. The old nodes stay as they are: undoing a move only restores the vtree.
 */
import type { Edge } from '../../../kernel/edge.ts';
import { AND, OR } from '../../../problems/program/operator.ts';
import { type Algebra, DIFFERENCE } from '../apply.ts';
import { FALSE } from '../sentential-store.ts';
import type { VtreeNode } from '../vtrees/vtree.ts';
import { findFrontier } from './frontier.ts';

export type Move = 'rotateLeft' | 'rotateRight' | 'swap';

export const INVERSES: Readonly<Record<Move, Move>> = {
  rotateLeft: 'rotateRight',
  rotateRight: 'rotateLeft',
  swap: 'swap',
};

type Element<Sub = Edge> = readonly [prime: Edge, sub: Sub];
/** Rebuilds a function after the vtree has changed. Returns undefined if `isTooLarge` stops it. */
type Assembly = () => Edge | undefined;

interface Site {
  readonly algebra: Algebra;
  readonly node: VtreeNode;
  /** The other node that a rotation changes. */
  readonly child: VtreeNode;
  /** Takes the number of elements of the partition under construction. */
  readonly isTooLarge: (elements: number) => boolean;
}

function expandElements({ store, rule }: Algebra, f: Edge, node: VtreeNode): Element[] {
  const base = store.height();
  rule.expand(f, node);
  const elements: Element[] = [];
  for (let at = base; at < store.height(); at += 2) elements.push([store.stack[at], store.stack[at + 1]]);
  store.popTo(base);
  return elements;
}

function makeEdge({ store, make }: Algebra, elements: readonly Element[], node: VtreeNode): Edge {
  const base = store.height();
  for (const [prime, sub] of elements) store.push(prime, sub);
  return make(node, base);
}

/**
 * Rotates (a (b c)) to ((a b) c). The prime of each function of c is the disjunction of all the cases that
 * lead to it.
 */
function rotateLeft({ algebra, node, child, isTooLarge }: Site, f: Edge): Assembly {
  const outer = expandElements(algebra, f, node);
  const ways = new Map<Edge, Edge[]>();
  outer.forEach(([, sub], at) => {
    for (const [b, c] of expandElements(algebra, sub, child)) {
      const row = ways.get(c) ?? outer.map(() => FALSE);
      row[at] = b;
      ways.set(c, row);
    }
  });
  return () => {
    const elements: Element[] = [];
    for (const [c, row] of ways) {
      if (isTooLarge(ways.size)) return undefined;
      elements.push([
        makeEdge(
          algebra,
          outer.map(([a], at) => [a, row[at]]),
          child,
        ),
        c,
      ]);
    }
    return makeEdge(algebra, elements, node);
  };
}

/**
 * Rotates ((a b) c) to (a (b c)). The new primes are the product of the partitions of a in the old primes.
 */
function rotateRight({ algebra, node, child, isTooLarge }: Site, f: Edge): Assembly {
  const outer = expandElements(algebra, f, node).map(
    ([prime, c]) => [expandElements(algebra, prime, child), c] as const,
  );
  return () => {
    let cells: Element<readonly Element[]>[] = [[algebra.rule.full(algebra.vtree.left(node)), []]];
    for (const [partition, c] of outer) {
      const finer: typeof cells = [];
      for (const [cell, elements] of cells) {
        if (isTooLarge(finer.length)) return undefined;
        for (const [a, b] of partition) {
          const both = algebra.apply(AND, cell, a);
          if (both !== FALSE) finer.push([both, b === FALSE ? elements : [...elements, [b, c]]]);
          if (both === cell) break;
        }
      }
      cells = finer;
    }
    return makeEdge(
      algebra,
      cells.map(([a, elements]) => [a, makeEdge(algebra, elements, child)]),
      node,
    );
  };
}

/** Swaps (a b) to (b a). The new primes are the regions into which the old subs divide b. */
function swap({ algebra, node, isTooLarge }: Site, f: Edge): Assembly {
  const { apply, rule, vtree } = algebra;
  const elements = expandElements(algebra, f, node).filter(([, sub]) => sub !== FALSE);
  return () => {
    let cells: Element[] = [[rule.full(vtree.left(node)), FALSE]];
    for (const [a, b] of elements) {
      const finer: Element[] = [];
      for (const [cell, sub] of cells) {
        if (isTooLarge(finer.length)) return undefined;
        const inside = apply(AND, cell, b);
        if (inside !== FALSE) finer.push([inside, apply(OR, sub, a)]);
        if (inside !== cell) finer.push([inside === FALSE ? cell : apply(DIFFERENCE, cell, b), sub]);
      }
      cells = finer;
    }
    return makeEdge(algebra, cells, node);
  };
}

const METHODS = { rotateLeft, rotateRight, swap };

/** A move gives up once it has created this many nodes, or a partition with this many elements. */
export interface Limits {
  readonly nodes: number;
  readonly elements: number;
}

/**
 * Changes the vtree and returns the new edges of `roots`. If it gives up, it leaves the vtree unchanged
 * and returns undefined.
 */
export function move(
  algebra: Algebra,
  roots: readonly Edge[],
  which: Move,
  node: VtreeNode,
  limits: Limits,
): Edge[] | undefined {
  const { store, vtree, rule } = algebra;
  const child = { rotateLeft: vtree.right(node), rotateRight: vtree.left(node), swap: node }[which];
  const maxHeld = store.held() + limits.nodes;
  const isTooLarge = (elements: number) => elements > limits.elements || store.held() > maxHeld;
  const site = { algebra, node, child, isTooLarge };
  const changes = (at: VtreeNode) => at === node || at === child;

  function disassemble(f: Edge): Assembly {
    const own = store.vtreeOf(f);
    if (changes(own)) return METHODS[which](site, f);
    const { tags } = rule;
    if (tags === undefined || !store.isTag(f) || !changes(store.inner(f))) return () => f;
    const assemble = disassemble(tags.within(f, node));
    return () => {
      const inside = assemble();
      return inside === undefined ? undefined : tags.pad(own, node, inside);
    };
  }

  const frontier = findFrontier(algebra, roots, node);
  const assemblies = frontier.edges.map(disassemble);
  vtree[which](node);
  const replacements: Edge[] = [];
  for (const assemble of assemblies) {
    const edge = assemble();
    if (edge === undefined) {
      vtree[INVERSES[which]](node);
      return undefined;
    }
    replacements.push(edge);
  }
  return frontier.replaceEdges(replacements);
}
