/** Task `encode`: build one integer function of bits, and find its least value, its greatest, and their sum. */
import type { Encoding } from '../../../variants/diagrams/arithmetic/algebra.ts';
import { createBddForest } from '../../../variants/diagrams/arithmetic/bdd-forest.ts';
import type { Diagrams } from '../../../variants/diagrams/arithmetic/diagrams.ts';
import { createEdgeValued } from '../../../variants/diagrams/arithmetic/edge-valued/algebra.ts';
import { createEvaluator } from '../../../variants/diagrams/arithmetic/expression.ts';
import { buildOutputs } from '../../../variants/diagrams/arithmetic/gates.ts';
import type { Shape } from '../../../variants/diagrams/arithmetic/graph.ts';
import { createMultiTerminal } from '../../../variants/diagrams/arithmetic/multi-terminal.ts';
import { valueOfBits } from '../../../variants/diagrams/arithmetic/words.ts';
import type { Circuit } from '../../../variants/problems/circuit.ts';
import type { Expression, IntegerFunction } from '../../../variants/problems/integer-function.ts';
import { buildCircuitProgram } from '../../../variants/problems/program/from-circuit.ts';
import type { Program } from '../../../variants/problems/program/program.ts';
import { finalNodes, peakNodes } from '../../core/metrics.ts';
import { integer, type Option, type Options } from '../../core/options.ts';
import type { Outcome, Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { picture, withPicture } from '../picture-option.ts';
import { abbreviate } from '../wording.ts';
import {
  allAssignments,
  BUDGET,
  createInterpreter,
  decodeWord,
  estimateCost,
  simulateOutputs,
} from './checkers/simulate-words.ts';
import { disabledShortcuts, without } from './shortcuts-option.ts';

type Values = { readonly min: string; readonly max: string; readonly sum: string };

interface Job {
  readonly inputs: readonly string[];
  readonly definition: Program | Expression;
  readonly draws: boolean;
}

type Encoder<F> = Encoding<F> & { readonly buildOutputs: (program: Program) => F[] };

const digit = integer('digit', 'how many neighbouring inputs make one multiway variable', {
  default: 2,
  min: 1,
  max: 8,
});

const withGates = (diagrams: Diagrams) => ({
  ...diagrams,
  buildOutputs: (program: Program) => buildOutputs(program, diagrams),
});

function build<F>(encoder: Encoder<F>, definition: Job['definition']): F {
  if (!('type' in definition))
    return valueOfBits(encoder, 'unsigned', encoder.buildOutputs(definition), encoder.collectGarbage);
  return createEvaluator(encoder, ({ system, bits }) =>
    valueOfBits(
      encoder,
      system,
      bits.map((input) => encoder.variable(input + 1)),
    ),
  )(definition);
}

function variant<F>(
  name: string,
  summary: string,
  options: readonly Option[],
  create: (shape: Shape, options: Options) => Encoder<F>,
): Variant<Job, Values> {
  return {
    name,
    summary,
    options,
    prepare({ inputs, definition, draws }, given, { maxNodes }) {
      const encoder = create({ variables: inputs.length, maxNodes }, given);
      return (probe): Outcome<Values> => {
        probe.phase('build');
        encoder.clear();
        const f = build(encoder, definition);
        probe.phase('count');
        const { min, max, sum } = encoder.summary(f);
        const solved = {
          answer: { min: String(min), max: String(max), sum: String(sum) },
          metrics() {
            const [finalNodes, counters] = [encoder.size([f]), encoder.counters()];
            return { finalNodes, finalBytes: finalNodes * counters.bytesPerSlot, ...counters };
          },
        };
        if (!draws) return solved;
        const extent = { nodes: encoder.size([f]), levels: inputs.length };
        return withPicture(solved, extent, () => encoder.picture(f, inputs));
      };
    },
  };
}

function valuesByEnumeration(problem: Circuit | IntegerFunction): Values | undefined {
  const isCircuit = problem.type === 'circuit';
  const cost = isCircuit ? estimateCost(problem, []) : estimateCost(undefined, [problem.value]);
  if (2 ** problem.inputs.length * cost > BUDGET) return undefined;
  const word = { system: 'unsigned' as const, bits: isCircuit ? [...problem.outputs.keys()] : [] };
  const values = Array.from(allAssignments(problem.inputs.length), (assignment) =>
    isCircuit
      ? decodeWord(word, simulateOutputs(problem, assignment))
      : createInterpreter(assignment)(problem.value),
  );
  return {
    min: String(values.reduce((a, b) => (b < a ? b : a))),
    max: String(values.reduce((a, b) => (b > a ? b : a))),
    sum: String(values.reduce((a, b) => a + b)),
  };
}

export const encode: Task<Circuit | IntegerFunction, Job, Values> = {
  name: 'encode',
  summary:
    'build an integer function, such as the outputs of a circuit read as one number, and find its range and sum',
  size: { metric: 'finalNodes', also: 'finalBytes' },
  fields: { min: 'the least value', max: 'the greatest value', sum: 'the sum of the values over all inputs' },
  accepts: ['circuit', 'word-level function'],
  options: [picture],
  variants: [
    variant('mtbdd', 'multi-terminal BDD: a terminal for each value', [], (shape) =>
      withGates(createMultiTerminal(shape)),
    ),
    variant(
      'evbdd',
      'edge-valued BDD: the value is the sum along a path, and each low edge has 0',
      [without],
      (shape, options) => withGates(createEdgeValued({ ...shape, without: disabledShortcuts(options) })),
    ),
    variant('evplus-bdd', 'edge-valued BDD in which the lighter edge of each node has 0', [], (shape) =>
      withGates(createEdgeValued({ ...shape, normalization: 'lightest' })),
    ),
    variant('bdd-forest', 'for each value, the BDD of where the function takes it', [], createBddForest),
    variant('mtmdd', 'multi-terminal diagram with several inputs to a level', [digit], (shape, options) =>
      withGates(createMultiTerminal({ ...shape, digitBits: digit.of(options) })),
    ),
    variant('evmdd', 'edge-valued diagram with several inputs to a level', [digit], (shape, options) =>
      withGates(createEdgeValued({ ...shape, digitBits: digit.of(options) })),
    ),
  ],
  metrics: [finalNodes, peakNodes],
  otherMetrics: [
    { name: 'buildSeconds', label: 'time to build', unit: 'seconds' },
    { name: 'countSeconds', label: 'time to count', unit: 'seconds' },
  ],
  // A family rejects bad options only when it generates the problem.
  validate: (problem) => void problem(),
  toInput: (problem, options) => ({
    inputs: problem.inputs,
    definition: problem.type === 'circuit' ? buildCircuitProgram(problem) : problem.value,
    draws: picture.of(options) === 'yes',
  }),
  check(problem, { answer }) {
    const values = valuesByEnumeration(problem);
    return values === undefined
      ? { check: 'unchecked' }
      : verdictAgainst(answer, values, 'evaluating every assignment');
  },
  describe: ({ min, max, sum }) =>
    `values from ${abbreviate(min)} to ${abbreviate(max)}, with the sum ${abbreviate(sum)}`,
};
