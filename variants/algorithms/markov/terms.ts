/**
 * The rate matrix of a GSPN on its tangible markings, as a sum of Kronecker products.
 *
 * A timed firing and the immediate ones that follow it do not form a product, since what follows depends
 * on the marking; nor is a rate that reads several levels. So each firing is split into cases until each
 * case is a product. Only cases that hold some tangible marking are kept, which is what keeps them few.
 */
import { NO_LOCAL } from '../../diagrams/multiway/relations/relation.ts';
import type { Domains } from '../../diagrams/multiway/sets/fixed-domain.ts';
import { EMPTY, type Node } from '../../diagrams/multiway/store/multiway-store.ts';
import { evaluate, placesIn, type Rate } from '../../problems/rate.ts';
import { UnsupportedNetError } from '../petri/errors.ts';
import type { SymbolicNet } from '../petri/symbolic-net.ts';
import { createMoves, followedBy, type Move, moveKey, STAY, targetOf, toMove } from './moves.ts';

interface Part {
  readonly move: Move;
  /** The markings that it starts from. */
  readonly sources: Node;
}

export interface Term extends Part {
  readonly rate: number;
  /** A further factor of the rate, by the local state of one level. */
  readonly factors?: { readonly level: number; readonly byRank: Float64Array };
  /** How often each transition fires in it, on average. */
  readonly firings: ReadonlyMap<number, number>;
}

