/** The variants of `verify`, and the description of a counterexample. */
import { z } from 'zod';
import type { Obligation } from '../../../variants/algorithms/verification/obligation.ts';
import { type Counterexample, type Method, prove } from '../../../variants/algorithms/verification/prove.ts';
import {
  createEdgeValued,
  type EdgeValued,
} from '../../../variants/diagrams/arithmetic/edge-valued/algebra.ts';
import type { Shape } from '../../../variants/diagrams/arithmetic/graph.ts';
import { createMultiTerminal } from '../../../variants/diagrams/arithmetic/multi-terminal.ts';
import { createForest } from '../../../variants/diagrams/boolean/forest.ts';
import { fbdd } from '../../../variants/diagrams/boolean/kinds/fbdd.ts';
import { execute } from '../../../variants/diagrams/execute.ts';
import type { Specification } from '../../../variants/problems/design.ts';
import type { Metrics } from '../../core/metrics.ts';
import { choice, type Option, type Options } from '../../core/options.ts';
import type { Json, Variant } from '../../core/task.ts';
import { decodeWord } from './checkers/simulate-words.ts';
import { disabledShortcuts, without } from './shortcuts-option.ts';

export type Equivalent = { readonly equivalent: boolean };

const SHOWN_WORDS = 16;

const compare = choice(
  'compare',
  "the circuit's bits summed into words, or the specification synthesized into bits",
  ['words', 'bits'],
);
const parts = choice('parts', 'how the parts of a generated design are represented', [
  'specifications',
  'gates',
]);
const gates = choice('gates', 'the gates are built as EVBDDs, or as OBDDs that are then converted', [
  'evbdd',
  'obdd',
]);
const cofactor = choice(
  'cofactor',
  'what a branch is where it is not taken: its nearest value, or 0 as in the paper',
  ['nearest', 'zero'],
);

/** If there are many input words, the sentence names only those that are not 0. */
function describeCounterexample(
  { inputs, output, is, shouldBe }: Counterexample,
  specification: Specification,
): Json {
  const words = specification.inputs.map((word) => [word.name, String(decodeWord(word, inputs))] as const);
  const shown = words.length > SHOWN_WORDS ? words.filter(([, value]) => value !== '0') : words;
  const settings = [
    ...shown.map(([name, value]) => `${name} = ${value}`),
    ...(shown.length < words.length ? ['all other inputs 0'] : []),
  ];
  return {
    text: `${settings.join(', ') || 'every input'}: ${output.name} is ${is}, should be ${shouldBe}`,
    inputs: Object.fromEntries(words),
    bits: inputs.map(Number).join(''),
    output: output.name,
    is: String(is),
    shouldBe: String(shouldBe),
  };
}

const sentenceSchema = z.object({ counterexample: z.object({ text: z.string() }) });

export const readCounterexampleText = (witness: Json | undefined): string | undefined =>
  sentenceSchema.safeParse(witness).data?.counterexample.text;

/** `counters` overrides some of the counters of the diagrams. */
type Prover = Method & { readonly counters?: () => Metrics };

function variant(
  name: string,
  summary: string,
  options: readonly Option[],
  create: (shape: Shape, options: Options) => Prover,
): Variant<Obligation, Equivalent> {
  return {
    name,
    summary,
    options: [compare, parts, ...options],
    prepare(obligation, given, { maxNodes }) {
      const method = {
        ...create({ variables: obligation.variables, maxNodes }, given),
        synthesizes: compare.of(given) === 'bits',
        flattens: parts.of(given) === 'gates',
      };
      const { diagrams } = method;
      return (probe) => {
        diagrams.clear();
        const { counterexample, circuit, specification } = prove(obligation, method, probe);
        return {
          answer: { equivalent: counterexample === undefined },
          witness: counterexample && {
            counterexample: describeCounterexample(counterexample, obligation.design.specification),
          },
          metrics: () => ({
            finalNodes: diagrams.size(specification),
            circuitNodes: diagrams.size(circuit),
            ...diagrams.counters(),
            ...method.counters?.(),
          }),
        };
      };
    },
  };
}

function edgeValued(shape: Shape, options: Options): Prover & { readonly diagrams: EdgeValued } {
  const diagrams = createEdgeValued({ ...shape, without: disabledShortcuts(options) });
  if (gates.of(options) === 'evbdd') return { diagrams };
  const obdds = createForest(fbdd, shape.variables, shape);
  const inBoth = (counter: 'peakNodes' | 'peakBytes' | 'createdNodes' | 'cacheMisses') =>
    diagrams.counters()[counter] + obdds.counters()[counter];
  return {
    diagrams,
    buildOutputs(program) {
      obdds.clear();
      return diagrams.fromObdds(obdds, execute(program, obdds));
    },
    counters: () => ({
      peakNodes: inBoth('peakNodes'),
      peakBytes: inBoth('peakBytes'),
      createdNodes: inBoth('createdNodes'),
      cacheMisses: inBoth('cacheMisses'),
    }),
  };
}

export const verifyVariants = [
  variant('evbdd', 'each word of the specification as one edge-valued BDD', [without, gates], edgeValued),
  variant(
    'sevbdd',
    'structured EVBDDs: conditionals stay apart, and the circuit is put into their form',
    [without, gates, cofactor],
    (shape, options) => {
      const prover = edgeValued(shape, options);
      return {
        ...prover,
        cofactor: cofactor.of(options) === 'zero' ? prover.diagrams.mask : prover.diagrams.constrain,
      };
    },
  ),
  variant('mtbdd', 'each word of the specification as one multi-terminal BDD', [], (shape) => ({
    diagrams: createMultiTerminal(shape),
  })),
];
