/**
 * Builds the program of a CNF along a vtree. A clause belongs to the lowest node that holds its variables.
 * The clauses of a node are conjoined with each other, and then with all below them. On a right-linear
 * vtree that is the schedule of the ordered kinds.
 */
import { EMPTY, type Shape } from '../../diagrams/sentential/vtrees/shape.ts';
import { Vtree, type VtreeNode } from '../../diagrams/sentential/vtrees/vtree.ts';
import type { Cnf } from '../../problems/cnf.ts';
import { addConstraint, type Constraint, sortedConstraints } from '../../problems/program/from-cnf.ts';
import { AND } from '../../problems/program/operator.ts';
import { type Program, ProgramBuilder } from '../../problems/program/program.ts';

export function buildVtreeProgram(cnf: Cnf, shape: Shape): Program {
  const { variables } = cnf;
  const vtree = new Vtree(variables);
  vtree.reset(shape);
  const buckets = Array.from({ length: 2 * variables + 1 }, (): Constraint[] => []);
  for (const constraint of sortedConstraints(cnf)) {
    const node = constraint.literals.reduce(
      (lowest, one) => vtree.commonAncestor(lowest, Math.abs(one)),
      EMPTY,
    );
    buckets[node].push(constraint);
  }

  const program = new ProgramBuilder();
  const both = (one: number | undefined, other: number | undefined) =>
    other === undefined ? one : program.fold(AND, one, other);
  function conjunctionAt(node: VtreeNode): number | undefined {
    const below = vtree.isLeaf(node)
      ? undefined
      : both(conjunctionAt(vtree.right(node)), conjunctionAt(vtree.left(node)));
    let own: number | undefined;
    for (const constraint of buckets[node]) own = both(own, addConstraint(program, constraint));
    return both(below, own);
  }
  const hasEmptyClause = buckets[EMPTY].length > 0;
  const formula = hasEmptyClause ? undefined : conjunctionAt(vtree.root);
  return program.build(variables, [formula ?? program.constant(!hasEmptyClause)]);
}
