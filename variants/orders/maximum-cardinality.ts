/**
 * Maximum cardinality search (Tarjan and Yannakakis, "Simple Linear-Time Algorithms to Test Chordality
 * of Graphs"). The next variable is one with the most neighbours among those already placed. A tie goes
 * to the one that got there last, and at the start to the one with the most neighbours.
 */
export function maximumCardinality(
  neighbours: readonly ReadonlySet<number>[],
  variables: readonly number[],
): number[] {
  /** For each variable, the number of its placed neighbours, or -1 once it is placed itself. */
  const counts = new Int32Array(neighbours.length);
  /** The variables, bucketed by their count. An entry is stale once its variable has a different count. */
  const buckets = [variables.toReversed().sort((a, b) => neighbours[a].size - neighbours[b].size)];
  const order: number[] = [];
  while (buckets.length > 0) {
    const variable = buckets[buckets.length - 1].pop();
    if (variable === undefined) buckets.pop();
    else if (counts[variable] === buckets.length - 1) {
      counts[variable] = -1;
      order.push(variable);
      for (const other of neighbours[variable])
        if (counts[other] >= 0) (buckets[++counts[other]] ??= []).push(other);
    }
  }
  return order;
}
