/** Translates a problem into another type with the same answer, for formats that cannot hold the original. */
import {
  type Circuit,
  CircuitBuilder,
  FALSE,
  not,
  type Signal,
  TRUE,
} from '../../../variants/problems/circuit.ts';
import { toClausalQbf } from '../../../variants/problems/circuits/tseitin.ts';
import type { Cnf } from '../../../variants/problems/cnf.ts';
import type { HornProgram } from '../../../variants/problems/horn-program.ts';
import type { Expression, IntegerFunction } from '../../../variants/problems/integer-function.ts';
import { wordCode, type WordList } from '../../../variants/problems/word-list.ts';

/** The inputs determine the variable of each gate, so the number of models is preserved. */
export const circuitAsCnf = (matrix: Circuit): Cnf | undefined =>
  matrix.outputs.length === 1 ? toClausalQbf({ type: 'qbf', prefix: [], matrix }).matrix : undefined;

/** The CNF is unsatisfiable if and only if the query follows. */
export const hornAsCnf = ({ atoms, rules, query }: HornProgram): Cnf => ({
  type: 'cnf',
  variables: atoms,
  clauses: [
    ...rules.map(({ head, body }) => [head, ...body.map((atom) => -atom)]),
    query.map((atom) => -atom),
  ],
});

/** Builds a circuit with the inputs `x1` to `xN`, and the output `f`. */
function buildFunction(
  variables: number,
  build: (circuit: CircuitBuilder, inputs: Signal[]) => Signal,
): Circuit {
  const circuit = new CircuitBuilder();
  const inputs = Array.from({ length: variables }, (_, at) => circuit.input(`x${at + 1}`));
  circuit.output('f', build(circuit, inputs));
  return circuit.build();
}

export const cnfAsCircuit = ({ variables, clauses, xors = [] }: Cnf): Circuit =>
  buildFunction(variables, (circuit, inputs) => {
    const signalOf = (literal: number) => (literal > 0 ? inputs[literal - 1] : not(inputs[-literal - 1]));
    return circuit.and([
      ...clauses.map((clause) => circuit.or(clause.map(signalOf))),
      ...xors.map((xor) => circuit.xor(xor.map(signalOf))),
    ]);
  });

/** Words that have the same character at a position share the gate for it. */
export function wordsAsCircuit(list: WordList): Circuit {
  const { variables, onesOf } = wordCode(list);
  const positions = list.words.reduce((most, word) => Math.max(most, Array.from(word).length), 0);
  const width = variables / positions;
  return buildFunction(variables, (circuit, inputs) => {
    const codes = new Map<string, Signal>();
    function codeAt(start: number, ones: readonly number[]): Signal {
      const own = ones.filter((variable) => variable > start && variable <= start + width);
      const key = [start, ...own].join();
      const code =
        codes.get(key) ??
        circuit.and(
          inputs
            .slice(start, start + width)
            .map((input, at) => (own.includes(start + at + 1) ? input : not(input))),
        );
      codes.set(key, code);
      return code;
    }
    const any = circuit.or(
      list.words
        .map(onesOf)
        .map((ones) => circuit.and(Array.from({ length: positions }, (_, at) => codeAt(at * width, ones)))),
    );
    return list.complemented === true ? not(any) : any;
  });
}

/**
 * Supports only sums and products of unsigned words and natural numbers. The first output is the least
 * significant bit.
 */
export function functionAsCircuit({ inputs, value }: IntegerFunction): Circuit | undefined {
  const circuit = new CircuitBuilder();
  const signals = inputs.map((name) => circuit.input(name));

  function sum(left: readonly Signal[], right: readonly Signal[]): Signal[] {
    let carry = FALSE;
    const bits = Array.from({ length: Math.max(left.length, right.length) }, (_, at) => {
      const [a, b] = [left.at(at) ?? FALSE, right.at(at) ?? FALSE];
      const half = circuit.xor([a, b]);
      const bit = circuit.xor([half, carry]);
      carry = circuit.or([circuit.and([a, b]), circuit.and([half, carry])]);
      return bit;
    });
    return carry === FALSE ? bits : [...bits, carry];
  }

  const product = (left: readonly Signal[], right: readonly Signal[]) =>
    right.reduce<Signal[]>(
      (total, factor, at) => [
        ...total.slice(0, at),
        ...sum(
          total.slice(at),
          left.map((bit) => circuit.and([bit, factor])),
        ),
      ],
      [],
    );

  function buildBits(term: Expression): Signal[] | undefined {
    if (term.type === 'constant' && term.value >= 0n)
      return Array.from(term.value.toString(2), (digit) => (digit === '1' ? TRUE : FALSE)).reverse();
    if (term.type === 'word' && term.word.system === 'unsigned')
      return term.word.bits.map((bit) => signals[bit]);
    if (term.type !== 'apply' || (term.operator !== '+' && term.operator !== '*')) return undefined;
    const [left, right] = [buildBits(term.left), buildBits(term.right)];
    return left && right && (term.operator === '+' ? sum : product)(left, right);
  }

  const bits = buildBits(value);
  bits?.forEach((bit, at) => {
    circuit.output(`out${at}`, bit);
  });
  return bits && circuit.build();
}
