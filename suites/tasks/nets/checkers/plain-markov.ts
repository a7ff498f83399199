/**
 * Solves small Markov chains with dense matrices and direct methods: the elimination of Grassmann, Taksar
 * and Heyman for the steady state, and repeated squaring for a transient state.
 */
import type { PetriNet } from '../../../../variants/problems/petri-net.ts';
import { evaluate } from '../../../../variants/problems/rate.ts';
import { enabledIn, fireTransition, type Marking } from './search-net.ts';

const MAX_STEADY_STATES = 900;
const MAX_TRANSIENT_STATES = 170;
const TAYLOR_TERMS = 20;

type Matrix = Float64Array[];

/** The distribution over the tangible markings that a marking leads to, and the mean firings on the way. */
interface Outcome {
  readonly probabilities: Map<number, number>;
  readonly firings: Map<number, number>;
}

const square = (size: number): Matrix => Array.from({ length: size }, () => new Float64Array(size));

/** Returns undefined beyond `maxStates` states. A transition is immediate if it has a priority. */
function buildChain(net: PetriNet, maxStates: number) {
  const markings: Marking[] = [];
  const outcomes = new Map<string, Outcome>();

  function race(marking: Marking, isImmediate: boolean): Outcome {
    const enabled = enabledIn(marking, net);
    const rates = enabled.map(({ rate }) => evaluate(rate?.expression ?? NaN, marking));
    const total = isImmediate ? rates.reduce((sum, rate) => sum + rate) : 1;
    const outcome: Outcome = { probabilities: new Map(), firings: new Map() };
    enabled.forEach((transition, at) => {
      const add = (sums: Map<number, number>, entries: Iterable<[number, number]>) => {
        for (const [key, value] of entries) sums.set(key, (sums.get(key) ?? 0) + (value * rates[at]) / total);
      };
      const { probabilities: shares, firings } = resolveVanishing(fireTransition(marking, transition));
      add(outcome.probabilities, shares);
      add(outcome.firings, [...firings, [net.transitions.indexOf(transition), 1]]);
    });
    return outcome;
  }

  function resolveVanishing(marking: Marking): Outcome {
    const outcome =
      outcomes.get(marking.join()) ??
      (enabledIn(marking, net).some(({ priority }) => priority > 0)
        ? race(marking, true)
        : { probabilities: new Map([[markings.push(marking) - 1, 1]]), firings: new Map<number, number>() });
    outcomes.set(marking.join(), outcome);
    return outcome;
  }

  const start = resolveVanishing(net.initial).probabilities;
  const rows: Outcome[] = [];
  while (rows.length < markings.length && markings.length <= maxStates)
    rows.push(race(markings[rows.length], false));
  if (markings.length > maxStates) return undefined;
  const rates = square(markings.length);
  rows.forEach(({ probabilities: shares }, from) => {
    for (const [to, rate] of shares) if (to !== from) rates[from][to] = rate;
  });
  return { markings, start, rates, firings: rows.map((row) => row.firings) };
}

const sumOf = (values: Float64Array) => values.reduce((sum, value) => sum + value, 0);

function eliminate(rates: Matrix): Float64Array {
  for (let last = rates.length - 1; last > 0; last--) {
    const out = sumOf(rates[last].subarray(0, last));
    for (const row of rates.slice(0, last)) {
      const share = (row[last] /= out);
      if (share !== 0) for (let to = 0; to < last; to++) row[to] += share * rates[last][to];
    }
  }
  const weights = new Float64Array(rates.length).fill(1, 0, 1);
  for (let to = 1; to < rates.length; to++)
    for (let from = 0; from < to; from++) weights[to] += weights[from] * rates[from][to];
  const total = sumOf(weights);
  return weights.map((weight) => weight / total);
}

function multiply(left: Matrix, right: Matrix): Matrix {
  return left.map((row) => {
    const product = new Float64Array(row.length);
    row.forEach((value, middle) => {
      if (value !== 0) for (let to = 0; to < row.length; to++) product[to] += value * right[middle][to];
    });
    return product;
  });
}

/** e^(Qt) is e^((Q + qI)t) with its rows scaled to 1, and that series has no negative term. */
function exponential(rates: Matrix, time: number): Matrix {
  const fastest = Math.max(...rates.map(sumOf));
  const halvings = Math.max(0, Math.ceil(Math.log2(fastest * time)));
  const short = time / 2 ** halvings;
  const shifted = rates.map((row, from) => row.with(from, fastest - sumOf(row)));
  const stochastic = (matrix: Matrix) =>
    matrix.map((row) => {
      const total = sumOf(row);
      return row.map((value) => value / total);
    });
  let power = square(rates.length);
  for (let term = TAYLOR_TERMS; term > 0; term--)
    power = multiply(shifted, power).map((row, from) =>
      row.map((value, to) => (value * short) / term + (from === to ? 1 : 0)),
    );
  power = stochastic(power);
  for (let round = 0; round < halvings; round++) power = stochastic(multiply(power, power));
  return power;
}

/** Computes the measures at `time`, or in the steady state if no time is given. */
export function plainMeasures(net: PetriNet, time?: number) {
  const chain = buildChain(net, time === undefined ? MAX_STEADY_STATES : MAX_TRANSIENT_STATES);
  if (chain === undefined) return undefined;
  const { markings, start, rates, firings } = chain;
  const fromStart = (matrix: Matrix) =>
    matrix[0].map((_, to) => [...start].reduce((sum, [from, share]) => sum + share * matrix[from][to], 0));
  const probabilities = time === undefined ? eliminate(rates) : fromStart(exponential(rates, time));
  const mean = (valueIn: (state: number) => number) =>
    probabilities.reduce((sum, share, state) => sum + share * valueIn(state), 0);
  return {
    states: String(markings.length),
    meanTokens: Object.fromEntries(
      net.places.map((name, place) => [name, mean((at) => markings[at][place])]),
    ),
    throughput: Object.fromEntries(
      net.transitions.map(({ name }, transition) => [name, mean((at) => firings[at].get(transition) ?? 0)]),
    ),
  };
}
