/**
 * The BDD of all models, conjoining the clauses as they come (van Dijk, Ehlers and Biere, "Revisiting
 * Decision Diagrams for SAT", section 3). The order of the clauses decides the sizes on the way.
 */
import type { Forest } from '../boolean/forest.ts';
import type { Edge } from '../kernel/edge.ts';
import type { Cnf } from '../problems/cnf.ts';

/** The clauses are normalized. */
export function conjoinInOrder(clauses: Cnf['clauses'], forest: Forest): Edge {
  let models = forest.constant(true);
  for (const clause of clauses) {
    if (forest.collectionIsDue()) forest.collect([models]);
    models = forest.and(models, forest.clause(clause));
    if (models === forest.constant(false)) break;
  }
  return models;
}
