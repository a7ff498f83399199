/**
 * Backward chaining on a BDD with one root for each clause (GhasemZadeh and Meinel, "BDDs, Horn Clauses
 * and Resolution", Figs. 7 and 8). A goal is a clause of negated atoms. Resolving it with a rule is the
 * OR of the goal without the rule's head and the rule without its head; the empty clause is false.
 *
 * As printed, neither search ends on a cyclic program. Here no goal is pushed twice, which costs one
 * look-up since equal goals are one node. There are finitely many goals, so both searches end.
 */
import { createForest, type Forest } from '../../diagrams/boolean/forest.ts';
import { fbdd } from '../../diagrams/boolean/kinds/fbdd.ts';
import type { RuleStore } from '../../diagrams/boolean/rule.ts';
import type { Edge } from '../../kernel/edge.ts';
import type { KernelOptions } from '../../kernel/kernel.ts';
import { distinctLiterals } from '../../problems/cnf.ts';
import type { HornProgram } from '../../problems/horn-program.ts';

/** Fully reduced BDDs whose nodes can be read: a goal is a chain of high edges. */
export interface GoalForest extends Forest {
  readonly topAtom: (goal: Edge) => number;
  readonly withoutTopAtom: (goal: Edge) => Edge;
}

/** `sld` resolves on the atom at the root of a goal, `nonlinear` on each of its atoms. */
export type Selection = 'sld' | 'nonlinear';

export interface Refutation {
  readonly entailed: boolean;
  /** The number of distinct goals that were pushed. */
  readonly goals: number;
}

export function createGoalForest(atoms: number, options?: KernelOptions): GoalForest {
  let nodes: RuleStore;
  const createRule: typeof fbdd.createRule = (store, levels) => fbdd.createRule((nodes = store), levels);
  return {
    ...createForest({ ...fbdd, createRule }, atoms, options),
    topAtom: (goal) => atoms + 1 - nodes.label(goal),
    withoutTopAtom: (goal) => nodes.high(goal),
  };
}

export function refute(
  { atoms, rules, query }: HornProgram,
  selection: Selection,
  forest: GoalForest,
): Refutation {
  const emptyClause = forest.constant(false);
  const clausesByHead = Array.from({ length: atoms + 1 }, (): Edge[] => []);
  for (const { head, body } of rules) {
    const literals = distinctLiterals([head, ...body.map((atom) => -atom)]);
    if (literals !== undefined) clausesByHead[head].push(forest.clause(literals));
  }
  const isFact = new Set(rules.filter(({ body }) => body.length === 0).map(({ head }) => head));
  /** The paper's null condition: one more step would give the empty clause. */
  const deniesAFact = (goal: Edge) =>
    forest.withoutTopAtom(goal) === emptyClause && isFact.has(forest.topAtom(goal));

  const stack = [forest.clause([...new Set(query)].map((atom) => -atom))];
  const pushed = new Set(stack);
  const outcome = (entailed: boolean) => ({ entailed, goals: pushed.size });
  for (let goal = stack.pop(); goal !== undefined; goal = stack.pop()) {
    if (goal === emptyClause) return outcome(true);
    if (forest.collectionIsDue()) forest.collect([...clausesByHead.flat(), ...pushed]);
    for (let rest = goal; rest !== emptyClause; rest = forest.withoutTopAtom(rest)) {
      const atom = forest.topAtom(rest);
      const others = rest === goal ? forest.withoutTopAtom(goal) : forest.restrict(goal, atom, true);
      for (const clause of clausesByHead[atom]) {
        const resolvent = forest.or(forest.restrict(clause, atom, false), others);
        if (selection === 'nonlinear' && (resolvent === emptyClause || deniesAFact(resolvent)))
          return outcome(true);
        if (pushed.has(resolvent)) continue;
        pushed.add(resolvent);
        stack.push(resolvent);
      }
      if (selection === 'sld') break;
    }
  }
  return outcome(false);
}
