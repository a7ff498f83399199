/** Small random formulas, and the truth about them by enumeration. */
import fc from 'fast-check';
import { families } from '../../suites/generators/index.ts';

export const literalOver = (variables) =>
  fc
    .tuple(fc.integer({ min: 1, max: variables }), fc.boolean())
    .map(([variable, sign]) => (sign ? variable : -variable));

/** With repeated literals, tautologies, units and unused variables, and now and then an empty clause. */
export const smallCnf = fc.integer({ min: 1, max: 8 }).chain((variables) => {
  const of = (minLength, maxLength) => fc.array(literalOver(variables), { minLength, maxLength });
  const clause = fc.oneof({ weight: 30, arbitrary: of(2, 5) }, { weight: 1, arbitrary: of(0, 1) });
  return fc
    .array(clause, { maxLength: 6 * variables, size: 'max' })
    .map((clauses) => ({ type: 'cnf', variables, clauses }));
});

export const satisfies = (model, clauses) =>
  clauses.every((clause) => clause.some((literal) => model[Math.abs(literal) - 1] === literal > 0));

export const modelsOf = ({ variables, clauses }) =>
  Array.from({ length: 2 ** variables }, (_, bits) =>
    Array.from({ length: variables }, (_, at) => Boolean((bits >> at) & 1)),
  ).filter((model) => satisfies(model, clauses));

export const generated = (family, size, options = {}, task = 'sat') =>
  families.find(({ name }) => name === family).tasks[task].problem(size, options);

/** Runs a variant in this process. A small store makes it collect often. */
export async function solveWith(task, name, problem, { options = {}, maxNodes = 1 << 20 } = {}) {
  const variant = task.variants.find((candidate) => candidate.name === name);
  const solve = await variant.prepare(task.toInput(problem, options), options, {
    memoryBytes: 2 ** 30,
    maxNodes,
    watch() {},
    atLeast() {},
  });
  const series = {};
  const solved = await solve({ phase() {}, sample: (key, value) => (series[key] ??= []).push(value) });
  return { ...solved, metrics: { ...solved.metrics?.(), ...series } };
}
