/** Task `distance`: how many firings each marking of a Petri net is from the first, and a shortest trace to a target. */
import { type DistanceMethod, distanceMethods } from '../../variants/petri/distances.ts';
import { explore } from '../../variants/petri/explicit.ts';
import { satisfying } from '../../variants/petri/satisfying.ts';
import { shortestTrace } from '../../variants/petri/shortest-trace.ts';
import type { Condition } from '../../variants/problems/marking-condition.ts';
import type { PetriNet } from '../../variants/problems/petri-net.ts';
import { parseCondition } from '../formats/ctl-text.ts';
import { finalNodes, peakNodes } from '../metrics.ts';
import { NONE, type Options, text } from '../options.ts';
import { picture } from '../picture-option.ts';
import { faultOfTrace, isSearchable, LONGEST_TRACE, meets, searchNet } from './checkers/search-net.ts';
import { layOut, layoutMetrics, order, relation } from './nets/layout.ts';
import { growth, guarded, type PosedNet, poseNet } from './nets/posed-net.ts';
import { markings, shortened } from './wording.ts';
import type { Json, Solved, Task, Variant } from './task.ts';
import { verdictAgainst } from './verdict.ts';

export type Distance = {
  readonly states: string;
  readonly maxDistance: string;
  /** Only with a target; null if it cannot be reached. */
  readonly targetDistance?: string | null;
};

interface Posed extends PosedNet {
  readonly target?: Condition;
}

/** The distance to a target, and the way there if that is short enough to write down. */
interface Arrival {
  readonly distance: bigint;
  readonly trace: () => readonly number[];
}

const target = text(
  'target',
  'where a shortest trace is to end',
  'deadlock, or a condition such as "p1 + p2 >= 2 & !fireable(t1)"',
);

const targetOf = (net: () => PetriNet, options: Options) =>
  target.of(options) === NONE ? undefined : parseCondition(target.of(options), net(), 'target');

function solved(
  { net, target }: Posed,
  states: bigint,
  greatest: bigint,
  arrival?: Arrival,
): Solved<Distance> {
  const answer = { states: String(states), maxDistance: String(greatest) };
  if (target === undefined) return { answer };
  const trace = arrival && arrival.distance <= LONGEST_TRACE ? arrival.trace() : undefined;
  return {
    answer: { ...answer, targetDistance: arrival?.distance.toString() ?? null },
    witness: trace && { trace: trace.map((transition) => net.transitions[transition].name) },
  };
}

const symbolic = ({ name, summary, create }: DistanceMethod): Variant<Posed, Distance> => ({
  name,
  summary,
  options: [order, relation],
  prepare: (posed, options, host) =>
    guarded(posed, () => {
      const { space, measure, pictured } = layOut(posed, 'by-event', options, host);
      const build = create(space);
      return (probe) => {
        probe.phase('build');
        const distances = build(space.start());
        const metrics = measure(distances.roots);
        probe.phase('count');
        const [states, greatest] = [space.paths.count(distances.roots), distances.greatest()];
        if (posed.target === undefined)
          return pictured({ ...solved(posed, states, greatest), metrics }, distances.roots);
        probe.phase('trace');
        const end = distances.nearest(satisfying(space, distances.reachable(), posed.target));
        const arrival = end && {
          distance: end.distance,
          trace: () => shortestTrace(space, distances, end.state, Number(end.distance)),
        };
        return pictured({ ...solved(posed, states, greatest, arrival), metrics }, distances.roots);
      };
    }),
});

const explicit: Variant<Posed, Distance> = {
  name: 'explicit',
  summary: 'breadth-first search that stores every marking',
  prepare: (posed) =>
    guarded(posed, () => () => {
      const { states, maxDistance, trace } = explore(posed.net, posed.mostTokens, posed.target);
      return solved(
        posed,
        states,
        BigInt(maxDistance),
        trace && { distance: BigInt(trace.length), trace: () => trace },
      );
    }),
};

const traceIn = (witness?: Json) => (witness as { trace?: readonly string[] } | undefined)?.trace;

function faultOfWitness(
  net: PetriNet,
  { answer, witness }: Solved<Distance>,
  goal: Condition,
): string | undefined {
  const length = Number(answer.targetDistance ?? Infinity);
  if (length > LONGEST_TRACE) return undefined;
  const trace = traceIn(witness);
  return trace?.length === length
    ? faultOfTrace(net, trace, (end) => meets(end, goal, net))
    : `there is no trace of ${length} firings`;
}

export const distance: Task<PetriNet, Posed, Distance> = {
  name: 'distance',
  summary: 'find the distance of every marking of a Petri net, and a shortest trace to a target',
  size: { metric: 'finalBytes' },
  fields: {
    states: 'the reachable markings',
    maxDistance: 'the firings to the farthest of them',
    targetDistance: 'with a target, the firings to it, or null if it cannot be reached',
  },
  witness: '`trace` names the transitions of a shortest way to the target',
  accepts: ['petri-net'],
  options: [target, growth, picture],
  variants: [...distanceMethods.map(symbolic), explicit],
  metrics: [finalNodes, peakNodes],
  otherMetrics: [...layoutMetrics, { name: 'traceSeconds', label: 'time to trace', unit: 'seconds' }],
  vet: (net, options) => void targetOf(net, options),
  pose: (net, options) => ({ ...poseNet(net, options), target: targetOf(() => net, options) }),
  check(net, result, options) {
    const goal = targetOf(() => net, options);
    const message = goal && faultOfWitness(net, result, goal);
    if (message !== undefined) return { check: 'wrong', message };
    const { answer, witness } = result;
    if (!isSearchable(net, answer.states)) return { check: 'unchecked' };
    const by = traceIn(witness) === undefined ? 'plain search' : 'plain search and firing the trace';
    return verdictAgainst(answer, searchNet(net, Number(answer.states), goal).distance, by);
  },
  describe({ states, maxDistance, targetDistance }) {
    const overall = `${markings(states)}, the farthest at distance ${shortened(maxDistance)}`;
    if (targetDistance === undefined) return overall;
    if (targetDistance === null) return `${overall}; the target cannot be reached`;
    const trace =
      Number(targetDistance) <= LONGEST_TRACE ? '--json shows the trace' : 'too far to list a trace';
    return `${overall}; the target is at distance ${shortened(targetDistance)}, ${trace}`;
  },
};
