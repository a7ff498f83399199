/** Writes a Petri net for MEDDLY's driver. `scripts/drivers/meddly-net.h` describes the format. */
import { UnsupportedNetError } from '../../variants/algorithms/petri/errors.ts';
import {
  hasPriorities,
  type Levels,
  MAX_TOKENS,
  type PetriNet,
  type Transition,
  type Weight,
} from '../../variants/problems/petri-net.ts';
import { computeEffects } from '../../variants/problems/transition-effects.ts';
import { quote } from '../core/input-error.ts';

/** For each level from the bottom, the tokens of its local states, one state after another. */
export type LocalStates = readonly (readonly number[])[];

/** No place holds this many, so a sum of weights may be cut off here, and then fits in 32 bits. */
const TOO_MANY_TOKENS = MAX_TOKENS + 1;
const clamp = (tokens: number) => Math.max(-TOO_MANY_TOKENS, Math.min(tokens, TOO_MANY_TOKENS));

/** The transition needs `atLeast <= tokens < below` in each place, and adds `change` to them. */
function listConstantEffects(transition: Transition) {
  function toConstant(weight: Weight): number {
    if (typeof weight === 'number') return weight;
    throw new UnsupportedNetError(
      `the driver of MEDDLY takes only constant weights, and one of ${quote(transition.name)} depends on the marking`,
    );
  }
  return computeEffects(transition).map(({ place, atLeast, below, taken, given }) => ({
    place,
    atLeast: clamp(Math.max(toConstant(taken), ...atLeast.map(toConstant))),
    below: Math.min(TOO_MANY_TOKENS, ...below.map(toConstant)),
    change: clamp(toConstant(given) - toConstant(taken)),
  }));
}

/**
 * Returns a function that writes the net with the given local states, or with none. Throws an
 * `UnsupportedNetError` unless each transition acts on each place independently of the others.
 */
export function createNetEncoder(net: PetriNet, levels: Levels, mostTokens: number) {
  if (hasPriorities(net)) throw new UnsupportedNetError('the driver of MEDDLY takes no priorities');
  const fromBottom = levels.toReversed();
  const positions: { level: number; slot: number }[] = [];
  fromBottom.forEach((places, at) => {
    places.forEach((place, slot) => (positions[place] = { level: at + 1, slot }));
  });
  const transitions = net.transitions.flatMap((transition) => {
    const effects = listConstantEffects(transition).sort(
      (a, b) => positions[a.place].level - positions[b.place].level,
    );
    const words = effects.flatMap(({ place, atLeast, below, change }) => {
      const { level, slot } = positions[place];
      return [level, slot, atLeast, below, change];
    });
    return [effects.length, ...words];
  });
  // MEDDLY needs a variable, so a net without places gets an empty one.
  const initial =
    levels.length === 0 ? [[0]] : fromBottom.map((places) => places.map((at) => net.initial[at]));

  return (localStates?: LocalStates): Buffer => {
    const levelWords = initial.flatMap((tokens, at) => {
      const states = localStates?.[at] ?? [];
      return [tokens.length, ...tokens, states.length / tokens.length, ...states];
    });
    const header = [mostTokens, initial.length, net.transitions.length];
    return Buffer.from(Int32Array.from([...header, ...levelWords, ...transitions]).buffer);
  };
}
