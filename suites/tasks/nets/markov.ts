/** Tasks `steady` and `transient`: the mean tokens and throughputs of a stochastic Petri net. */
import { type Chain, createChain } from '../../../variants/algorithms/markov/chain.ts';
import { structuredMatrix } from '../../../variants/algorithms/markov/column-sweep.ts';
import type { RateMatrix } from '../../../variants/algorithms/markov/rate-matrix.ts';
import {
  type Solution,
  SOLVERS,
  steadyState,
  transientState,
} from '../../../variants/algorithms/markov/solvers.ts';
import { sparseMatrix } from '../../../variants/algorithms/markov/sparse.ts';
import { findTangibleMarkings, requireErgodic } from '../../../variants/algorithms/markov/tangible.ts';
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { InputError } from '../../core/input-error.ts';
import type { Metric } from '../../core/metrics.ts';
import { contest, integer, type Option, type Options, real } from '../../core/options.ts';
import type { Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { plainMeasures } from './checkers/plain-markov.ts';
import { order } from './encoding.ts';
import { layOut } from './layout.ts';
import { growth, guardSolve, type NetInput, toNetInput } from './net-input.ts';

export type Measures = {
  /** The number of tangible markings. */
  readonly states: string;
  readonly meanTokens: Readonly<Record<string, number>>;
  readonly throughput: Readonly<Record<string, number>>;
};

/** `time` is absent for the steady state. */
type TaskInput = NetInput & { readonly time?: number };

const DIGITS = 12;
const SHOWN_DIGITS = 6;
const SHOWN_PLACES = 4;

const time = real('time', 'the time at which the state is computed', { default: 1, min: 0, max: 1e15 });
const solver = contest('solver', 'the iteration that finds the steady state', SOLVERS);
const relaxation = real('relaxation', 'the relaxation factor of Gauss-Seidel and Jacobi', {
  default: 0.95,
  min: 0.01,
  max: 1,
});
const sweeps = integer('sweeps', 'the maximum number of vector-matrix products', {
  default: 1_000_000,
  min: 1,
  max: Number.MAX_SAFE_INTEGER,
});

const FORMS = {
  sparse: 'the rate matrix in compressed sparse columns',
  kronecker: 'the rate matrix as a sum of Kronecker products',
  'matrix-diagram': 'the rate matrix as one canonical matrix diagram',
  evstar: 'the rate matrix as an EV*MDD, with a level for rows and one for columns',
  mtmdd: 'the rate matrix as an MTMDD, with a level for rows and one for columns',
};

/** Returns the net with the priorities that follow from its rates. */
function withRatePriorities(net: PetriNet): PetriNet {
  if (net.rateFault !== undefined) throw new InputError(net.rateFault);
  return {
    ...net,
    transitions: net.transitions.map((one) => ({ ...one, priority: one.rate?.priority ?? 0 })),
  };
}

function solve(input: TaskInput, chain: Chain, matrix: RateMatrix, options: Options): Solution {
  const maxSweeps = sweeps.of(options);
  return input.time === undefined
    ? steadyState(matrix, chain.exits, {
        solver: solver.of(options),
        relaxation: relaxation.of(options),
        maxSweeps,
      })
    : transientState(matrix, chain.exits, chain.initialProbabilities(), { time: input.time, maxSweeps });
}

const byName = (names: readonly string[], values: readonly number[]) =>
  Object.fromEntries(names.map((name, at) => [name, Number(values[at].toPrecision(DIGITS))]));

const createVariant = (name: keyof typeof FORMS, own: readonly Option[]): Variant<TaskInput, Measures> => ({
  name,
  summary: FORMS[name],
  options: [...own, sweeps, order],
  prepare: (input, options, host) =>
    guardSolve<Measures>(input, () => {
      const { places, transitions } = input.net;
      const rates = transitions.flatMap(({ rate }) => rate ?? []);
      const { space, measure } = layOut(input, 'by-event', options, host);
      return (probe) => {
        probe.phase('build');
        const markings = findTangibleMarkings(space);
        if (input.time === undefined) requireErgodic(space, markings);
        const chain = createChain(space, rates, markings);
        const matrix = name === 'sparse' ? sparseMatrix(chain) : structuredMatrix(chain, name);
        probe.phase('sweep');
        const { probabilities, ...effort } = solve(input, chain, matrix, options);
        if (probabilities === undefined) {
          const state = `${effort.sweeps.toLocaleString('en-US')} sweeps, at a residual of ${effort.residual.toExponential(1)}`;
          return { status: 'unknown', message: `no convergence in ${state}; raise --set sweeps` };
        }
        probe.phase('count');
        const answer = {
          states: String(chain.index.states),
          meanTokens: byName(places, chain.meanTokens(probabilities)),
          throughput: byName(
            transitions.map((transition) => transition.name),
            chain.throughput(probabilities),
          ),
        };
        const sizes = { ...matrix.size, indexBytes: chain.index.bytes, terms: chain.terms.length };
        return { answer, metrics: measure([markings.tangible], { ...sizes, ...effort }) };
      };
    }),
});

const metrics: readonly Metric[] = [
  { name: 'matrixBytes', label: 'matrix', unit: 'bytes' },
  { name: 'sweeps', label: 'sweeps', unit: 'count' },
  { name: 'residual', label: 'residual', unit: 'count' },
];

const otherMetrics: readonly Metric[] = [
  { name: 'matrixNodes', label: 'matrix nodes', unit: 'count', tracked: true },
  { name: 'rates', label: 'rates', unit: 'count', tracked: true },
  { name: 'terms', label: 'Kronecker terms', unit: 'count' },
  { name: 'indexBytes', label: 'state index', unit: 'bytes' },
  { name: 'buildSeconds', label: 'time to build', unit: 'seconds' },
  { name: 'sweepSeconds', label: 'time to iterate', unit: 'seconds' },
  { name: 'countSeconds', label: 'time to count', unit: 'seconds' },
];

function describe({ states, meanTokens }: Measures): string {
  const means = Object.entries(meanTokens);
  const shown = means
    .slice(0, SHOWN_PLACES)
    .map(([name, mean]) => `${name} ${mean.toPrecision(SHOWN_DIGITS)}`);
  const others = means.length > SHOWN_PLACES ? ', …' : '';
  const count = `${Number(states).toLocaleString('en-US')} tangible marking${states === '1' ? '' : 's'}`;
  return `${count}; mean tokens ${shown.join(', ')}${others} (--json gives all, and the throughputs)`;
}

function markovTask(
  name: string,
  summary: string,
  when?: Option<number>,
): Task<PetriNet, TaskInput, Measures> {
  return {
    name,
    summary,
    size: { metric: 'matrixBytes', also: 'matrixNodes' },
    fields: {
      states: 'the tangible markings',
      meanTokens: 'the expected tokens, by place',
      throughput: 'the expected firings in a unit of time, by transition',
    },
    accepts: ['petri-net'],
    options: when === undefined ? [growth] : [when, growth],
    variants: (Object.keys(FORMS) as (keyof typeof FORMS)[]).map((form) =>
      createVariant(form, when === undefined ? [solver, relaxation] : []),
    ),
    metrics,
    otherMetrics,
    validate: (net) => void withRatePriorities(net()),
    toInput: (net, options) => ({ ...toNetInput(withRatePriorities(net), options), time: when?.of(options) }),
    check(net, { answer }, options) {
      const expected = plainMeasures(withRatePriorities(net), when?.of(options));
      return expected ? verdictAgainst(answer, expected, 'a dense direct method') : { check: 'unchecked' };
    },
    describe,
  };
}

export const steady = markovTask('steady', 'find the mean tokens and throughputs of a GSPN in the long run');
export const transient = markovTask(
  'transient',
  'find the mean tokens and throughputs of a GSPN at a time',
  time,
);
