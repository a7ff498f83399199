/**
 * A quick search for proof that a net is unbounded: a firing sequence that leads from a reachable marking
 * to a greater one, and can therefore be repeated for ever (the argument of Karp and Miller's coverability
 * tree). It takes seeded random walks within a fixed budget, so finding none proves nothing.
 */
import { arcsOf, hasPriorities, type PetriNet, placesOf, placesReadBy } from '../../problems/petri-net.ts';
import { createRandom } from '../../problems/random.ts';
import { createTokenGame, type Marking } from './token-game.ts';

export interface Pump {
  /** A place that gains tokens each time. */
  readonly place: number;
  readonly transitions: readonly number[];
}

/** The budget, in places and transitions examined. */
const BUDGET = 3_000_000;
const FIRST_WALK = 16;
const MAX_WALK_LENGTH = 1024;

/**
 * Tests whether more tokens in the places `grown` leave each transition of `loop` enabled, with the same
 * effect.
 */
function isRepeatable(net: PetriNet, loop: readonly number[], grown: ReadonlySet<number>): boolean {
  const fired = [...new Set(loop)].map((transition) => net.transitions[transition]);
  const lowest = Math.min(...fired.map(({ priority }) => priority));
  const rivals = hasPriorities(net) ? net.transitions.filter(({ priority }) => priority > lowest) : [];
  const sensitive = [
    ...fired.flatMap(({ inhibitors }) => inhibitors.map(({ place }) => place)),
    ...fired.flatMap(arcsOf).flatMap(({ weight }) => placesReadBy(weight)),
    ...rivals.flatMap((rival) => placesOf({ ...rival, outputs: [] })),
  ];
  return !sensitive.some((place) => grown.has(place));
}

export function findPump(net: PetriNet): Pump | undefined {
  const { enabled, fire } = createTokenGame(net);
  const random = createRandom(1);
  const totalOf = (marking: Marking) => marking.reduce((sum, tokens) => sum + tokens, 0);
  for (let budget = BUDGET, length = FIRST_WALK; budget > 0; length = Math.min(length + 4, MAX_WALK_LENGTH)) {
    const markings: Marking[] = [Float64Array.from(net.initial)];
    const totals = [totalOf(markings[0])];
    const fired: number[] = [];
    while (fired.length < length && (budget -= 100 + net.places.length + net.transitions.length) > 0) {
      const choices = enabled(markings[fired.length]);
      if (choices.length === 0) break;
      const transition = choices[random.below(choices.length)];
      const now = markings[fired.length].slice();
      fire(transition, markings[fired.length], now);
      fired.push(transition);
      const total = totalOf(now);
      for (let at = markings.length - 1; at >= 0; at--) {
        if (totals[at] >= total) continue;
        const before = markings[at];
        let place = 0;
        while (place < now.length && before[place] <= now[place]) place++;
        budget -= place;
        if (place < now.length) continue;
        const grown = [...now.keys()].filter((other) => now[other] > before[other]);
        budget -= 10 * (now.length + fired.length - at);
        if (isRepeatable(net, fired.slice(at), new Set(grown)))
          return { place: grown[0], transitions: fired.slice(at) };
      }
      markings.push(now);
      totals.push(total);
    }
  }
  return undefined;
}
