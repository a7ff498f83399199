/** Checks the variants on nets with a straightforward firing rule and breadth-first search. */
import type { Condition } from '../../../../variants/problems/marking-condition.ts';
import type { Arc, PetriNet, Transition } from '../../../../variants/problems/petri-net.ts';

export type Marking = readonly number[];

/**
 * The budget of the search, in markings times the number of places and transitions. It takes about a
 * second.
 */
const MAX_STEPS = 4_000_000;
/** A longer trace is left out of the witness. */
export const MAX_TRACE_LENGTH = 100_000;

const weightIn = (marking: Marking, { weight }: Arc) =>
  typeof weight === 'number'
    ? weight
    : weight.places.reduce((sum, place) => sum + marking[place], weight.constant);

function mayFire(marking: Marking, { inputs, tests, inhibitors }: Transition): boolean {
  const needed = (place: number) =>
    inputs.reduce((sum, arc) => (arc.place === place ? sum + weightIn(marking, arc) : sum), 0);
  return (
    inputs.every(({ place }) => marking[place] >= needed(place)) &&
    tests.every((arc) => marking[arc.place] >= weightIn(marking, arc)) &&
    inhibitors.every((arc) => marking[arc.place] < weightIn(marking, arc))
  );
}

export function enabledIn(marking: Marking, net: PetriNet): Transition[] {
  const candidates = net.transitions.filter((transition) => mayFire(marking, transition));
  const highest = candidates.reduce((most, { priority }) => Math.max(most, priority), -Infinity);
  return candidates.filter(({ priority }) => priority === highest);
}

export function fireTransition(marking: Marking, { inputs, outputs }: Transition): Marking {
  const after = [...marking];
  for (const arc of inputs) after[arc.place] -= weightIn(marking, arc);
  for (const arc of outputs) after[arc.place] += weightIn(marking, arc);
  return after;
}

export function satisfies(marking: Marking, condition: Condition, net: PetriNet): boolean {
  if (condition.type === 'constant') return condition.value;
  if (condition.type === 'deadlock') return enabledIn(marking, net).length === 0;
  if (condition.type === 'fireable') {
    const own = net.transitions[condition.transition];
    const overrules = (other: Transition) => other.priority > own.priority && mayFire(marking, other);
    return mayFire(marking, own) && !net.transitions.some(overrules);
  }
  if (condition.type === 'not') return !satisfies(marking, condition.operand, net);
  if (condition.type === 'at-most')
    return (
      condition.terms.reduce((room, term) => room - term.factor * marking[term.place], condition.bound) >= 0
    );
  const sides = [condition.left, condition.right].map((side) => satisfies(marking, side, net));
  return condition.type === 'and' ? !sides.includes(false) : sides.includes(true);
}

/** Returns the reason why `trace` does not lead from the initial marking to a target, if there is one. */
export function findTraceFault(
  net: PetriNet,
  trace: readonly string[],
  isTarget: (marking: Marking) => boolean,
): string | undefined {
  const byName = new Map(net.transitions.map((transition) => [transition.name, transition]));
  let marking = net.initial;
  for (const [step, name] of trace.entries()) {
    const transition = byName.get(name);
    const isOutranked = (other: Transition) =>
      other.priority > (transition?.priority ?? 0) && mayFire(marking, other);
    if (transition === undefined || !mayFire(marking, transition) || net.transitions.some(isOutranked))
      return `step ${step + 1} of the trace, ${JSON.stringify(name)}, is not enabled`;
    marking = fireTransition(marking, transition);
  }
  return isTarget(marking) ? undefined : 'the trace ends outside the target';
}

export const maxSearchableStates = (net: PetriNet): number =>
  MAX_STEPS / Math.max(1, net.places.length + net.transitions.length);

export const isSearchable = (net: PetriNet, states: string): boolean =>
  Number(states) <= maxSearchableStates(net);

/** The search stops once it has more than `maxStates` markings. Its result then shows only that fact. */
export function searchNet(net: PetriNet, maxStates: number, target?: Condition, farthest = Infinity) {
  const seen = new Set([net.initial.join()]);
  let [deadlock, maxTokensInPlace, maxTokensPerMarking, maxDistance] = [false, 0, 0, -1];
  let targetDistance: string | null = null;
  for (let layer = [net.initial]; layer.length > 0 && seen.size <= maxStates && maxDistance + 1 < farthest;) {
    maxDistance++;
    const next: Marking[] = [];
    for (const marking of layer) {
      const transitions = enabledIn(marking, net);
      deadlock ||= transitions.length === 0;
      maxTokensInPlace = marking.reduce((most, tokens) => Math.max(most, tokens), maxTokensInPlace);
      maxTokensPerMarking = Math.max(
        maxTokensPerMarking,
        marking.reduce((sum, tokens) => sum + tokens, 0),
      );
      if (target !== undefined && satisfies(marking, target, net)) targetDistance ??= String(maxDistance);
      for (const after of transitions.map((transition) => fireTransition(marking, transition))) {
        if (seen.size < seen.add(after.join()).size) next.push(after);
      }
    }
    layer = next;
  }
  const states = seen.size > maxStates ? `over ${maxStates}` : String(seen.size);
  return {
    reach: { states, deadlock, maxTokensInPlace, maxTokensPerMarking },
    distance: { states, maxDistance: String(maxDistance), ...(target && { targetDistance }) },
  };
}
