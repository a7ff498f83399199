/**
 * Word-level verification (Lai, Pedram and Vrudhula, "Edge-Valued Binary-Decision Diagrams", section 3).
 * The circuit's outputs are built as Boolean functions and read as numbers, the specification is built as
 * arithmetic, and the two are equal if they are the same diagram.
 */
import type { Diagrams } from '../../diagrams/arithmetic/diagrams.ts';
import { createEvaluator } from '../../diagrams/arithmetic/expression.ts';
import { buildOutputs } from '../../diagrams/arithmetic/gates.ts';
import { areEqual, type Diagram } from '../../diagrams/arithmetic/graph.ts';
import { bitsOfValue, valueOfBits } from '../../diagrams/arithmetic/words.ts';
import type { Probe } from '../../kernel/probe.ts';
import type { NumberSystem, Word } from '../../problems/integer-function.ts';
import type { Program } from '../../problems/program/program.ts';
import { firstDifference, moveInto, valueOn } from './assignments.ts';
import { outputsFromParts } from './from-parts.ts';
import type { Obligation } from './obligation.ts';
import {
  atomic,
  type Bits,
  type Cofactor,
  createForms,
  diagramsIn,
  negate,
  type Scalar,
  structuredAlgebra,
} from './structured.ts';

export interface Method {
  readonly diagrams: Diagrams;
  /** If this is set, conditionals keep their structure. Otherwise each word is one diagram. */
  readonly cofactor?: Cofactor;
  /**
   * Compares in the reverse direction: the specification is turned into bits, and those are compared with
   * the circuit's.
   */
  readonly synthesizes?: boolean;
  /** Builds a design from the gates of its parts, not from their specifications. */
  readonly flattens?: boolean;
  /** Overrides how the outputs of gates are built. */
  readonly buildOutputs?: (program: Program) => Diagram[];
}

export interface Counterexample {
  /** The value of each input of the circuit. */
  readonly inputs: readonly boolean[];
  readonly output: Word;
  readonly is: bigint;
  readonly shouldBe: bigint;
}

export interface Proof {
  readonly counterexample?: Counterexample;
  /** The diagrams of the circuit's outputs and of the specification. */
  readonly circuit: readonly Diagram[];
  readonly specification: readonly Diagram[];
}

type Difference = Pick<Counterexample, 'is' | 'shouldBe'> & { readonly assignment: Uint8Array };

function specify({ design, variableOf }: Obligation, { diagrams, cofactor }: Method): Scalar[] {
  const valueOf = ({ system, bits }: Word) =>
    valueOfBits(
      diagrams,
      system,
      bits.map((input) => diagrams.variable(variableOf[input])),
    );
  const values = design.specification.outputs.map(({ value }) => value);
  return cofactor === undefined
    ? values.map(createEvaluator(diagrams, valueOf)).map(atomic)
    : values.map(createEvaluator(structuredAlgebra(diagrams), (word) => atomic(valueOf(word))));
}

/**
 * A number system with two zeros does not determine the bits of a value, so for those the result is always
 * false.
 */
function synthesisGives(
  diagrams: Diagrams,
  value: Diagram,
  system: NumberSystem,
  bits: readonly Diagram[],
): boolean {
  if (system !== 'unsigned' && system !== 'twos-complement') return false;
  const { min, max } = diagrams.summary(value);
  const wrap = (end: bigint) =>
    system === 'unsigned' ? BigInt.asUintN(bits.length, end) : BigInt.asIntN(bits.length, end);
  return (
    wrap(min) === min &&
    wrap(max) === max &&
    bitsOfValue(diagrams, value, bits.length).every((bit, at) => areEqual(bit, bits[at]))
  );
}

/** `held` lists the diagrams that must survive any collection during the comparison. */
function compareWord(
  method: Method,
  system: NumberSystem,
  specified: Scalar,
  built: readonly Diagram[],
  held: readonly Diagram[],
): Difference | undefined {
  const { diagrams, cofactor } = method;
  const forms = cofactor && createForms(diagrams, cofactor);
  const reduced = forms?.reduce(specified) ?? specified;
  const converted: Bits = forms?.convert(reduced, built) ?? { type: 'vector', elements: built };

  function compare(wanted: Scalar, found: Bits): Difference | undefined {
    if (wanted.type === 'atomic' && found.type === 'vector') {
      if (method.synthesizes === true && synthesisGives(diagrams, wanted.diagram, system, found.elements))
        return undefined;
      const value = valueOfBits(diagrams, system, found.elements, (live) => {
        diagrams.collectGarbage(() => [...held, ...diagramsIn(reduced), ...diagramsIn(converted), ...live()]);
      });
      if (areEqual(value, wanted.diagram)) return undefined;
      const assignment = firstDifference(diagrams, value, wanted.diagram);
      return {
        assignment,
        is: valueOn(diagrams, value, assignment),
        shouldBe: valueOn(diagrams, wanted.diagram, assignment),
      };
    }
    if (wanted.type !== 'conditional' || found.type !== 'conditional')
      throw new Error('the two forms differ');
    const inThen = compare(wanted.then, found.then);
    const difference = inThen ?? compare(wanted.otherwise, found.otherwise);
    if (difference !== undefined) {
      moveInto(
        diagrams,
        inThen ? wanted.condition : negate(diagrams, wanted.condition),
        difference.assignment,
      );
    }
    return difference;
  }

  return compare(reduced, converted);
}

function buildDesignOutputs(
  { design, parts, program, variableOf }: Obligation,
  method: Method,
  probe?: Probe,
): Diagram[] {
  const hierarchy = method.flattens === true ? undefined : design.hierarchy;
  if (hierarchy !== undefined) probe?.phase('parts');
  // A faulty part may still be right on all inputs that the design gives it, so in that case the gates
  // decide.
  const partsHold =
    hierarchy !== undefined && parts.every((part) => prove(part, method).counterexample === undefined);
  probe?.phase('circuit');
  if (partsHold) return outputsFromParts(hierarchy, variableOf, method.diagrams);
  return method.buildOutputs?.(program) ?? buildOutputs(program, method.diagrams);
}

export function prove(obligation: Obligation, method: Method, probe?: Probe): Proof {
  const circuit = buildDesignOutputs(obligation, method, probe);
  probe?.phase('specification');
  const specified = specify(obligation, method);
  const specification = specified.flatMap(diagramsIn);
  const held = [...circuit, ...specification];
  probe?.phase('proof');
  for (const [at, output] of obligation.design.specification.outputs.entries()) {
    const difference = compareWord(
      method,
      output.system,
      specified[at],
      output.bits.map((bit) => circuit[bit]),
      held,
    );
    if (difference === undefined) continue;
    const { assignment, is, shouldBe } = difference;
    const inputs = obligation.variableOf.map(
      (variable) => assignment[method.diagrams.graph.levelOf(variable)] === 1,
    );
    return { circuit, specification, counterexample: { inputs, output, is, shouldBe } };
  }
  return { circuit, specification };
}
