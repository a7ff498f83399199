/** Task `distance`: how many firings each marking of a Petri net is from the first, and a shortest trace to a target. */
import { type DistanceMethod, distanceMethods } from '../../../variants/algorithms/petri/distances.ts';
import { explore } from '../../../variants/algorithms/petri/explicit.ts';
import { satisfying } from '../../../variants/algorithms/petri/satisfying.ts';
import { shortestTrace } from '../../../variants/algorithms/petri/shortest-trace.ts';
import type { Condition } from '../../../variants/problems/marking-condition.ts';
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { finalNodes, peakNodes } from '../../core/metrics.ts';
import { choice, NONE, type Options, text } from '../../core/options.ts';
import type { Json, Solved, Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { parseCondition } from '../../formats/nets/ctl-text.ts';
import { picture } from '../picture-option.ts';
import { abbreviate, describeMarkings } from '../wording.ts';
import {
  findTraceFault,
  isSearchable,
  MAX_TRACE_LENGTH,
  satisfies,
  searchNet,
} from './checkers/search-net.ts';
import { order } from './encoding.ts';
import { layOut, layoutMetrics, relation } from './layout.ts';
import { growth, guardSolve, type NetInput, toNetInput } from './net-input.ts';

export type Distance = {
  readonly states: string;
  readonly maxDistance: string;
  /** This is present only with a target. It is null if the target cannot be reached. */
  readonly targetDistance?: string | null;
};

interface TaskInput extends NetInput {
  readonly target?: Condition;
}

/** The distance to a target, and a function that builds the trace to it. */
interface Arrival {
  readonly distance: bigint;
  readonly trace: () => readonly number[];
}

const target = text(
  'target',
  'where a shortest trace is to end',
  'deadlock, or a condition such as "p1 + p2 >= 2 & !fireable(t1)"',
);

const rounds = choice(
  'rounds',
  'what a breadth-first round fires the events on: the last layer of markings, or the whole distance function',
  ['layers', 'distances'],
);

const parseTarget = (net: () => PetriNet, options: Options) =>
  target.of(options) === NONE ? undefined : parseCondition(target.of(options), net(), 'target');

function toSolved(
  { net, target }: TaskInput,
  states: bigint,
  greatest: bigint,
  arrival?: Arrival,
): Solved<Distance> {
  const answer = { states: String(states), maxDistance: String(greatest) };
  if (target === undefined) return { answer };
  const trace = arrival && arrival.distance <= MAX_TRACE_LENGTH ? arrival.trace() : undefined;
  return {
    answer: { ...answer, targetDistance: arrival?.distance.toString() ?? null },
    witness: trace && { trace: trace.map((transition) => net.transitions[transition].name) },
  };
}

const symbolic = ({
  name,
  summary,
  create,
  createOnDistances,
}: DistanceMethod): Variant<TaskInput, Distance> => ({
  name,
  summary,
  options: createOnDistances === undefined ? [order, relation] : [order, relation, rounds],
  prepare: (input, options, host) =>
    guardSolve(input, () => {
      const { space, measure, addPicture } = layOut(input, 'by-event', options, host);
      const build = (rounds.of(options) === 'distances' ? (createOnDistances ?? create) : create)(space);
      return (probe) => {
        probe.phase('build');
        const distances = build(space.start());
        const metrics = measure(distances.roots);
        probe.phase('count');
        const [states, greatest] = [space.paths.count(distances.roots), distances.greatest()];
        if (input.target === undefined)
          return addPicture({ ...toSolved(input, states, greatest), metrics }, distances.roots);
        probe.phase('trace');
        const end = distances.nearest(satisfying(space, distances.reachable(), input.target));
        const arrival = end && {
          distance: end.distance,
          trace: () => shortestTrace(space, distances, end.state, Number(end.distance)),
        };
        return addPicture({ ...toSolved(input, states, greatest, arrival), metrics }, distances.roots);
      };
    }),
});

const explicit: Variant<TaskInput, Distance> = {
  name: 'explicit',
  summary: 'breadth-first search that stores every marking',
  prepare: (input) =>
    guardSolve(input, () => () => {
      const { states, maxDistance, trace } = explore(input.net, input.mostTokens, input.target);
      return toSolved(
        input,
        states,
        BigInt(maxDistance),
        trace && { distance: BigInt(trace.length), trace: () => trace },
      );
    }),
};

const traceIn = (witness?: Json) => (witness as { trace?: readonly string[] } | undefined)?.trace;

function findWitnessFault(
  net: PetriNet,
  { answer, witness }: Solved<Distance>,
  goal: Condition,
): string | undefined {
  const length = Number(answer.targetDistance ?? Infinity);
  if (length > MAX_TRACE_LENGTH) return undefined;
  const trace = traceIn(witness);
  return trace?.length === length
    ? findTraceFault(net, trace, (end) => satisfies(end, goal, net))
    : `there is no trace of ${length} firings`;
}

export const distance: Task<PetriNet, TaskInput, Distance> = {
  name: 'distance',
  summary: 'find the distance of every marking of a Petri net, and a shortest trace to a target',
  size: { metric: 'finalBytes', also: 'finalNodes' },
  fields: {
    states: 'the reachable markings',
    maxDistance: 'the greatest distance of a marking, in firings',
    targetDistance: 'with a target, its distance in firings, or null if it cannot be reached',
  },
  witness: '`trace` names the transitions of a shortest way to the target',
  accepts: ['petri-net'],
  options: [target, growth, picture],
  variants: [...distanceMethods.map(symbolic), explicit],
  metrics: [finalNodes, peakNodes],
  advice: {
    scouts: [{ variant: 'evplus-saturation' }],
    favourites: { size: ['mtmdd-saturation'], time: ['explicit'] },
  },
  otherMetrics: [...layoutMetrics, { name: 'traceSeconds', label: 'time to trace', unit: 'seconds' }],
  validate: (net, options) => void parseTarget(net, options),
  toInput: (net, options) => ({ ...toNetInput(net, options), target: parseTarget(() => net, options) }),
  check(net, result, options) {
    const goal = parseTarget(() => net, options);
    const message = goal && findWitnessFault(net, result, goal);
    if (message !== undefined) return { check: 'wrong', message };
    const { answer, witness } = result;
    if (!isSearchable(net, answer.states)) return { check: 'unchecked' };
    const by = traceIn(witness) === undefined ? 'plain search' : 'plain search and firing the trace';
    return verdictAgainst(answer, searchNet(net, Number(answer.states), goal).distance, by);
  },
  describe({ states, maxDistance, targetDistance }) {
    const overall = `${describeMarkings(states)}, the farthest at distance ${abbreviate(maxDistance)}`;
    if (targetDistance === undefined) return overall;
    if (targetDistance === null) return `${overall}; the target cannot be reached`;
    const trace =
      Number(targetDistance) <= MAX_TRACE_LENGTH ? '--json shows the trace' : 'too far to list a trace';
    return `${overall}; the target is at distance ${abbreviate(targetDistance)}, ${trace}`;
  },
};
