/**
 * Greedy elimination orders of the graph that joins the variables of each clause. Eliminating a variable
 * makes its neighbours a clique, and the cliques are the bags of a tree decomposition.
 */
import type { Cnf } from '../problems/cnf.ts';
import type { Random } from '../problems/random.ts';

export interface Elimination {
  readonly order: readonly number[];
  /** The number of variables in the largest bag. */
  readonly width: number;
}

export interface Strategy {
  /** Which variable is next: the one with the fewest neighbours, or the one that adds the fewest edges. */
  readonly cost: 'degree' | 'fill';
  /** Breaks ties at random. Without it, the variable that reached the cost last goes first. */
  readonly random?: Random;
  /** The search gives up on an order that reaches this width. */
  readonly tooWide?: number;
}

/** A step is the examination of one pair of variables. The search gives up when the steps reach the limit. */
export interface Effort {
  steps: number;
  readonly limit: number;
}

/** For each variable, returns the others that share a clause with it. */
export function buildPrimalGraph({ variables, clauses }: Cnf): Set<number>[] {
  const neighbours = Array.from({ length: variables + 1 }, () => new Set<number>());
  for (const clause of clauses)
    for (const first of clause)
      for (const second of clause) if (first !== second) neighbours[Math.abs(first)].add(Math.abs(second));
  return neighbours;
}

/** A bucket queue of variables by their cost. An entry is stale once its variable has a different cost. */
function createQueue(variables: number, random: Random | undefined) {
  const costs = new Int32Array(variables).fill(-1);
  const buckets = new Map<number, number[]>();
  let least = 0;
  return {
    has: (variable: number) => costs[variable] >= 0,
    set(variable: number, cost: number): void {
      if (costs[variable] === cost) return;
      costs[variable] = cost;
      least = Math.min(least, cost);
      if (buckets.get(cost)?.push(variable) === undefined) buckets.set(cost, [variable]);
    },
    pop(): number {
      for (;;) {
        const bucket = buckets.get(least) ?? [];
        if (bucket.length === 0) {
          buckets.delete(least);
          least = [...buckets.keys()].reduce((a, b) => Math.min(a, b));
          continue;
        }
        const at = random?.below(bucket.length) ?? bucket.length - 1;
        const variable = bucket[at];
        bucket[at] = bucket[bucket.length - 1];
        bucket.pop();
        if (costs[variable] !== least) continue;
        costs[variable] = -1;
        return variable;
      }
    },
  };
}

/** All variables of one grade are eliminated before those of the next. The graph is not modified. */
export function eliminateGreedily(
  graph: readonly ReadonlySet<number>[],
  grades: readonly (readonly number[])[],
  { cost, random, tooWide = Infinity }: Strategy,
  effort: Effort = { steps: 0, limit: Infinity },
): Elimination | undefined {
  const neighbours = graph.map((around) => new Set(around));
  effort.steps += graph.reduce((sum, { size }) => sum + size + 1, 0);
  const queue = createQueue(graph.length, random);
  const all = grades.flat();
  const order: number[] = [];
  let width = 0;

  function eachMissingEdge(among: readonly number[], visit: (first: number, second: number) => void): void {
    among.forEach((first, position) => {
      const joined = neighbours[first];
      for (let at = position + 1; at < among.length; at++)
        if (!joined.has(among[at])) visit(first, among[at]);
    });
  }

  function computeCost(variable: number): number {
    const around = neighbours[variable];
    if (cost === 'degree') return around.size;
    if (around.size >= tooWide || effort.steps >= effort.limit) return around.size ** 2;
    effort.steps += around.size ** 2;
    let missing = 0;
    eachMissingEdge([...around], () => missing++);
    return missing;
  }

  for (const grade of grades) {
    for (const variable of grade) queue.set(variable, computeCost(variable));
    for (let left = grade.length; left > 0; left--) {
      const variable = queue.pop();
      const around = neighbours[variable];
      order.push(variable);
      width = Math.max(width, around.size + 1);
      if (width >= tooWide || effort.steps >= effort.limit) return undefined;
      // The remaining variables form one bag, whatever their order.
      if (around.size === all.length - order.length)
        return { order: [...order, ...all.filter((other) => around.has(other))], width };
      effort.steps += around.size ** 2;
      for (const other of around) neighbours[other].delete(variable);
      eachMissingEdge([...around], (first, second) => {
        neighbours[first].add(second);
        neighbours[second].add(first);
      });
      for (const other of around) if (queue.has(other)) queue.set(other, computeCost(other));
    }
  }
  return { order, width };
}
