/** Task `entail`: does a query follow from a propositional Horn program? */
import { bddConjoin } from '../../../variants/algorithms/horn/bdd-conjoin.ts';
import {
  createGoalForest,
  refute,
  type Selection,
} from '../../../variants/algorithms/horn/bdd-resolution.ts';
import { forwardChaining } from '../../../variants/algorithms/horn/forward-chaining.ts';
import { createForest } from '../../../variants/diagrams/boolean/forest.ts';
import { fbdd } from '../../../variants/diagrams/boolean/kinds/fbdd.ts';
import type { HornProgram } from '../../../variants/problems/horn-program.ts';
import { peakNodes } from '../../core/metrics.ts';
import type { Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { leastModel } from './checkers/least-model.ts';

type Entailed = { readonly entailed: boolean };

function resolution(selection: Selection, summary: string): Variant<HornProgram, Entailed> {
  return {
    name: `bdd-${selection}`,
    summary,
    prepare(program, _options, { maxNodes }) {
      const forest = createGoalForest(program.atoms, { maxNodes });
      return () => {
        forest.clear();
        const { entailed, goals } = refute(program, selection, forest);
        return { answer: { entailed }, metrics: () => ({ goals, ...forest.counters() }) };
      };
    },
  };
}

export const entail: Task<HornProgram, HornProgram, Entailed> = {
  name: 'entail',
  summary: 'decide whether a query follows from a propositional Horn program',
  fields: { entailed: 'whether the query follows from the program' },
  accepts: ['horn-program'],
  variants: [
    {
      name: 'forward-chaining',
      summary: 'derives all that follows from the facts, in linear time and with no diagram',
      prepare: (program) => () => ({ answer: { entailed: forwardChaining(program) } }),
    },
    resolution('sld', 'SLD resolution on clauses held as BDDs, on the top atom of each goal'),
    resolution('nonlinear', 'resolution on clauses held as BDDs, on every atom of each goal'),
    {
      name: 'bdd-conjoin',
      summary: 'the BDD of all the rules and the negated query',
      prepare(program, _options, { maxNodes }) {
        const forest = createForest(fbdd, program.atoms, { maxNodes });
        return () => {
          forest.clear();
          return { answer: { entailed: bddConjoin(program, forest) }, metrics: forest.counters };
        };
      },
    },
  ],
  metrics: [{ name: 'goals', label: 'goals', unit: 'count', tracked: true }, peakNodes],
  toInput: (program) => program,
  check(program, { answer }) {
    const model = leastModel(program);
    if (model === undefined) return { check: 'unchecked' };
    return verdictAgainst(
      answer,
      { entailed: program.query.every((atom) => model.has(atom)) },
      'the least model',
    );
  },
  describe: ({ entailed }) => (entailed ? 'the query follows' : 'the query does not follow'),
};
