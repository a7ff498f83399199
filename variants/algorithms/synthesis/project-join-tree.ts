/**
 * Graded project-join trees (Dudek, Phan and Vardi, "ProCount: Weighted Projected Model Counting with
 * Graded Project-Join Trees"). A node joins some clauses with the results of its children, and projects
 * out variables that occur nowhere else. No node of an input lies below a node of an output.
 *
 * The search for a narrow tree can stop at any time. Where Lin and Vardi call FlowCutter, it tries greedy
 * elimination orders, and it counts steps in place of seconds. Unlike theirs, it always finishes one tree.
 */
import {
  buildPrimalGraph,
  type Effort,
  eliminateGreedily,
  type Elimination,
} from '../../orders/elimination.ts';
import type { Cnf } from '../../problems/cnf.ts';
import { createRandom } from '../../problems/random.ts';
import { positionsIn } from '../qbf/normal-form.ts';
import type { Specification } from './specification.ts';

/** What planning reads of a specification: `chosen` is the lower grade of variables, and `inputs` the upper. */
export type Graded = Pick<Specification, 'cnf' | 'chosen'> & {
  readonly inputs: readonly { readonly variable: number }[];
};

export interface TreeNode {
  readonly clauses: Cnf['clauses'];
  /** The positions of earlier nodes. */
  readonly children: readonly number[];
  /** The variables that the node projects out, in that order. */
  readonly label: readonly number[];
}

export interface GradedTree {
  /** Children come before their parents. The last node is the root. */
  readonly nodes: readonly TreeNode[];
  /** The number of leading nodes, which project outputs. The others project inputs. */
  readonly outputNodes: number;
}

/**
 * Builds a node for each variable. A clause or a result goes to the node of its variable that is
 * eliminated first.
 */
function buildTree({ cnf, chosen }: Graded, order: readonly number[]): GradedTree {
  const positions = positionsIn(order, cnf.variables);
  const nodes = [...order.map((variable) => [variable]), []].map((label) => ({
    clauses: [] as (readonly number[])[],
    children: [] as number[],
    label,
    scope: new Set<number>(),
  }));
  function nodeFor(variables: readonly number[]) {
    const first = variables.reduce((least, variable) => Math.min(least, positions[variable]), nodes.length);
    const node = nodes[first - 1];
    for (const variable of variables) node.scope.add(variable);
    return node;
  }
  for (const clause of cnf.clauses) nodeFor(clause.map(Math.abs)).clauses.push(clause);
  order.forEach((variable, at) => {
    nodeFor([...nodes[at].scope].filter((other) => other !== variable)).children.push(at);
    nodes[at].scope.clear();
  });
  return { nodes, outputNodes: chosen.length };
}

/**
 * Builds the trivial tree: all clauses are in one node, which projects every output from the bottom of the
 * order up.
 */
export function monolithicTree({ cnf, inputs, chosen }: Specification): GradedTree {
  const variables = inputs.map(({ variable }) => variable).sort((a, b) => b - a);
  const nodes = [
    { clauses: cnf.clauses, children: [], label: chosen.toReversed() },
    { clauses: [], children: [0], label: variables },
  ];
  return { nodes, outputNodes: 1 };
}

export interface Limits {
  /** Planning ends with the first tree of at most this width. */
  readonly width: number;
  /** Planning also ends after this many steps, with the narrowest tree so far. */
  readonly steps: number;
}

export interface Plan {
  readonly tree: GradedTree;
  /** The largest number of variables at one node. */
  readonly width: number;
  readonly steps: number;
}

const SEED = 1;

export function plan(specification: Graded, limits: Limits): Plan {
  const graph = buildPrimalGraph(specification.cnf);
  const grades = [specification.chosen, specification.inputs.map(({ variable }) => variable)];
  const random = createRandom(SEED);
  const first: Effort = { steps: 0, limit: Infinity };
  let best = eliminateGreedily(graph, grades, { cost: 'degree' }, first) as Elimination;
  const effort: Effort = { steps: first.steps, limit: limits.steps };
  for (let attempt = 0; best.width > limits.width && effort.steps < effort.limit; attempt++) {
    const cost = attempt % 2 === 0 ? 'fill' : 'degree';
    best = eliminateGreedily(graph, grades, { cost, random, tooWide: best.width }, effort) ?? best;
  }
  return { tree: buildTree(specification, best.order), width: best.width, steps: effort.steps };
}
