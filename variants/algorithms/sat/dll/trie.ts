/**
 * Clauses in a trie, as in SATO: those with a common prefix share their first nodes. A node has a variable
 * and three edges, to the clauses in which that is positive, negative or absent. A mark sits on the
 * positive or the negative edge.
 */
import { compareSequences } from '../../../diagrams/sets/members.ts';
import type { Cnf } from '../../../problems/cnf.ts';
import { codeOf } from '../model.ts';
import type { ClauseStore } from './clause-store.ts';
import { MarkedNodes } from './marked-nodes.ts';

export function trieStore({ variables, clauses }: Cnf): ClauseStore {
  const sorted = clauses.map((clause) => clause.map(codeOf)).sort(compareSequences);
  const literals: number[] = [];
  const next: number[][] = [];
  const first: number[] = [];
  const last: number[] = [];
  let nodes = 0;

  // In sorted order a clause can share only with the one before it, whose edges are `path`.
  const path: number[] = [];
  for (const clause of sorted) {
    let depth = 0;
    while (depth < path.length && literals[path[depth]] === clause[depth]) depth++;
    const sharesNode = depth < path.length && literals[path[depth]] === (clause[depth] ^ 1);
    nodes += clause.length - depth - (sharesNode ? 1 : 0);
    for (path.length = depth; depth < clause.length; depth++) {
      (depth === 0 ? first : next[path[depth - 1]]).push(literals.length);
      path.push(literals.length);
      literals.push(clause[depth]);
      next.push([]);
    }
    if (depth > 0) last.push(path[depth - 1]);
  }
  return new MarkedNodes({ literals, next, first, last }, nodes, variables, clauses.length);
}
