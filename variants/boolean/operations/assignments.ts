/** Walks from a root to a terminal. An assignment gives the value of each variable, from the top. */
import type { Edge } from '../../kernel/edge.ts';
import type { Context } from './context.ts';

export function evaluate(
  { rule, constant, levels }: Context,
  f: Edge,
  assignment: readonly boolean[],
): boolean {
  let edge = f;
  for (let level = levels; level > 0; level--)
    edge = rule.cofactor(edge, level, assignment[levels - level] ? 1 : 0);
  return edge === constant(1, 0);
}

/** Every satisfying assignment, in lexicographic order. Each takes time linear in the levels. */
export function* assignments({ rule, constant, levels }: Context, f: Edge): Generator<boolean[], void> {
  if (f === constant(0, levels)) return;
  const assignment = new Array<boolean>(levels).fill(false);
  /** High branches not yet taken. */
  const forks: { level: number; high: Edge }[] = [];
  let edge = f;
  let level = levels;
  for (;;) {
    for (; level > 0; level--) {
      const low = rule.cofactor(edge, level, 0);
      const high = rule.cofactor(edge, level, 1);
      const forced = low === constant(0, level - 1);
      if (!forced && high !== constant(0, level - 1)) forks.push({ level, high });
      assignment[levels - level] = forced;
      edge = forced ? high : low;
    }
    yield [...assignment];
    const fork = forks.pop();
    if (fork === undefined) return;
    assignment[levels - fork.level] = true;
    edge = fork.high;
    level = fork.level - 1;
  }
}
