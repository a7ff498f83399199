/**
 * Refutation by conjunction (GhasemZadeh and Meinel, "BDDs, Horn Clauses and Resolution", section 4.2):
 * the query follows exactly if the BDD of all the rules and of the negated query is false.
 */
import type { Forest } from '../../diagrams/boolean/forest.ts';
import { execute } from '../../diagrams/execute.ts';
import type { HornProgram } from '../../problems/horn-program.ts';
import { buildCnfProgram } from '../../problems/program/from-cnf.ts';

export function bddConjoin({ atoms, rules, query }: HornProgram, forest: Forest): boolean {
  const negated = (body: readonly number[]) => body.map((atom) => -atom);
  const clauses = [...rules.map(({ head, body }) => [head, ...negated(body)]), negated(query)];
  const [models] = execute(buildCnfProgram({ type: 'cnf', variables: atoms, clauses }), forest);
  return models === forest.constant(false);
}
