/** Specifications that relate words of inputs to words of outputs. */
import { CircuitBuilder, FALSE, not, type Signal, sourceOf } from '../../../variants/problems/circuit.ts';
import { createQbf, exists, forall, type Qbf } from '../../../variants/problems/qbf.ts';
import { add } from '../boolean/arithmetic-parts.ts';
import { CLOSED_FORM, type Family, range } from '../family.ts';
import { fullyRealizable, type Realizable, specificationTasks } from './specification.ts';

type Word = readonly Signal[];

/**
 * Each word is given by its name and its width. `relate` receives the words in that order, and returns the
 * signals that must hold.
 */
function relation(
  inputs: Readonly<Record<string, number>>,
  outputs: Readonly<Record<string, number>>,
  relate: (circuit: CircuitBuilder, words: readonly Word[]) => Signal[],
): Qbf {
  const circuit = new CircuitBuilder();
  const [given, chosen] = [inputs, outputs].map((words) =>
    Object.entries(words).map(([name, bits]) => range(bits).map((bit) => circuit.input(`${name}${bit}`))),
  );
  circuit.output('matrix', circuit.and(relate(circuit, [...given, ...chosen])));
  return createQbf(
    [forall(given.flat().map(sourceOf)), exists(chosen.flat().map(sourceOf))],
    circuit.build(),
  );
}

const equalBits = (circuit: CircuitBuilder, left: Word, right: Word) =>
  left.map((signal, bit) => not(circuit.xor([signal, right[bit]])));

export const subtraction: Family = {
  name: 'subtraction',
  summary: 'the N-bit d for which d + b = a, modulo 2^N',
  sizes: { min: 1, max: 2000 },
  tasks: specificationTasks(
    (bits) =>
      relation({ a: bits, b: bits }, { d: bits }, (circuit, [a, b, d]) =>
        equalBits(circuit, a, add(circuit, d, b)),
      ),
    (bits) => fullyRealizable(2 * bits),
    CLOSED_FORM,
  ),
};

const MAX_LISTED = 24;

function buildFactorization(bits: number): Qbf {
  return relation({ n: bits }, { p: bits >> 1, q: (bits + 1) >> 1 }, (circuit, [n, p, q]) => {
    const product = q.map(() => FALSE);
    p.forEach((digit, shift) => {
      const row = q.map((other) => circuit.and([digit, other]));
      product.push(...add(circuit, product.splice(shift), row));
    });
    const isNotOne = ([lowest, ...rest]: Word) => circuit.or([not(lowest), ...rest]);
    return [...equalBits(circuit, n, product), isNotOne(p), isNotOne(q)];
  });
}

function countProducts(bits: number): Realizable | undefined {
  if (bits > MAX_LISTED) return undefined;
  const isProduct = new Uint8Array(2 ** bits);
  const [ps, qs] = [bits >> 1, (bits + 1) >> 1].map((length) =>
    range(2 ** length).filter((factor) => factor !== 1),
  );
  for (const p of ps) for (const q of qs) isProduct[p * q] = 1;
  return { inputs: bits, realizable: BigInt(isProduct.reduce((sum, flag) => sum + flag, 0)) };
}

export const factorization: Family = {
  name: 'factorization',
  summary: 'two factors of an N-bit number, each of half the bits and neither 1',
  sizes: { min: 2, max: 128 },
  tasks: specificationTasks(buildFactorization, countProducts, 'listing all products'),
};

/** After Pan and Vardi's family: two clauses for each distance and each bit, and no other variables. */
function shifter(controls: number): Qbf {
  const bits = 2 ** controls;
  const numbers = range(controls + 2 * bits).map((at) => at + 1);
  const [inputs, outputs] = [numbers.slice(0, -bits), numbers.slice(-bits)];
  const clauses = range(bits).flatMap((distance) => {
    const isOther = range(controls).map((at) => ((distance >> at) & 1 ? at + 1 : -at - 1));
    return inputs.slice(controls).flatMap((input, at) => {
      const output = outputs[(at + distance) % bits];
      return [
        [...isOther, input, -output],
        [...isOther, -input, output],
      ];
    });
  });
  return createQbf([forall(inputs), exists(outputs)], { type: 'cnf', variables: numbers.length, clauses });
}

export const qshifter: Family = {
  name: 'qshifter',
  summary: 'a barrel shifter of 2^N bits',
  sizes: { min: 1, max: 9 },
  tasks: specificationTasks(shifter, (controls) => fullyRealizable(controls + 2 ** controls), CLOSED_FORM),
};
