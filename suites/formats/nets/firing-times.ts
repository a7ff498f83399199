/** Firing times as text: `2`, `1,3,5` or `1..4`, and for a whole net `1..2; load=5; "my step"=2,3`. */
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { InputError, quote } from '../../core/input-error.ts';
import { createNodeFinder } from './node-names.ts';

const MAX_FIRING_TIME = 1_000_000_000;
const MAX_TIMES = 1000;

export function parseTimes(text: string, refuse: (cause: string) => never): number[] {
  const times = new Set<number>();
  for (const part of text.split(',')) {
    const match = /^\s*(\d+)\s*(?:\.\.\s*(\d+)\s*)?$/.exec(part);
    const [from, to] = [Number(match?.[1]), Number(match?.at(2) ?? match?.[1])];
    if (!(from >= 1 && from <= to && to <= MAX_FIRING_TIME))
      refuse(
        `expected firing times from 1 to ${MAX_FIRING_TIME}, such as 2, 1,3 or 1..4, not ${quote(part.trim())}`,
      );
    if (times.size + to - from >= MAX_TIMES) refuse(`a transition has at most ${MAX_TIMES} firing times`);
    for (let time = from; time <= to; time++) times.add(time);
  }
  return [...times].sort((a, b) => a - b);
}

/**
 * Returns the firing times of each transition. The first of these applies: its entry in `text`, its times
 * in the file, the unnamed entry in `text`, the time 1.
 */
export function resolveFiringTimes(net: PetriNet, text = ''): (readonly number[])[] {
  function refuse(cause: string): never {
    throw new InputError(`delays ${quote(text)}: ${cause}`);
  }
  const findTransition = createNodeFinder(net, 'transition');
  const named = new Map<number, number[]>();
  let fallback = [1];
  for (const clause of text.match(/("[^"]*"|[^;])+/g)?.filter((part) => part.trim() !== '') ?? []) {
    const equals = clause.lastIndexOf('=');
    const times = parseTimes(clause.slice(equals + 1), refuse);
    const name = clause
      .slice(0, equals)
      .trim()
      .replace(/^"(.*)"$/, '$1');
    if (equals < 0) fallback = times;
    else named.set(findTransition(name, refuse), times);
  }
  return net.transitions.map(({ delays }, at) => named.get(at) ?? delays ?? fallback);
}
