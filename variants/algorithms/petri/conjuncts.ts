/** The effects of a transition, level by level, as functions on local states. */
import type { Conjunct } from '../../diagrams/multiway/relations/implicit-relation.ts';
import { NO_LOCAL } from '../../diagrams/multiway/relations/relation.ts';
import { MAX_TOKENS, type Weight } from '../../problems/petri-net.ts';
import type { Effect } from '../../problems/transition-effects.ts';
import type { LocalStates } from './local-states.ts';

const weightKey = (weight: Weight) =>
  typeof weight === 'number' ? weight : `${weight.constant}+${weight.places.join('+')}`;

/**
 * Returns the conjuncts of `effects`, from the lowest level up. No weight may read a place of another
 * level.
 */
export function createConjuncts(locals: LocalStates): (effects: readonly Effect[]) => Conjunct[] {
  const { tokensIn, draft, put, intern, levelOfPlace } = locals;

  function evaluateWeight(weight: Weight, local: number): number {
    if (typeof weight === 'number') return weight;
    let sum = weight.constant;
    for (const place of weight.places) sum += tokensIn(local, place);
    return sum;
  }

  function next(level: number, effects: readonly Effect[], local: number): number {
    for (const { place, atLeast, below, taken } of effects) {
      const held = tokensIn(local, place);
      if (held < evaluateWeight(taken, local)) return NO_LOCAL;
      for (const weight of atLeast) if (held < evaluateWeight(weight, local)) return NO_LOCAL;
      for (const weight of below) if (held >= evaluateWeight(weight, local)) return NO_LOCAL;
    }
    draft(local);
    for (const { place, taken, given } of effects) {
      // The count is capped at one past the limit, which is rejected when it is confirmed. A larger count
      // might overflow.
      const after = tokensIn(local, place) - evaluateWeight(taken, local) + evaluateWeight(given, local);
      put(place, Math.min(after, MAX_TOKENS + 1));
    }
    return intern(level);
  }

  return (effects) => {
    // A transition without arcs is still an event, which is always enabled.
    const byLevel = new Map<number, Effect[]>(effects.length === 0 ? [[1, []]] : []);
    for (const effect of effects) {
      const level = levelOfPlace(effect.place);
      if (byLevel.get(level)?.push(effect) === undefined) byLevel.set(level, [effect]);
    }
    return Array.from(byLevel, ([level, own]) => ({
      level,
      key: own
        .map(
          ({ place, atLeast, below, taken, given }) =>
            `${place} ${atLeast.map(weightKey).join()} ${below.map(weightKey).join()} ${weightKey(taken)} ${weightKey(given)}`,
        )
        .join(';'),
      next: (local: number) => next(level, own, local),
    })).sort((a, b) => a.level - b.level);
  };
}
