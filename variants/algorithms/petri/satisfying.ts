/**
 * Finds the markings of a set that satisfy a condition. Comparisons are fully reduced MDDs over the local
 * states found.
 */
import { createFixedDomain } from '../../diagrams/multiway/sets/fixed-domain.ts';
import { EMPTY, type Node } from '../../diagrams/multiway/store/multiway-store.ts';
import type { AtMost, Condition } from '../../problems/marking-condition.ts';
import type { SymbolicNet } from './symbolic-net.ts';

/** `set` must hold only markings that the search has reached. */
export function satisfying(
  space: SymbolicNet,
  set: Node,
  condition: Condition,
  domains = space.domains(),
): Node {
  const { locals, sets } = space;
  const { atMost, select } = createFixedDomain(space.kernel, 'full', domains);

  function comparison({ terms, bound }: AtMost): Node {
    const levels = [...new Set(terms.map(({ place }) => locals.levelOfPlace(place)))].sort((a, b) => a - b);
    const weigh = (local: number) =>
      terms
        .filter(({ place }) => locals.levelOfPlace(place) === locals.level(local))
        .reduce((sum, { place, factor }) => sum + factor * locals.tokensIn(local, place), 0);
    return atMost(levels, weigh, bound);
  }

  function within(markings: Node, part: Condition): Node {
    switch (part.type) {
      case 'constant':
        return part.value ? markings : EMPTY;
      case 'deadlock':
        return space.dead(markings);
      case 'fireable': {
        const cases = space.cases.filter(({ transition }) => transition === part.transition);
        return sets.difference(markings, cases.map(space.eventOf).reduce(space.disabled, markings));
      }
      case 'at-most':
        return select(markings, comparison(part));
      case 'not':
        return sets.difference(markings, within(markings, part.operand));
      case 'and':
        return within(within(markings, part.left), part.right);
      case 'or':
        return sets.union(within(markings, part.left), within(markings, part.right));
    }
  }
  return within(set, condition);
}
