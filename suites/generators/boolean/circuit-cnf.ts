/**
 * Circuits as CNFs, by Tseitin's encoding: a variable for each input and gate, and clauses that tie a gate
 * to its operands. No output is constrained, so each assignment to the inputs has exactly one model. For
 * `count`, each family has a question of its own.
 */
import { type Circuit, type Gate, isNegated, sourceOf } from '../../../variants/problems/circuit.ts';
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { createFraction, formatFraction, oneMinus } from '../../../variants/problems/fraction.ts';
import { CLOSED_FORM, counts, type Family, type Generator, powerOfTwo, range } from '../family.ts';
import { parityClauses } from '../sat/parity-clauses.ts';
import { adder } from './adder.ts';
import { comparator } from './comparator.ts';
import { multiplier } from './multiplier.ts';

function gateClauses(type: Gate['type'], gate: number, operands: readonly number[]): number[][] {
  if (type === 'xor') {
    const negations = operands.filter((operand) => operand < 0).length;
    return parityClauses([gate, ...operands.map(Math.abs)], negations % 2 === 1);
  }
  if (type === 'ite') {
    const [condition, then, otherwise] = operands;
    return [1, -1].flatMap((sign) => [
      [-condition, -sign * then, sign * gate],
      [condition, -sign * otherwise, sign * gate],
    ]);
  }
  const sign = type === 'and' ? 1 : -1;
  return [
    [sign * gate, ...operands.map((operand) => -sign * operand)],
    ...operands.map((operand) => [-sign * gate, sign * operand]),
  ];
}

export function tseitin({ inputs, gates }: Circuit): Cnf {
  const sources = inputs.length + gates.length;
  const readsConstant = gates.some(({ operands }) => operands.some((operand) => sourceOf(operand) === 0));
  /** If a gate reads the constant false, that gets a variable of its own. */
  const literalOf = (signal: number) => (sourceOf(signal) || sources + 1) * (isNegated(signal) ? -1 : 1);
  const clauses = gates.flatMap(({ type, operands }, at) =>
    gateClauses(type, inputs.length + 1 + at, operands.map(literalOf)),
  );
  return readsConstant
    ? { type: 'cnf', variables: sources + 1, clauses: [...clauses, [-sources - 1]] }
    : { type: 'cnf', variables: sources, clauses };
}

const circuitOf = ({ tasks }: Family, bits: number) => tasks.compile.problem(bits, {}) as Circuit;

/** Projected onto the outputs, the count is the number of values that the circuit can give. */
function imageCnf(circuit: Circuit): Cnf {
  const variables = new Set(circuit.outputs.map(({ signal }) => sourceOf(signal)).filter(Boolean));
  return { ...tseitin(circuit), projection: [...variables].sort((a, b) => a - b) };
}

const distinctSums: Generator = {
  problem: (bits) => imageCnf(circuitOf(adder, bits)),
  answer: (bits) => ({ count: String(powerOfTwo(bits + 1) - 1n) }),
  knownBy: CLOSED_FORM,
};

const MAX_MULTIPLIED_BITS = 12;

const distinctProducts: Generator = {
  problem: (bits) => imageCnf(circuitOf(multiplier, bits)),
  answer(bits) {
    if (bits > MAX_MULTIPLIED_BITS) return undefined;
    const isProduct = new Uint8Array(4 ** bits);
    for (let a = 0; a < 2 ** bits; a++) for (let b = 0; b <= a; b++) isProduct[a * b] = 1;
    return { count: String(isProduct.reduce((sum, flag) => sum + flag, 0)) };
  },
  knownBy: 'multiplying all pairs',
};

/** The probability that a is less than b, if each bit is 1 with probability 0.3. Two bits agree with 0.58. */
const chanceOfLess: Generator = {
  problem(bits) {
    const circuit = circuitOf(comparator, bits);
    const cnf = tseitin(circuit);
    const less = circuit.outputs[0].signal;
    const projection = range(2 * bits).map((at) => at + 1);
    const one = createFraction(3n, 10n);
    return {
      ...cnf,
      clauses: [...cnf.clauses, [isNegated(less) ? -sourceOf(less) : sourceOf(less)]],
      projection,
      weights: new Map(
        projection.flatMap((variable) => [
          [variable, one],
          [-variable, oneMinus(one)],
        ]),
      ),
    };
  },
  answer(bits) {
    const [all, equal] = [100n ** BigInt(bits), 58n ** BigInt(bits)];
    return { count: formatFraction(createFraction(all - equal, 2n * all)) };
  },
  knownBy: CLOSED_FORM,
};

/** Creates the CNF family for a family of circuits on two N-bit words. */
function cnfFamily(family: Family, count: Generator): Family {
  const { name, sizes } = family;
  return {
    name: `${name}-cnf`,
    summary: `the gates of ${name}:N as clauses, with a variable for each`,
    sizes,
    tasks: {
      compile: {
        problem: (bits) => tseitin(circuitOf(family, bits)),
        answer: (bits) => counts([powerOfTwo(2 * bits)]),
        knownBy: CLOSED_FORM,
      },
      count,
    },
  };
}

export const circuitCnfs: readonly Family[] = [
  cnfFamily(adder, distinctSums),
  cnfFamily(comparator, chanceOfLess),
  cnfFamily(multiplier, distinctProducts),
];
