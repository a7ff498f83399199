/** Task `synthesize`: for which inputs can the outputs meet a specification, and by what functions? */
import { clauseSets } from '../../../variants/algorithms/synthesis/clause-sets.ts';
import { modelSets } from '../../../variants/algorithms/synthesis/model-sets.ts';
import {
  type GradedTree,
  monolithicTree,
  plan,
} from '../../../variants/algorithms/synthesis/project-join-tree.ts';
import type { Representation } from '../../../variants/algorithms/synthesis/representation.ts';
import { skolemCircuit } from '../../../variants/algorithms/synthesis/skolem-circuit.ts';
import {
  createSpecification,
  type Ordering,
  type Realizability,
  type Specification,
} from '../../../variants/algorithms/synthesis/specification.ts';
import { synthesize as execute } from '../../../variants/algorithms/synthesis/synthesize.ts';
import type { KernelOptions } from '../../../variants/kernel/kernel.ts';
import type { Qbf } from '../../../variants/problems/qbf.ts';
import { InputError } from '../../core/input-error.ts';
import { finalNodes, type Metrics, peakNodes } from '../../core/metrics.ts';
import { choice, contest, integer, type Option, type Options } from '../../core/options.ts';
import type { Json, Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { writeAiger } from '../../formats/circuits/write-aiger.ts';
import { abbreviate } from '../wording.ts';
import { answerProvedBy, hasModel, readFunctions } from './checkers/skolem-functions.ts';

type Realizable = { readonly realizability: Realizability; readonly realizableInputs: string };

const skolem = choice(
  'skolem',
  'Skolem functions of the inputs alone as in the paper, or that read other outputs too, or none',
  ['substituted', 'chained', 'none'],
);
const order: Option<Ordering> = {
  ...contest(
    'order',
    'the order of the variables: the narrower of the two others, by maximum cardinality search as in the paper, or by FORCE',
    ['auto', 'cardinality', 'force'],
  ),
  tries: () => ['cardinality', 'force'],
};
const treewidth = integer('treewidth', 'planning ends with the first tree that is no wider', {
  default: 200,
  min: 0,
  max: 2 ** 31,
});
const planning = integer('planning', 'the steps after which planning settles for its narrowest tree', {
  default: 20_000_000,
  min: 0,
  max: 2 ** 50,
});

type Planner = (specification: Specification, options: Options) => { tree: GradedTree; metrics?: Metrics };

const planByDecomposition: Planner = (specification, options) => {
  const { tree, width, steps } = plan(specification, {
    width: treewidth.of(options),
    steps: planning.of(options),
  });
  return { tree, metrics: { treewidth: width, planningSteps: steps } };
};

function synthesisVariant(
  variant: Omit<Variant, 'prepare'>,
  create: (variables: number, options: KernelOptions) => Representation,
  planner: Planner,
): Variant<Specification, Realizable> {
  return {
    ...variant,
    prepare(specification, options, { maxNodes }) {
      const diagrams = create(specification.cnf.variables, { maxNodes });
      return (probe) => {
        probe.phase('planning');
        const { tree, metrics } = planner(specification, options);
        diagrams.clear();
        const { realizability, realizableInputs, functions } = execute(
          specification,
          tree,
          diagrams,
          skolem.of(options),
          probe,
        );
        const hasFunctions = skolem.of(options) !== 'none' && realizability !== 'nullary';
        let file: Json | undefined;
        return {
          answer: { realizability, realizableInputs: String(realizableInputs) },
          // The file is written on first access, which is after the clock has stopped and before any repeat.
          get witness() {
            if (!hasFunctions) return undefined;
            file ??= {
              extension: '.aag',
              text: writeAiger(skolemCircuit(specification, functions, diagrams)),
            };
            return { file };
          },
          metrics: () => ({
            ...metrics,
            finalNodes: diagrams.size(functions.values()),
            ...diagrams.counters(),
          }),
        };
      };
    },
  };
}

export const synthesize: Task<Qbf, Specification, Realizable> = {
  name: 'synthesize',
  summary: 'find the inputs for which a specification can be met, and Skolem functions that meet it',
  size: { metric: 'peakNodes', also: 'peakBytes' },
  fields: {
    realizability: '`full`, `partial` or `nullary`',
    realizableInputs: 'the inputs for which some output meets the specification',
  },
  witness: '`file` holds the Skolem functions as AIGER',
  accepts: ['qbf'],
  options: [skolem, order],
  impliedBy: skolem,
  variants: [
    synthesisVariant(
      { name: 'zsynth', summary: 'resolution on one ZBDD of all clauses' },
      clauseSets,
      (specification) => ({
        tree: monolithicTree(specification),
      }),
    ),
    synthesisVariant(
      { name: 'dpsynth', summary: 'BDDs along a graded project-join tree', options: [treewidth, planning] },
      modelSets,
      planByDecomposition,
    ),
    synthesisVariant(
      { name: 'dpzynth', summary: 'ZBDDs of clauses along the same tree', options: [treewidth, planning] },
      clauseSets,
      planByDecomposition,
    ),
  ],
  metrics: [finalNodes, peakNodes],
  advice: { favourites: { size: ['dpsynth'], time: ['dpsynth'] } },
  otherMetrics: [
    { name: 'treewidth', label: 'width of the tree', unit: 'count', tracked: true },
    { name: 'planningSteps', label: 'steps of planning', unit: 'count', tracked: true },
    { name: 'planningSeconds', label: 'time to plan', unit: 'seconds' },
    { name: 'realizabilitySeconds', label: 'time to decide realizability', unit: 'seconds' },
    { name: 'witnessSeconds', label: 'time to substitute', unit: 'seconds' },
    { name: 'countSeconds', label: 'time to count', unit: 'seconds' },
  ],
  validate(problem) {
    const { prefix } = problem();
    if (prefix.slice(1).some(({ quantifier }) => quantifier === 'forall'))
      throw new InputError(
        'task synthesize takes universal inputs and then existential outputs, but here an existential or free variable comes before a universal',
      );
  },
  toInput: (specification, options) => createSpecification(specification, order.of(options)),
  check(specification, { answer, witness }, options) {
    const functions = readFunctions(witness);
    if (functions === undefined) {
      if (answer.realizability !== 'nullary')
        return skolem.of(options) === 'none'
          ? { check: 'unchecked' }
          : { check: 'wrong', message: 'it gave no functions' };
      return hasModel(specification)
        ? { check: 'wrong', message: 'a SAT call finds a realizable input' }
        : verdictAgainst(answer, { realizableInputs: '0' }, 'a SAT call');
    }
    const proved = answerProvedBy(functions, specification);
    if (typeof proved === 'string') return { check: 'wrong', message: proved };
    const verdict = verdictAgainst(answer, proved, 'SAT calls on the Skolem functions');
    return verdict.check === 'wrong' || 'realizableInputs' in proved ? verdict : { check: 'unchecked' };
  },
  describe: ({ realizability, realizableInputs }) =>
    realizability === 'nullary'
      ? 'no input is realizable'
      : `${realizability === 'full' ? 'fully' : 'partially'} realizable, on ${abbreviate(realizableInputs)} input${realizableInputs === '1' ? '' : 's'}`,
};
