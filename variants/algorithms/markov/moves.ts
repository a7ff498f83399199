/**
 * A move is a firing, or several in a row, in Kronecker form: a partial function on the local states of
 * each level that it touches. Local states are identified by their rank within their level.
 */
import {
  IDENTITY,
  NO_LOCAL,
  type Relation,
  type RelationNode,
} from '../../diagrams/multiway/relations/relation.ts';
import type { Domains } from '../../diagrams/multiway/sets/fixed-domain.ts';
import { EMPTY, type MultiwayStore, type Node, PLAIN } from '../../diagrams/multiway/store/multiway-store.ts';

/** For each level, the target of each local state, or NO_LOCAL. A level that is absent is unchanged. */
export type Move = ReadonlyMap<number, Int32Array>;

export const STAY: Move = new Map();

export const targetOf = (move: Move, level: number, rank: number): number => move.get(level)?.[rank] ?? rank;

/** `chain` has at most one entry in a row. A target that was never reached counts as none. */
export function toMove(chain: RelationNode, chains: Omit<Relation, 'events' | 'confirm'>, domains: Domains) {
  const move = new Map<number, Int32Array>();
  for (let node = chain; node !== IDENTITY;) {
    let rest = IDENTITY;
    const targets = Int32Array.from(domains.of(chains.level(node)), (local) => {
      const entry = chains.row(node, local);
      const target = chains.targetAt(entry);
      if (target === NO_LOCAL) return NO_LOCAL;
      rest = chains.restAt(entry);
      return domains.rank(target);
    });
    move.set(chains.level(node), targets);
    node = rest;
  }
  return move as Move;
}

export function followedBy(first: Move, second: Move): Move {
  const both = new Map(first);
  for (const [level, next] of second)
    both.set(level, first.get(level)?.map((rank) => (rank === NO_LOCAL ? rank : next[rank])) ?? next);
  return both;
}

/** Equal moves have equal keys. */
export const moveKey = (move: Move): string =>
  Array.from(move, ([level, targets]) => `${level}:${targets.join()}`)
    .sort()
    .join(' ');

export function createMoves(store: MultiwayStore, domains: Domains) {
  const { level: levelOf, first, end, localAt, childAt, open, push, close } = store;

  return {
    /** Returns the states of `set` in which `move` is defined. */
    within: (set: Node, move: Move): Node => {
      const lowest = Math.min(...move.keys());
      const known = new Map<Node, Node>();
      function visit(node: Node): Node {
        const level = levelOf(node);
        if (level < lowest) return node;
        let result = known.get(node);
        if (result !== undefined) return result;
        const draft = open();
        for (let at = first(node); at < end(node); at += PLAIN) {
          const isDefined = targetOf(move, level, domains.rank(localAt(at))) !== NO_LOCAL;
          const child = isDefined ? visit(childAt(at)) : EMPTY;
          if (child !== EMPTY) push(localAt(at), child);
        }
        known.set(node, (result = close(level, draft, PLAIN)));
        return result;
      }
      return visit(set);
    },
    /**
     * Returns the move that changes nothing, and is defined only in the local states of `level` that pass
     * the test.
     */
    guard: (level: number, passes: (rank: number) => boolean): Move =>
      new Map([[level, Int32Array.from(domains.of(level), (_, rank) => (passes(rank) ? rank : NO_LOCAL))]]),
  };
}
