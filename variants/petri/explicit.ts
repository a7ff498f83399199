/**
 * Breadth-first search that stores every marking: what the symbolic methods are measured against and
 * checked by. Markings are numbered as they are found, so the table is also the queue.
 */
import type { Condition } from '../problems/marking-condition.ts';
import type { PetriNet } from '../problems/petri-net.ts';
import { createMarkingTable } from './marking-table.ts';
import { TokenLimitError } from './refusals.ts';
import type { StateSpace } from './state-space.ts';
import { createTokenGame } from './token-game.ts';

export interface Explored extends StateSpace {
  readonly maxDistance: number;
  /** A shortest firing sequence to the target, if there is a target and it can be reached. */
  readonly trace?: readonly number[];
}

export function explore(net: PetriNet, mostTokens: number, target?: Condition): Explored {
  const { enabled, holds, changes, fire } = createTokenGame(net);
  const markings = createMarkingTable(net.places.length);
  const marking = Float64Array.from(net.initial);
  const after = marking.slice();
  /** For each marking after the first, the one that it was found from and the transition. */
  const origins: number[] = [];
  let found: number | undefined;
  let [deadlock, maxTokensInPlace, maxTokensPerMarking, maxDistance] = [false, 0, 0, 0];

  function put(place: number, tokens: number): void {
    if (tokens > mostTokens) throw new TokenLimitError(place);
    if (tokens > maxTokensInPlace) maxTokensInPlace = tokens;
    markings.put(place, tokens);
  }

  net.initial.forEach((tokens, place) => {
    put(place, tokens);
  });
  markings.add();
  for (let index = 0, layerEnd = 1; index < markings.count(); index++) {
    if (index === layerEnd) [maxDistance, layerEnd] = [maxDistance + 1, markings.count()];
    markings.read(index, marking);
    let total = 0;
    for (let place = 0; place < marking.length; place++) total += marking[place];
    maxTokensPerMarking = Math.max(maxTokensPerMarking, total);
    if (target !== undefined && found === undefined && holds(target, marking)) found = index;
    const transitions = enabled(marking);
    deadlock ||= transitions.length === 0;
    for (const transition of transitions) {
      fire(transition, marking, after);
      markings.draft(index);
      for (const { place } of changes[transition]) put(place, after[place]);
      if (markings.add() && target !== undefined && found === undefined) origins.push(index, transition);
    }
  }

  const trace: number[] = [];
  for (let index = found ?? 0; index > 0; index = origins[2 * index - 2]) trace.push(origins[2 * index - 1]);
  const summary = { states: BigInt(markings.count()), deadlock, maxTokensInPlace, maxTokensPerMarking };
  return { ...summary, maxDistance, trace: found === undefined ? undefined : trace.reverse() };
}
