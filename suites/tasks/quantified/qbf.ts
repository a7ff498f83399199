/** Task `qbf`: is a quantified Boolean formula true? */
import { toPrefixOrder } from '../../../variants/algorithms/qbf/normal-form.ts';
import type { Qbf } from '../../../variants/problems/qbf.ts';
import { peakNodes } from '../../core/metrics.ts';
import type { Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { depqbf } from '../../peers/depqbf.ts';
import { decideByEnumeration } from './checkers/play-qbf.ts';
import type { QbfSolver } from './solver.ts';
import { completeSolvers, qbddLs } from './solvers.ts';

type Validity = { readonly valid: boolean };

const createVariant = (solver: QbfSolver): Variant<Qbf, Validity> => ({
  ...solver,
  prepare(formula, options, host) {
    const decide = solver.open(options, host)(formula);
    return async (probe) => {
      const decision = await decide(probe);
      if ('status' in decision) return decision;
      return { answer: { valid: decision.valid }, metrics: decision.metrics, usage: decision.usage };
    };
  },
});

export const qbf: Task<Qbf, Qbf, Validity> = {
  name: 'qbf',
  summary: 'decide whether a quantified Boolean formula is true',
  fields: { valid: 'whether the formula is true' },
  accepts: ['qbf'],
  variants: [depqbf, ...completeSolvers, qbddLs].map(createVariant),
  metrics: [peakNodes],
  advice: { favourites: { time: ['depqbf', 'cegar', 'qprez', 'qdpll'] } },
  otherMetrics: [
    { name: 'decisions', label: 'decisions', unit: 'count', tracked: true },
    { name: 'models', label: 'models', unit: 'count', tracked: true },
    { name: 'refinements', label: 'refinements', unit: 'count', tracked: true },
    { name: 'storeNodes', label: 'store nodes', unit: 'count', tracked: true },
    { name: 'clauses', label: 'clauses', unit: 'count' },
    { name: 'reused', label: 'subproblems looked up', unit: 'count' },
    { name: 'flips', label: 'flips', unit: 'count' },
    { name: 'buildSeconds', label: 'time to build', unit: 'seconds' },
    { name: 'orderSeconds', label: 'time to order', unit: 'seconds' },
    { name: 'searchSeconds', label: 'time to search', unit: 'seconds' },
  ],
  toInput: toPrefixOrder,
  check(formula, { answer }) {
    const valid = decideByEnumeration(formula);
    return valid === undefined
      ? { check: 'unchecked' }
      : verdictAgainst(answer, { valid }, 'trying all assignments');
  },
  describe: ({ valid }) => `the formula is ${String(valid)}`,
};
