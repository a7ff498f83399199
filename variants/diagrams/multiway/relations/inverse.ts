/** The inverse of a relation, over local states that are all known. Its nodes keep their numbers. */
import type { Domains } from '../sets/fixed-domain.ts';
import { createLazyRelation } from './lazy-relation.ts';
import { ENTRY, NO_LOCAL, type Relation, type RelationNode } from './relation.ts';

export function createInverse(forward: Relation, domains: Domains): Relation {
  const { level, row, targetAt, restAt, events } = forward;
  const transposed = new Map<RelationNode, Map<number, number[]>>();

  function transpose(node: RelationNode): Map<number, number[]> {
    const rows = new Map<number, number[]>();
    for (const source of domains.of(level(node))) {
      for (let entry = row(node, source); targetAt(entry) !== NO_LOCAL; entry += ENTRY) {
        const target = targetAt(entry);
        if (rows.get(target)?.push(source, restAt(entry)) === undefined)
          rows.set(target, [source, restAt(entry)]);
      }
    }
    transposed.set(node, rows);
    return rows;
  }

  return createLazyRelation({
    level,
    events,
    rank: domains.rank,
    entriesOf: (node, local) => (transposed.get(node) ?? transpose(node)).get(local) ?? [],
  });
}
