/** Checks the variants of `timed` by a straightforward simulation, one unit of time after another. */
import type { PetriNet } from '../../../../variants/problems/petri-net.ts';
import { enabledIn, fireTransition, type Marking, maxSearchableStates } from './search-net.ts';

interface State {
  readonly marking: Marking;
  /** The remaining time of each transition, or null if it is disabled. */
  readonly clocks: readonly (number | null)[];
}

const keyOf = ({ marking, clocks }: State) => `${marking.join()} ${clocks.join()}`;

/**
 * Counts the markings at time `end`. Without `end`, it counts all markings and finds when the last is
 * first entered. Returns undefined if that would take too long.
 */
export function tickNet(net: PetriNet, firingTimes: readonly (readonly number[])[], end?: number) {
  let budget = maxSearchableStates(net) / 2;

  function startClocks({ marking, clocks }: State): State[] {
    const enabled = new Set(enabledIn(marking, net));
    let choices: (number | null)[][] = [[]];
    net.transitions.forEach((transition, at) => {
      const running = clocks[at] === null ? firingTimes[at] : [clocks[at]];
      const values = enabled.has(transition) ? running : [null];
      if (choices.length * values.length > budget) budget = -1;
      else if (values.length === 1) for (const choice of choices) choice.push(values[0]);
      else choices = choices.flatMap((choice) => values.map((value) => [...choice, value]));
    });
    budget -= choices.length;
    return choices.map((choice) => ({ marking, clocks: choice }));
  }

  function tick(states: readonly State[]): State[] {
    const older: State[] = states.map(({ marking, clocks }) => ({
      marking,
      clocks: clocks.map((left) => left && left - 1),
    }));
    const found = new Map(older.map((state) => [keyOf(state), state]));
    for (const { marking, clocks } of found.values()) {
      if (budget-- < 0) return [];
      clocks.forEach((left, at) => {
        if (left !== 0) return;
        const next = { marking: fireTransition(marking, net.transitions[at]), clocks: clocks.with(at, null) };
        for (const state of startClocks(next)) found.set(keyOf(state), state);
      });
    }
    return [...found.values()].filter(({ clocks }) => !clocks.includes(0));
  }

  const earliest = new Map<string, number>();
  const seen = new Set<string>();
  let states = startClocks({ marking: net.initial, clocks: net.transitions.map(() => null) });
  for (let now = 0; budget >= 0; now++, states = tick(states)) {
    const markings = new Set(states.map(({ marking }) => marking.join()));
    if (now === end) return { markings: String(markings.size) };
    if (end !== undefined) continue;
    for (const marking of markings) if (!earliest.has(marking)) earliest.set(marking, now);
    const known = seen.size;
    for (const state of states) seen.add(keyOf(state));
    if (seen.size === known)
      return { markings: String(earliest.size), latestEarliestTime: String([...earliest.values()].at(-1)) };
  }
  return undefined;
}
