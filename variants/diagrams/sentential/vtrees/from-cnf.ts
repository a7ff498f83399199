/**
 * Builds a vtree from the structure of a CNF: the tree of a min-fill elimination order. A variable is the
 * left sibling of the subtrees that were eliminated into it, so once it and those above it are decided,
 * the subtrees below share no clause. The diagram is then exponential only in the width of the order.
 */
import { type Cnf, listConstraints } from '../../../problems/cnf.ts';
import { balanced, joinShapes, rightLinear, type Shape, variablesUpTo } from './shape.ts';

/** Beyond this many neighbours no order is useful, and counting the fill is slow. */
const MAX_NEIGHBOURS = 48;

function neighboursIn(cnf: Cnf): Set<number>[] {
  const neighbours = Array.from({ length: cnf.variables + 1 }, () => new Set<number>());
  for (const clause of listConstraints(cnf)) connect(neighbours, clause.map(Math.abs));
  return neighbours;
}

function connect(neighbours: readonly Set<number>[], clique: readonly number[]): void {
  for (const one of clique) for (const other of clique) if (one !== other) neighbours[one].add(other);
}

/**
 * The cost is the number of edges that eliminating the variable adds, with ties broken by fewer
 * neighbours.
 */
function computeFillCost(neighbours: readonly Set<number>[], variable: number): number {
  const around = neighbours[variable];
  if (around.size > MAX_NEIGHBOURS) return Infinity;
  let fill = 0;
  for (const one of around)
    for (const other of around) if (one < other && !neighbours[one].has(other)) fill++;
  return fill * (MAX_NEIGHBOURS + 1) + around.size;
}

export function buildCnfVtree(cnf: Cnf): Shape {
  const neighbours = neighboursIn(cnf);
  const costs = neighbours.map((_, variable) => computeFillCost(neighbours, variable));
  const remaining = new Set(variablesUpTo(cnf.variables));
  /** The subtrees that have no parent yet, and for each variable the subtrees that neighbour it. */
  const loose = new Set<{ shape: Shape }>();
  const waiting = neighbours.map((): { shape: Shape }[] => []);
  const below = (variable: number) =>
    waiting[variable].filter((tree) => loose.delete(tree)).map(({ shape }) => shape);

  for (;;) {
    let next = 0;
    for (const variable of remaining) if (next === 0 || costs[variable] < costs[next]) next = variable;
    if (next === 0 || costs[next] === Infinity) break;
    remaining.delete(next);
    const tree = { shape: joinShapes(next, balanced(below(next))) };
    loose.add(tree);
    const around = [...neighbours[next]];
    for (const neighbour of around) {
      neighbours[neighbour].delete(next);
      waiting[neighbour].push(tree);
    }
    connect(neighbours, around);
    const affected = costs[next] > MAX_NEIGHBOURS ? around.flatMap((one) => [...neighbours[one]]) : [];
    for (const variable of new Set([...around, ...affected]))
      costs[variable] = computeFillCost(neighbours, variable);
  }
  return rightLinear([...remaining, balanced([...loose].map(({ shape }) => shape))]);
}
