/** The firing rule on single markings, which are changed in place. */
import type { Condition } from '../../problems/marking-condition.ts';
import { hasPriorities, type PetriNet, type Weight } from '../../problems/petri-net.ts';
import { computeEffects } from '../../problems/transition-effects.ts';

export type Marking = Float64Array;

function evaluateWeight(weight: Weight, marking: Marking): number {
  if (typeof weight === 'number') return weight;
  let sum = weight.constant;
  for (const place of weight.places) sum += marking[place];
  return sum;
}

export type TokenGame = ReturnType<typeof createTokenGame>;

export function createTokenGame(net: PetriNet) {
  const effects = net.transitions.map((transition) => computeEffects(transition));
  const changes = effects.map((own) => own.filter(({ taken, given }) => taken !== given));
  const priorities = net.transitions.map(({ priority }) => priority);
  const usesPriorities = hasPriorities(net);

  function hasConcession(transition: number, marking: Marking): boolean {
    for (const { place, taken, atLeast, below } of effects[transition]) {
      if (marking[place] < evaluateWeight(taken, marking)) return false;
      for (const weight of atLeast) if (marking[place] < evaluateWeight(weight, marking)) return false;
      for (const weight of below) if (marking[place] >= evaluateWeight(weight, marking)) return false;
    }
    return true;
  }

  function enabled(marking: Marking): number[] {
    const found: number[] = [];
    for (let transition = 0; transition < effects.length; transition++) {
      if (hasConcession(transition, marking)) found.push(transition);
    }
    if (!usesPriorities) return found;
    const highest = found.reduce((most, transition) => Math.max(most, priorities[transition]), -Infinity);
    return found.filter((transition) => priorities[transition] === highest);
  }

  function holds(condition: Condition, marking: Marking): boolean {
    switch (condition.type) {
      case 'constant':
        return condition.value;
      case 'deadlock':
        return enabled(marking).length === 0;
      case 'fireable':
        return enabled(marking).includes(condition.transition);
      case 'at-most':
        return (
          condition.terms.reduce((sum, { place, factor }) => sum + factor * marking[place], 0) <=
          condition.bound
        );
      case 'not':
        return !holds(condition.operand, marking);
      case 'and':
        return holds(condition.left, marking) && holds(condition.right, marking);
      case 'or':
        return holds(condition.left, marking) || holds(condition.right, marking);
    }
  }

  return {
    enabled,
    holds,
    isEnabled: (transition: number, marking: Marking): boolean =>
      hasConcession(transition, marking) && (!usesPriorities || enabled(marking).includes(transition)),
    /** The effects of each transition that may change their place. */
    changes,
    /** Sets the places of `after` that `transition` changes to what firing it in `before` leaves there. */
    fire: (transition: number, before: Marking, after: Marking): void => {
      for (const { place, taken, given } of changes[transition])
        after[place] = before[place] - evaluateWeight(taken, before) + evaluateWeight(given, before);
    },
  };
}
