/** Task `timed`: where an integer-timed Petri net can be at a given time, or how early it can be anywhere. */
import { explicitSimulation } from '../../../variants/algorithms/petri/timed/explicit.ts';
import {
  earliestTimes,
  markingsAt,
  type Simulation,
  type TimedNet,
} from '../../../variants/algorithms/petri/timed/simulation.ts';
import { symbolicSimulation } from '../../../variants/algorithms/petri/timed/symbolic.ts';
import { createMultiwayKernel } from '../../../variants/diagrams/multiway/store/kernel.ts';
import { hasPriorities, type PetriNet } from '../../../variants/problems/petri-net.ts';
import { InputError } from '../../core/input-error.ts';
import { finalNodes, peakNodes } from '../../core/metrics.ts';
import { integer, NONE, type Options, text } from '../../core/options.ts';
import type { Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { resolveFiringTimes } from '../../formats/nets/firing-times.ts';
import { describeMarkings as countOf } from '../wording.ts';
import { isSearchable } from './checkers/search-net.ts';
import { tickNet } from './checkers/tick-net.ts';
import { order, orderPlaces } from './encoding.ts';
import { computeTokenLimit, growth, guardSolve } from './net-input.ts';

export type Timed = {
  readonly markings: string;
  /** This is present only if no time is given. */
  readonly latestEarliestTime?: string;
};

type TaskInput = TimedNet & { readonly end?: number };

const EARLIEST = -1;

const time = integer(
  'time',
  `the time at which the markings are counted; ${EARLIEST} asks for the earliest time of every marking`,
  {
    default: EARLIEST,
    min: EARLIEST,
    max: Number.MAX_SAFE_INTEGER,
  },
);
const delays = text(
  'delays',
  'the firing times of the transitions, 1 unless given',
  'such as "1..2; load=3,5"',
);

function toInput(net: PetriNet, options: Options): TaskInput {
  if (hasPriorities(net)) throw new InputError('task timed takes no net with priorities');
  return {
    net,
    firingTimes: resolveFiringTimes(net, delays.of(options) === NONE ? undefined : delays.of(options)),
    mostTokens: computeTokenLimit(net, options),
    end: time.of(options) === EARLIEST ? undefined : time.of(options),
  };
}

function simulate(simulation: Simulation, end?: number): { answer: Timed; breakpoints: number } {
  if (end !== undefined) {
    const { markings, breakpoints } = markingsAt(simulation, end);
    return { answer: { markings: String(markings) }, breakpoints };
  }
  const { markings, latest, breakpoints } = earliestTimes(simulation);
  return { answer: { markings: String(markings), latestEarliestTime: String(latest) }, breakpoints };
}

const symbolic: Variant<TaskInput, Timed> = {
  name: 'symbolic',
  summary: 'an MDD of markings and clocks, saturated at each breakpoint',
  options: [order],
  prepare: (input, options, host) =>
    guardSolve(input, () => {
      const { levels, orderTime } = orderPlaces(input.net, options, host);
      const kernel = createMultiwayKernel({ maxNodes: host.maxNodes });
      const start = symbolicSimulation(kernel, input, levels.flat());
      return () => {
        const simulation = start();
        const { answer, breakpoints } = simulate(simulation, input.end);
        const metrics = () => ({
          ...kernel.size(simulation.roots()),
          ...kernel.counters(),
          breakpoints,
          ...orderTime,
        });
        return { answer, metrics };
      };
    }),
};

const explicit: Variant<TaskInput, Timed> = {
  name: 'explicit',
  summary: 'a hash table of markings and clocks',
  prepare: (input) =>
    guardSolve(input, () => () => {
      const { answer, breakpoints } = simulate(explicitSimulation(input), input.end);
      return { answer, metrics: () => ({ breakpoints }) };
    }),
};

export const timed: Task<PetriNet, TaskInput, Timed> = {
  name: 'timed',
  summary: 'find the markings of an integer-timed Petri net at a time, or the earliest time of each',
  fields: {
    markings: 'the markings that the net can be in at `time`, or without it ever',
    latestEarliestTime: 'without `time`, when the last of them is first reached',
  },
  accepts: ['petri-net'],
  options: [time, delays, growth],
  variants: [symbolic, explicit],
  metrics: [finalNodes, peakNodes],
  otherMetrics: [{ name: 'breakpoints', label: 'breakpoints', unit: 'count' }],
  validate: (net, options) => void toInput(net(), options),
  toInput,
  check(net, { answer }, options) {
    const { firingTimes, end } = toInput(net, options);
    const expected = isSearchable(net, answer.markings) ? tickNet(net, firingTimes, end) : undefined;
    return expected ? verdictAgainst(answer, expected as Timed, 'plain simulation') : { check: 'unchecked' };
  },
  describe: ({ markings, latestEarliestTime }) =>
    countOf(markings) +
    (latestEarliestTime === undefined ? ' at that time' : `, each of them by the time ${latestEarliestTime}`),
};
