/**
 * Task `verify`: decide whether a circuit computes what its specification states. A variant that says no
 * must give a counterexample.
 */
import { createObligation, type Obligation } from '../../../variants/algorithms/verification/obligation.ts';
import type { Circuit } from '../../../variants/problems/circuit.ts';
import type { Design } from '../../../variants/problems/design.ts';
import { MissingOptionError } from '../../core/input-error.ts';
import { finalNodes, peakNodes } from '../../core/metrics.ts';
import { contest, type Options } from '../../core/options.ts';
import type { Task } from '../../core/task.ts';
import { readSpecification } from '../../formats/circuits/specification.ts';
import { Source } from '../../formats/io/source.ts';
import { judgeCounterexample, judgeEquivalence } from './checkers/simulate-design.ts';
import { OWN_SPECIFICATION, spec } from './spec-option.ts';
import { type Equivalent, readCounterexampleText, verifyVariants } from './verify-variants.ts';

const order = contest(
  'order',
  'the variable order: from the specification, or as the circuit declares its inputs',
  ['specification', 'input'],
);

function loadDesign(problem: Circuit | Design, options: Options): Design {
  const path = spec.of(options);
  if (path === OWN_SPECIFICATION) {
    if (problem.type === 'design') return problem;
    throw new MissingOptionError('task verify needs a specification of the circuit: give --set spec=FILE');
  }
  const design = problem.type === 'design' ? problem : { type: 'design' as const, circuit: problem };
  return { ...design, specification: readSpecification(Source.read(path), design.circuit) };
}

export const verify: Task<Circuit | Design, Obligation, Equivalent> = {
  name: 'verify',
  summary: 'prove that a circuit computes what a word-level specification states, or give a counterexample',
  size: { metric: 'peakNodes', also: 'peakBytes' },
  fields: { equivalent: 'whether the circuit meets its specification' },
  witness:
    "`counterexample` has a sentence as `text`, the words as `inputs`, the circuit's inputs in their order as `bits`, and `output`, `is` and `shouldBe`",
  accepts: ['circuit', 'design'],
  options: [spec, order],
  impliedBy: spec,
  variants: verifyVariants,
  metrics: [
    { name: 'circuitNodes', label: 'nodes of the circuit', unit: 'count', tracked: true },
    finalNodes,
    peakNodes,
  ],
  otherMetrics: [
    { name: 'partsSeconds', label: 'time to prove the parts', unit: 'seconds' },
    { name: 'circuitSeconds', label: 'time to build the circuit', unit: 'seconds' },
    { name: 'specificationSeconds', label: 'time to build the specification', unit: 'seconds' },
    { name: 'proofSeconds', label: 'time to compare', unit: 'seconds' },
  ],
  validate(problem, options) {
    loadDesign(problem(), options);
  },
  toInput: (problem, options) => createObligation(loadDesign(problem, options), order.of(options)),
  check(problem, { answer, witness }, options) {
    const design = loadDesign(problem, options);
    return answer.equivalent ? judgeEquivalence(design) : judgeCounterexample(design, witness);
  },
  describe: ({ equivalent }, witness) =>
    equivalent
      ? 'the circuit meets its specification'
      : `it fails at ${readCounterexampleText(witness) ?? 'some input'}`,
};
