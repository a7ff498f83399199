/** Task `sat`: decide whether a CNF has a model. A variant that says yes must give one. */
import { normalizeCnf } from '../../../variants/algorithms/sat/model.ts';
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { expandXors } from '../../../variants/problems/xor-clauses.ts';
import { finalNodes, peakNodes } from '../../core/metrics.ts';
import type { Task } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { cadical } from '../../peers/cadical.ts';
import { countBySearch } from '../boolean/checkers/search-cnf.ts';
import { findModelFault } from './checkers/evaluate-model.ts';
import type { Satisfiable } from './sat-answer.ts';
import { satVariants } from './sat-variants.ts';

export const sat: Task<Cnf, Cnf, Satisfiable> = {
  name: 'sat',
  summary: 'decide whether a CNF is satisfiable, and give a model if it is',
  fields: { satisfiable: 'whether there is a model' },
  witness: '`model` lists the true literal of each variable',
  accepts: ['cnf'],
  variants: [cadical, ...satVariants],
  metrics: [
    { name: 'decisions', label: 'decisions', unit: 'count', tracked: true },
    { name: 'conflicts', label: 'conflicts', unit: 'count', tracked: true },
    { name: 'storeNodes', label: 'store nodes', unit: 'count', tracked: true },
    peakNodes,
  ],
  otherMetrics: [
    finalNodes,
    { name: 'cutwidth', label: 'cutwidth', unit: 'count', tracked: true },
    { name: 'frontNodes', label: 'nodes of the front', unit: 'count' },
    { name: 'restarts', label: 'restarts', unit: 'count' },
    { name: 'deletedClauses', label: 'deleted clauses', unit: 'count' },
    { name: 'buildSeconds', label: 'time to build', unit: 'seconds' },
    { name: 'orderSeconds', label: 'time to order', unit: 'seconds' },
    { name: 'searchSeconds', label: 'time to search', unit: 'seconds' },
    { name: 'modelSeconds', label: 'time to recover a model', unit: 'seconds' },
  ],
  advice: { favourites: { time: ['cadical', 'cdcl', 'cassatt', 'eliminate-clause'] } },
  adapt(cnf, notify) {
    if (cnf.xors === undefined) return cnf;
    const expanded = expandXors(cnf);
    if (expanded.variables > cnf.variables)
      notify(`its XOR clauses became ordinary ones, with new variables from ${cnf.variables + 1} on`);
    return expanded;
  },
  toInput: normalizeCnf,
  check(cnf, { answer, witness }) {
    if (answer.satisfiable && witness !== undefined) {
      const model =
        typeof witness === 'object' && witness !== null && 'model' in witness ? witness.model : undefined;
      const fault = findModelFault(cnf, model);
      return fault === undefined
        ? { check: 'verified', by: 'evaluating the model' }
        : { check: 'wrong', message: fault };
    }
    const models = countBySearch(cnf);
    return models === undefined
      ? { check: 'unchecked' }
      : verdictAgainst(answer, { satisfiable: models > 0n }, 'exhaustive search');
  },
  describe: ({ satisfiable }) => (satisfiable ? 'satisfiable' : 'unsatisfiable'),
};