/** `rates` is indexed by transition. There must be no loop of immediate transitions. */
export function createTerms(space: SymbolicNet, rates: readonly Rate[], domains: Domains) {
  const { locals, net } = space;
  const { within, guard } = createMoves(space.kernel.store, domains);
  const steps = space.cases
    .map(({ transition, chain }) => ({
      transition,
      ...rates[transition],
      move: toMove(chain, space.chains, domains),
    }))
    .sort((a, b) => b.priority - a.priority);
  const immediate = steps.filter(({ priority }) => priority > 0);
  const marking = new Float64Array(net.places.length);
  const known = new Map<string, Term[]>();

  function positive(transition: number): number {
    const value = evaluate(rates[transition].expression, marking);
    if (value > 0 && value < Infinity) return value;
    const name = JSON.stringify(net.transitions[transition].name);
    throw new UnsupportedNetError(`the rate of ${name} is ${value} in a marking that enables it`);
  }

  function restrict({ move, sources }: Part, level: number, passes: (rank: number) => boolean): Part {
    const test = guard(level, passes);
    return { move: followedBy(test, move), sources: within(sources, test) };
  }

  /**
   * Splits `part` by the tokens that `places` hold after `first`. While a case is being yielded, `marking`
   * holds its tokens.
   */
  function* byTokens(part: Part, places: readonly number[], first: Move): Generator<Part> {
    if (places.length === 0) {
      yield part;
      return;
    }
    const [place, ...others] = places;
    const level = locals.levelOfPlace(place);
    const tokens = domains.of(level).map((_, rank) => {
      const target = targetOf(first, level, rank);
      return target === NO_LOCAL ? NO_LOCAL : locals.tokensIn(domains.of(level)[target], place);
    });
    for (const count of new Set(tokens)) {
      const narrow = restrict(part, level, (rank) => tokens[rank] === count);
      marking[place] = count;
      if (narrow.sources !== EMPTY) yield* byTokens(narrow, others, first);
    }
  }

  /**
   * Returns the firing sequences from the end of `part` to a tangible marking. Their rates are
   * probabilities.
   */
  function endings(part: Part): Term[] {
    const key = `${part.sources} ${moveKey(part.move)}`;
    const found = known.get(key) ?? mergeTerms(findEndings(part));
    known.set(key, found);
    return found;
  }

  function findEndings(part: Part): Term[] {
    const enabled: typeof immediate = [];
    for (const step of immediate) {
      if (step.priority < (enabled.at(0)?.priority ?? 0)) break;
      const both = followedBy(part.move, step.move);
      const enabledSources = within(part.sources, both);
      if (enabledSources === part.sources) enabled.push(step);
      else if (enabledSources !== EMPTY) return split(part, both).flatMap(endings);
    }
    if (enabled.length === 0) return [{ ...part, rate: 1, firings: new Map() }];
    const read = [...new Set(enabled.flatMap(({ expression }) => placesIn(expression)))];
    const cases = Array.from(byTokens(part, read, part.move), (narrow) => ({
      narrow,
      weights: enabled.map(({ transition }) => positive(transition)),
    }));
    return cases.flatMap(({ narrow: { move, sources }, weights }) => {
      const total = weights.reduce((sum, weight) => sum + weight);
      return enabled.flatMap((step, at) =>
        endings({ move: followedBy(move, step.move), sources }).map((ending) =>
          after(step.transition, weights[at] / total, ending),
        ),
      );
    });
  }

  /** Splits `part` in two, by a level at which `longer` is defined for only some of its sources. */
  function split(part: Part, longer: Move): Part[] {
    for (const [level, targets] of longer) {
      const stuck = restrict(part, level, (rank) => targets[rank] === NO_LOCAL);
      if (stuck.sources !== EMPTY)
        return [stuck, restrict(part, level, (rank) => targets[rank] !== NO_LOCAL)];
    }
    throw new Error('a move is defined at each level, but not as a whole');
  }

  /**
   * Applies the rate of `transition`. The level of the first place that the rate reads gets factors, and
   * the other places split the term into cases.
   */
  function applyRate(transition: number, ending: Term): Term[] {
    const read = placesIn(rates[transition].expression);
    if (read.length === 0) return [after(transition, positive(transition), ending)];
    const level = locals.levelOfPlace(read[0]);
    const isThere = (place: number) => locals.levelOfPlace(place) === level;
    const elsewhere = read.filter((place) => !isThere(place));
    return Array.from(byTokens(ending, elsewhere, STAY), (part) => {
      const byRank = new Float64Array(domains.of(level).length);
      for (const { move } of byTokens(part, read.filter(isThere), STAY)) {
        const rate = positive(transition);
        move.get(level)?.forEach((target, rank) => {
          if (target !== NO_LOCAL) byRank[rank] = rate;
        });
      }
      const { move } = restrict(part, level, (rank) => byRank[rank] > 0);
      return after(transition, 1, { ...ending, ...part, move, factors: { level, byRank } });
    });
  }

  return {
    ofTimed: (tangible: Node): Term[] =>
      steps.slice(immediate.length).flatMap(({ transition, move }) => {
        const sources = within(tangible, move);
        return sources === EMPTY
          ? []
          : endings({ move, sources }).flatMap((one) => applyRate(transition, one));
      }),
    /**
     * Returns the terms that lead from the one marking of `set` to the markings where no immediate
     * transition is enabled.
     */
    settle: (set: Node): Term[] => endings({ move: STAY, sources: set }),
  };
}

function after(transition: number, rate: number, ending: Term): Term {
  const firings = new Map(ending.firings).set(transition, (ending.firings.get(transition) ?? 0) + 1);
  return { ...ending, rate: rate * ending.rate, firings };
}

/** Immediate transitions that fire in any order give one term, not one for each order. */
function mergeTerms(terms: readonly Term[]): Term[] {
  const byMove = new Map<string, Term>();
  for (const term of terms) {
    const key = moveKey(term.move);
    const twin = byMove.get(key);
    if (twin === undefined) {
      byMove.set(key, term);
      continue;
    }
    const rate = twin.rate + term.rate;
    const firings = new Map<number, number>();
    for (const one of [twin, term])
      for (const [transition, count] of one.firings)
        firings.set(transition, (firings.get(transition) ?? 0) + (count * one.rate) / rate);
    byMove.set(key, { ...term, rate, firings });
  }
  return [...byMove.values()];
}
