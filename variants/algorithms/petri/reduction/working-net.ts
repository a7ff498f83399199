/** A net in the course of its reduction, with all that is needed to answer for the net that it came from. */
import { hasPriorities, MAX_TOKENS, type PetriNet } from '../../../problems/petri-net.ts';
import { computeEffects } from '../../../problems/transition-effects.ts';
import { type Multiplicity, ONE_PLACE } from './multiplicity.ts';

/** A place, which stands for one or more places of the original net. */
export interface Place {
  /** One of those places, whose name it takes. */
  readonly original: number;
  readonly members: readonly number[];
  readonly initial: number;
  readonly multiplicity: Multiplicity;
  /** The most tokens of an original marking that each of its tokens stands for. */
  readonly tokensEach: number;
  /** The fullest of its original places can hold this many tokens more than it does. */
  readonly excess: number;
}

/** A number for each of some places. None is 0. */
export type Vector = ReadonlyMap<Place, number>;

/** A transition. It needs at least the tokens that it takes. */
export interface Move {
  readonly name: string;
  readonly needs: Vector;
  readonly change: Vector;
}

export interface WorkingNet {
  readonly places: readonly Place[];
  readonly moves: readonly Move[];
  /** A marking stands for a deadlock of the original net exactly if it covers none of these. */
  readonly guards: readonly Vector[];
  /** Places that never change, and so were removed. */
  readonly constants: readonly Place[];
  /** Every original marking holds this many tokens that no place accounts for. */
  readonly extraTokens: number;
}

/** Collects the entries, combining those of one place. */
export function toVector(
  entries: Iterable<readonly [Place, number]>,
  combine = (left: number, right: number) => left + right,
): Vector {
  const vector = new Map<Place, number>();
  for (const [place, amount] of entries) vector.set(place, combine(vector.get(place) ?? 0, amount));
  for (const [place, amount] of vector) if (amount === 0) vector.delete(place);
  return vector;
}

/** Returns undefined for a net with inhibitor arcs, marking-dependent weights or priorities. */
export function toWorkingNet(net: PetriNet): WorkingNet | undefined {
  if (hasPriorities(net) || net.initial.reduce((sum, tokens) => sum + tokens, 0) > MAX_TOKENS)
    return undefined;
  const places = net.initial.map((initial, original): Place => ({
    original,
    members: [original],
    initial,
    multiplicity: ONE_PLACE,
    tokensEach: 1,
    excess: 0,
  }));
  const moves: Move[] = [];
  for (const transition of net.transitions) {
    const [needs, change]: [Place, number][][] = [[], []];
    for (const { place, atLeast, below, taken, given } of computeEffects(transition)) {
      if (below.length > 0 || [taken, given, ...atLeast].some((weight) => typeof weight !== 'number'))
        return undefined;
      for (const weight of [taken, ...atLeast]) needs.push([places[place], Number(weight)]);
      change.push([places[place], Number(given) - Number(taken)]);
    }
    moves.push({ name: transition.name, needs: toVector(needs, Math.max), change: toVector(change) });
  }
  return { places, moves, guards: moves.map(({ needs }) => needs), constants: [], extraTokens: 0 };
}
