/**
 * The effects of a transition, level by level, as functions on local states. Such a conjunct is a number,
 * and equal conjuncts have the same one.
 */
import type { Conjuncts } from '../../diagrams/multiway/relations/implicit-relation.ts';
import { NO_LOCAL } from '../../diagrams/multiway/relations/relation.ts';
import { createNumbering } from '../../kernel/numbering.ts';
import { MAX_TOKENS, type Weight } from '../../problems/petri-net.ts';
import type { Effect } from '../../problems/transition-effects.ts';
import type { LocalStates } from './local-states.ts';

/** A conjunct is a list of clauses. Each has a place, the range of tokens that it needs, and its change. */
const PLACE = 0;
const AT_LEAST = 1;
const BELOW = 2;
const CHANGE = 3;
const NEXT = 4;
const LEVEL = 5;
const FIELDS = 6;
/** The end of a list. */
const NONE = 0;
/** In the field `AT_LEAST`, this marks a clause whose weights depend on the marking. */
const DEPENDENT = -1;
/** Counts are capped at one past the limit, which is rejected when it is confirmed. More might overflow. */
const TOO_MANY = MAX_TOKENS + 1;
/** The place of the only clause of a transition without arcs. */
const NOWHERE = -1;

const isNumber = (weight: Weight): weight is number => typeof weight === 'number';

export function createConjuncts(locals: LocalStates) {
  const { tokensIn, draft, put, intern, levelOfPlace } = locals;
  const { key, number, field, clear } = createNumbering(FIELDS);
  const dependentKeys = new Map<string, number>();
  const dependents: Effect[] = [];

  function evaluate(weight: Weight, local: number): number {
    if (typeof weight === 'number') return weight;
    let sum = weight.constant;
    for (const place of weight.places) sum += tokensIn(local, place);
    return sum;
  }

  function allows({ place, atLeast, below, taken }: Effect, local: number): boolean {
    const held = tokensIn(local, place);
    return (
      held >= evaluate(taken, local) &&
      atLeast.every((weight) => held >= evaluate(weight, local)) &&
      below.every((weight) => held < evaluate(weight, local))
    );
  }

  const changeOf = ({ taken, given }: Effect, local: number) =>
    evaluate(given, local) - evaluate(taken, local);

  function next(conjunct: number, local: number): number {
    if (field(conjunct, PLACE) === NOWHERE) return local;
    for (let clause = conjunct; clause !== NONE; clause = field(clause, NEXT)) {
      const held = tokensIn(local, field(clause, PLACE));
      if (held < field(clause, AT_LEAST) || held >= field(clause, BELOW)) return NO_LOCAL;
      if (field(clause, AT_LEAST) === DEPENDENT && !allows(dependents[field(clause, CHANGE)], local))
        return NO_LOCAL;
    }
    return fire(conjunct, local);
  }

  function fire(conjunct: number, local: number): number {
    draft(local);
    for (let clause = conjunct; clause !== NONE; clause = field(clause, NEXT)) {
      const isConstant = field(clause, AT_LEAST) !== DEPENDENT;
      const change = isConstant ? field(clause, CHANGE) : changeOf(dependents[field(clause, CHANGE)], local);
      put(field(clause, PLACE), Math.min(tokensIn(local, field(clause, PLACE)) + change, TOO_MANY));
    }
    return intern(field(conjunct, LEVEL));
  }

  /** Returns the conjunct with this clause before those of `rest`. */
  function prepend(place: number, atLeast: number, below: number, change: number, rest: number): number {
    key[PLACE] = place;
    key[AT_LEAST] = atLeast;
    key[BELOW] = below;
    key[CHANGE] = change;
    key[NEXT] = rest;
    key[LEVEL] = place === NOWHERE ? 1 : levelOfPlace(place);
    return number();
  }

  function prependEffect(effect: Effect, rest: number): number {
    const { place, atLeast, below, taken, given } = effect;
    if (isNumber(taken) && isNumber(given) && atLeast.every(isNumber) && below.every(isNumber)) {
      let [least, limit] = [taken, TOO_MANY + 1];
      for (const weight of atLeast) least = Math.max(least, weight);
      for (const weight of below) limit = Math.min(limit, weight);
      const change = Math.max(-TOO_MANY, Math.min(given - taken, TOO_MANY));
      return prepend(place, Math.min(least, TOO_MANY + 1), limit, change, rest);
    }
    const text = JSON.stringify(effect);
    const index = dependentKeys.get(text) ?? dependents.push(effect) - 1;
    dependentKeys.set(text, index);
    return prepend(place, DEPENDENT, TOO_MANY + 1, index, rest);
  }

  const conjuncts: Conjuncts = { level: (conjunct) => field(conjunct, LEVEL), next };

  return {
    ...conjuncts,
    /**
     * Returns the conjuncts of `effects`, from the lowest level up. No weight may read a place of another
     * level. A transition without arcs is still an event, which is always enabled.
     */
    of(effects: readonly Effect[]): number[] {
      if (effects.length === 0) return [prepend(NOWHERE, 0, 0, 0, NONE)];
      const sorted = effects.toSorted(
        (a, b) => levelOfPlace(a.place) - levelOfPlace(b.place) || b.place - a.place,
      );
      const found: number[] = [];
      let level = 0;
      for (const effect of sorted) {
        if (levelOfPlace(effect.place) !== level) found.push(NONE);
        level = levelOfPlace(effect.place);
        found[found.length - 1] = prependEffect(effect, found[found.length - 1]);
      }
      return found;
    },
    clear: (): void => {
      clear();
      dependentKeys.clear();
      dependents.length = 0;
    },
  };
}
