/**
 * Builds the BDD of all models, by conjoining the clauses in their given order (van Dijk, Ehlers and
 * Biere, "Revisiting Decision Diagrams for SAT", section 3). The order of the clauses decides the
 * intermediate sizes.
 */
import type { Forest } from '../../diagrams/boolean/forest.ts';
import type { Edge } from '../../kernel/edge.ts';
import type { Cnf } from '../../problems/cnf.ts';

/** The clauses must be normalized. */
export function conjoinInOrder(clauses: Cnf['clauses'], forest: Forest): Edge {
  let models = forest.constant(true);
  for (const clause of clauses) {
    if (forest.collectionIsDue()) forest.collect([models]);
    models = forest.and(models, forest.clause(clause));
    if (models === forest.constant(false)) break;
  }
  return models;
}
