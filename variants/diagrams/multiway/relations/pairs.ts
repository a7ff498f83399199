/**
 * Numbers the pairs of a relation node and a constraint, so that a pair can be used wherever one node is
 * expected.
 */
import { ABSENT, createFiringMemo } from '../store/firing-memo.ts';
import type { Node } from '../store/multiway-store.ts';
import type { RelationNode } from './relation.ts';

/** The numbers count from 1. A constraint must not be the empty set. */
export function createPairs() {
  const { find, put, resultAt } = createFiringMemo();
  const events = [0];
  const constraints = [0];
  return {
    pair: (event: RelationNode, constraint: Node): number => {
      const known = find(constraint, event);
      if (known !== ABSENT) return resultAt(known);
      events.push(event);
      return put(constraint, event, constraints.push(constraint) - 1, 0);
    },
    eventOf: (pair: number): RelationNode => events[pair],
    constraintOf: (pair: number): Node => constraints[pair],
  };
}
