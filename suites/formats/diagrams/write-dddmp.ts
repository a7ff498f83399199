/** Writes DDDMP 2.0 in text mode. */
import type { Forest } from '../../../variants/diagrams/boolean/forest.ts';
import { findSupport } from '../../../variants/diagrams/boolean/unfolded/support.ts';
import { FALSE_STEP, TRUE_STEP, variableAt } from '../../../variants/diagrams/boolean/unfolded/unfold.ts';
import type { Edge } from '../../../variants/kernel/edge.ts';
import { makeDistinct } from '../../core/distinct-names.ts';
import { encodeName } from './dddmp-names.ts';

export interface DddmpNames {
  /** The name of variable 1 comes first. */
  readonly variables?: readonly string[];
  readonly roots?: readonly string[];
}

/** `forest` must be fully reduced and have complement flags, as the diagrams of the format do. */
export function writeDddmp(forest: Forest, roots: readonly Edge[], names: DddmpNames): string {
  const diagram = forest.unfold(roots);
  const { order, edges, levels, next } = diagram;
  const support = findSupport(diagram);
  const isUsed = new Set(support);
  const positionsIn = (variables: readonly number[]) =>
    new Map(variables.map((variable, at) => [variable, at]));
  const inOrder = positionsIn(order);
  const inSupport = positionsIn(order.filter((variable) => isUsed.has(variable)));

  const nodes = ['1 T 1 0 0'];
  /** The id of each step, negative for a complemented edge. CUDD never complements a high edge. */
  const ids = new Int32Array(edges.length);
  ids[FALSE_STEP] = -1;
  ids[TRUE_STEP] = 1;
  /** The steps of one level by their edges, where a step finds its negation. */
  const written = new Map<Edge, number>();
  let level = 0;
  for (const step of diagram.bottomUp) {
    if (levels[step] > level) written.clear();
    level = levels[step];
    const [low, high] = [ids[next[0][step]], ids[next[1][step]]];
    const negation = written.get(forest.not(edges[step]));
    if (low === high) ids[step] = low;
    else if (negation !== undefined) ids[step] = -ids[negation];
    else {
      const [variable, sign] = [variableAt(diagram, level), Math.sign(high)];
      nodes.push(
        [nodes.length + 1, variable - 1, inSupport.get(variable), sign * high, sign * low].join(' '),
      );
      ids[step] = sign * nodes.length;
      written.set(edges[step], step);
    }
  }

  const [variableNames, rootNames] = [names.variables, names.roots].map(
    (given) => given && makeDistinct(given).map(encodeName),
  );
  const fields = {
    ver: ['DDDMP-2.0'],
    mode: ['A'],
    varinfo: [0],
    nnodes: [nodes.length],
    nvars: [order.length],
    nsuppvars: [support.length],
    suppvarnames: variableNames && support.map((variable) => variableNames[variable - 1]),
    orderedvarnames: variableNames && order.map((variable) => variableNames[variable - 1]),
    ids: support.map((variable) => variable - 1),
    permids: support.map((variable) => inOrder.get(variable)),
    nroots: [roots.length],
    rootnames: rootNames,
    rootids: diagram.roots.map((root) => ids[root]),
  };
  const header = Object.entries(fields).flatMap(([keyword, values]) =>
    values === undefined ? [] : [`.${keyword}`, ...values].join(' '),
  );
  return [...header, '.nodes', ...nodes, '.end', ''].join('\n');
}
