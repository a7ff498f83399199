/**
 * Counting along a graded project-join tree (Dudek, Phan and Vardi, "ProCount: Weighted Projected Model
 * Counting with Graded Project-Join Trees").
 *
 * Each node multiplies its clauses and the results of its children, as MTBDDs, and then eliminates its
 * variable: a hidden one by taking the maximum of the two cofactors, a shown one by their weighted sum. All
 * hidden variables lie below the shown ones, so a maximum is only ever taken of zeros and ones.
 *
 * Unlike in the paper, the terminals are exact integers.
 */
import type { Node } from '../../diagrams/arithmetic/arithmetic-store.ts';
import type { Diagrams } from '../../diagrams/arithmetic/diagrams.ts';
import type { Diagram } from '../../diagrams/arithmetic/graph.ts';
import { PLUS, TIMES } from '../../diagrams/arithmetic/operator.ts';
import { createLiveNodes, type LiveNodes } from '../../kernel/live-nodes.ts';
import { type Constraint, sortedConstraints } from '../../problems/program/from-cnf.ts';
import { OR, XOR } from '../../problems/program/operator.ts';
import { type Limits, type Plan, plan } from '../synthesis/project-join-tree.ts';
import { memoize } from '../synthesis/representation.ts';
import { multiplyAll, type Question } from './question.ts';

export interface CountingPlan extends Plan {
  /** The tree holds the variables of each constraint in place of a clause. This maps them back. */
  readonly constraints: ReadonlyMap<readonly number[], Constraint>;
}

export function planCount({ cnf, isShown }: Question, limits: Limits): CountingPlan {
  const constraints = new Map<readonly number[], Constraint>();
  for (const constraint of sortedConstraints(cnf))
    constraints.set([...new Set(constraint.literals.map(Math.abs))], constraint);
  const all = Array.from({ length: cnf.variables }, (_, at) => at + 1);
  const grades = {
    cnf: { type: 'cnf', variables: cnf.variables, clauses: [...constraints.keys()] },
    chosen: all.filter((variable) => isShown[variable] === 0),
    inputs: all.filter((variable) => isShown[variable] === 1).map((variable) => ({ variable })),
  } as const;
  return { ...plan(grades, limits), constraints };
}

export const countLiveNodes = ({ graph: { store } }: Diagrams): LiveNodes =>
  createLiveNodes({
    indexOf: (node) => (store.level(node) === 0 ? undefined : node),
    pushChildren: (node, pending) => void pending.push(store.field(node, 0), store.field(node, 1)),
  });

/** Returns the numerator of the count. `diagrams` must be binary and multi-terminal. */
export function countAlongTree(
  question: Question,
  { tree, constraints }: CountingPlan,
  diagrams: Diagrams,
  liveNodes?: LiveNodes,
): bigint {
  const { apply, constant, graph } = diagrams;
  const { store } = graph;
  const [zero, one] = [constant(0n), constant(1n)];
  const toDiagram = (node: Node): Diagram => ({ constant: 0, node });

  function buildConstraint({ literals, isXor }: Constraint): Diagram {
    return literals.reduceRight((rest, literal) => {
      const variable = diagrams.variable(Math.abs(literal));
      return apply(isXor ? XOR : OR, literal > 0 ? variable : apply(XOR, variable, one), rest);
    }, zero);
  }

  function eliminate(f: Diagram, variable: number): Diagram {
    const bound = graph.levelOf(variable);
    const [ofFalse, ofTrue] = question.weightsOf(variable).map(constant);
    const combine = (low: Diagram, high: Diagram) =>
      question.isShown[variable] === 0
        ? apply(OR, low, high)
        : apply(PLUS, apply(TIMES, ofFalse, low), apply(TIMES, ofTrue, high));
    const eliminateIn = memoize<Node>((node, recur) => {
      const level = Math.max(store.level(node), bound);
      const children = [graph.child(node, level, 0), graph.child(node, level, 1)];
      if (level === bound) return combine(toDiagram(children[0]), toDiagram(children[1])).node;
      const [low, high] = children.map(recur);
      if (low === high) return low;
      store.draft(level, 0, low);
      store.draft(level, 1, high);
      return store.unique(level);
    });
    return toDiagram(eliminateIn(f.node));
  }

  /** The result of each node, until its parent uses it. A constant is a factor of the count instead. */
  const valuations = new Map<number, Diagram>();
  const factors: bigint[] = [];
  let f = one;
  /** Replaces `f` by the result of an operation, which may use up the result of a child. */
  function advance(operate: () => Diagram, child = -1): void {
    diagrams.collectGarbage(() => [f, one, ...valuations.values()]);
    const next = operate();
    liveNodes?.retain(next.node);
    for (const used of [f, valuations.get(child) ?? one]) liveNodes?.release(used.node);
    liveNodes?.notePeak();
    valuations.delete(child);
    f = next;
  }

  for (const [at, { clauses, children, label }] of tree.nodes.entries()) {
    f = one;
    for (const scope of clauses)
      advance(() => apply(TIMES, f, buildConstraint(constraints.get(scope) as Constraint)));
    for (const child of children) advance(() => apply(TIMES, f, valuations.get(child) ?? one), child);
    for (const variable of label) advance(() => eliminate(f, variable));
    const value = diagrams.constantOf(f);
    if (value === 0n) return 0n;
    if (value === undefined) valuations.set(at, f);
    else factors.push(value);
  }
  return multiplyAll(factors);
}
