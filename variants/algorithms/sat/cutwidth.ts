/**
 * Finds a variable order with a small cutwidth, which is the largest number of clauses that cross any
 * point. Only the clauses in a cut can be open in Compressed-BFS, so its front is at worst exponential in
 * the cutwidth.
 *
 * Orders are grown greedily from several first variables, always by the variable that widens the cut
 * least, which finds the groups of a counting argument. FORCE, which suits circuits, then starts from the
 * best of them and from the formula's own order. The formula's own order is kept unless another has
 * narrower cuts.
 */
import { force } from '../../orders/force.ts';
import type { Cnf } from '../../problems/cnf.ts';
import { createRandom, shuffle } from '../../problems/random.ts';
import type { Model } from './model.ts';
import { ScoreHeap } from './score-heap.ts';

/** The budget of all greedy runs together, in literals and variables visited. */
const BUDGET = 4e5;
const MAX_STARTS = 16;

/** The variables of each clause that has more than one. */
type Scopes = readonly (readonly number[])[];

/** Counts the clauses that cross the gap after each variable of `order`. */
export function computeCuts(order: readonly number[], clauses: Cnf['clauses']): Int32Array {
  const positions = positionsIn(order);
  const cuts = new Int32Array(order.length);
  for (const clause of clauses) {
    let first = order.length - 1;
    let last = 0;
    for (const literal of clause) {
      first = Math.min(first, positions[Math.abs(literal)]);
      last = Math.max(last, positions[Math.abs(literal)]);
    }
    if (first >= last) continue;
    cuts[first]++;
    cuts[last]--;
  }
  for (let at = 1; at < cuts.length; at++) cuts[at] += cuts[at - 1];
  return cuts;
}

function positionsIn(order: readonly number[]): Int32Array {
  const positions = new Int32Array(order.length + 1);
  order.forEach((variable, at) => (positions[variable] = at));
  return positions;
}

function growOrder(start: number, scopes: Scopes, occurrences: Scopes): number[] {
  const unplaced = Int32Array.from(scopes.map((scope) => scope.length));
  // A variable's score is the number of clauses that it would close, minus the number that it would open.
  const heap = new ScoreHeap();
  for (const own of occurrences.slice(1)) heap.add(-own.length);
  heap.raise(start, Infinity);
  const order: number[] = [];
  for (let variable = heap.pop(); variable !== undefined; variable = heap.pop()) {
    order.push(variable);
    for (const clause of occurrences[variable]) {
      const scope = scopes[clause];
      const gain = Number(unplaced[clause] === scope.length) + Number(--unplaced[clause] === 1);
      if (gain > 0) for (const other of scope) heap.raise(other, gain);
    }
  }
  return order;
}

function improveByForce(order: readonly number[], scopes: Scopes): number[] {
  const positions = positionsIn(order);
  const hyperedges = scopes.map((scope) => scope.map((variable) => positions[variable]));
  return force(order.length, hyperedges).map((position) => order[position]);
}

/** Returns the variables of a normalized formula, from first to last. */
export function findNarrowOrder({ variables, clauses }: Cnf): number[] {
  const own = Array.from({ length: variables }, (_, at) => at + 1);
  const scopes = clauses.filter((clause) => clause.length > 1).map((clause) => clause.map(Math.abs));
  const occurrences = Array.from({ length: variables + 1 }, (): number[] => []);
  scopes.forEach((scope, at) => {
    for (const variable of scope) occurrences[variable].push(at);
  });
  // The cost is a sum of squares, so that the wide cuts count most and the others still break ties.
  const costOf = (order: readonly number[]) =>
    computeCuts(order, scopes).reduce((sum, cut) => sum + cut * cut, 0);
  const size = scopes.reduce((sum, scope) => sum + scope.length, variables);
  const starts = Math.min(variables, MAX_STARTS, Math.ceil(BUDGET / size));

  let best = { order: own, cost: costOf(own) };
  function consider(order: number[]): void {
    const cost = costOf(order);
    if (cost < best.cost) best = { order, cost };
  }
  for (const start of shuffle(own, createRandom(0), starts)) consider(growOrder(start, scopes, occurrences));
  for (const order of new Set([best.order, own])) consider(improveByForce(order, scopes));
  return best.order;
}

/** Solves a normalized formula with its variables renamed so that `order` reads 1, 2, 3 and so on. */
export function solveInOrder(
  cnf: Cnf,
  order: readonly number[],
  solve: (cnf: Cnf) => Model | undefined,
): Model | undefined {
  const positions = positionsIn(order);
  const renamed = (literal: number) => (literal > 0 ? positions[literal] + 1 : -positions[-literal] - 1);
  const clauses = cnf.clauses.map((clause) => clause.map(renamed).sort((a, b) => Math.abs(a) - Math.abs(b)));
  const model = solve({ ...cnf, clauses });
  return model?.map((_, at) => model[positions[at + 1]]);
}
