import type { Cnf } from '../../../../variants/problems/cnf.ts';

/**
 * Returns the reason why `model` is not a model, if there is one. A model must list a literal of every
 * variable, in order.
 */
export function findModelFault({ variables, clauses }: Cnf, model: unknown): string | undefined {
  if (!Array.isArray(model)) return 'there is no model';
  if (model.length !== variables) return `the model has ${model.length} values for ${variables} variables`;
  const stray = model.findIndex((literal, at) => literal !== at + 1 && literal !== -at - 1);
  if (stray >= 0) return `the model gives no value to variable ${stray + 1}`;
  const violated = clauses.findIndex(
    (clause) => !clause.some((literal) => model[Math.abs(literal) - 1] === literal),
  );
  return violated < 0 ? undefined : `the model makes clause ${violated + 1} false`;
}
