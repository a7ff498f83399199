/** The Markov chain of a GSPN: its indexed states, the terms of its rate matrix, and its mean values. */
import { type Node, PLAIN } from '../../diagrams/multiway/store/multiway-store.ts';
import { StoreFullError } from '../../kernel/node-store.ts';
import type { Rate } from '../../problems/rate.ts';
import type { SymbolicNet } from '../petri/symbolic-net.ts';
import { createStateIndex, NO_STATE } from './state-index.ts';
import type { Markings } from './tangible.ts';
import { createTerms, type Term } from './terms.ts';

const MAX_STATES = 2 ** 30;

export type Chain = ReturnType<typeof createChain>;

export function createChain(space: SymbolicNet, rates: readonly Rate[], { initial, tangible }: Markings) {
  const { store } = space.kernel;
  const count = space.paths.count([tangible]);
  if (count > MAX_STATES)
    throw new StoreFullError(`no vector holds ${count.toLocaleString('en-US')} probabilities`);
  const domains = space.domains();
  const index = createStateIndex(store, domains, tangible);
  const { first, rankAt, childAt, offsetAt, edgeOf } = index;
  const { ofTimed, settle: settling } = createTerms(space, rates, domains);
  const terms = ofTimed(tangible);

  /** Visits the entries of a term. `from` is meaningless for a source that is not tangible. */
  function eachEntry(term: Term, visit: (from: number, to: number, rate: number) => void): void {
    const targets = Array.from({ length: index.levels + 1 }, (_, level) => term.move.get(level));
    function descend(set: Node, row: number, from: number, column: number, to: number, rate: number): void {
      const level = store.level(set);
      for (let at = store.first(set), end = store.end(set); at < end; at += PLAIN) {
        const rank = domains.rank(store.localAt(at));
        const source = edgeOf(row, rank);
        const target = edgeOf(column, targets[level]?.[rank] ?? rank);
        const [rowBelow, fromBelow] =
          source === NO_STATE ? [0, 0] : [childAt[source], from + offsetAt[source]];
        const scaled = term.factors?.level === level ? rate * term.factors.byRank[rank] : rate;
        if (level === 1) visit(fromBelow, to + offsetAt[target], scaled);
        else descend(store.childAt(at), rowBelow, fromBelow, childAt[target], to + offsetAt[target], scaled);
      }
    }
    descend(term.sources, index.root, 0, index.root, 0, term.rate);
  }

  /** Visits the off-diagonal entries of the matrix. One entry may be visited in several parts. */
  function eachRate(visit: (from: number, to: number, rate: number) => void): void {
    for (const term of terms)
      eachEntry(term, (from, to, rate) => {
        if (from !== to) visit(from, to, rate);
      });
  }

  const exits = new Float64Array(index.states);
  eachRate((from, _, rate) => (exits[from] += rate));

  function meanTokens(probabilities: Float64Array): number[] {
    const masses = Array.from({ length: index.levels + 1 }, (_, level) => domains.of(level).map(() => 0));
    function accumulateMass(level: number, node: number, at: number): number {
      if (level === 0) return probabilities[at];
      let total = 0;
      for (let edge = first[node]; edge < first[node + 1]; edge++) {
        const mass = accumulateMass(level - 1, childAt[edge], at + offsetAt[edge]);
        masses[level][rankAt[edge]] += mass;
        total += mass;
      }
      return total;
    }
    accumulateMass(index.levels, index.root, 0);
    return space.net.places.map((_, place) => {
      const level = space.locals.levelOfPlace(place);
      const tokens = (rank: number) => space.locals.tokensIn(domains.of(level)[rank], place);
      return masses[level].reduce((sum, mass, rank) => sum + mass * tokens(rank), 0);
    });
  }

  function throughput(probabilities: Float64Array): number[] {
    const flows = rates.map(() => 0);
    for (const term of terms) {
      let flow = 0;
      eachEntry(term, (from, _, rate) => (flow += probabilities[from] * rate));
      for (const [transition, firings] of term.firings) flows[transition] += flow * firings;
    }
    return flows;
  }

  return {
    index,
    terms,
    /** The number of local states of a level. */
    widthOf: (level: number): number => domains.of(level).length,
    /** The total rate at which each state is left. */
    exits,
    eachRate,
    meanTokens,
    throughput,
    initialProbabilities: (): Float64Array => {
      const probabilities = new Float64Array(index.states);
      for (const term of settling(initial)) eachEntry(term, (_, to, share) => (probabilities[to] += share));
      return probabilities;
    },
  };
}
