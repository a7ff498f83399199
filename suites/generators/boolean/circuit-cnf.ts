/**
 * Circuits as CNFs, by Tseitin's encoding: a variable for each input and gate, and clauses that tie a gate
 * to its operands. No output is constrained, so each assignment to the inputs has exactly one model.
 */
import { type Circuit, type Gate, isNegated, sourceOf } from '../../../variants/problems/circuit.ts';
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { CLOSED_FORM, counts, type Family, powerOfTwo } from '../family.ts';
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

/** Creates the CNF family for a family of circuits on two N-bit words. */
function cnfFamily({ name, sizes, tasks }: Family): Family {
  return {
    name: `${name}-cnf`,
    summary: `the gates of ${name}:N as clauses, with a variable for each`,
    sizes,
    tasks: {
      compile: {
        problem: (bits) => tseitin(tasks.compile.problem(bits, {}) as Circuit),
        answer: (bits) => counts([powerOfTwo(2 * bits)]),
        knownBy: CLOSED_FORM,
      },
    },
  };
}

export const circuitCnfs: readonly Family[] = [adder, comparator, multiplier].map(cnfFamily);
