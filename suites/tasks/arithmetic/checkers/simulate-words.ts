/**
 * Evaluates circuits and expressions on one assignment at a time, without diagrams or the variants'
 * arithmetic.
 */
import { type Circuit, isNegated, type Signal, sourceOf } from '../../../../variants/problems/circuit.ts';
import type { Expression, OperatorName, Word } from '../../../../variants/problems/integer-function.ts';

/**
 * The number of gates or terms evaluated before the check gives up, which takes about a tenth of a second.
 */
export const BUDGET = 6e6;
/** The cost of reading one bit of a word, in gates. */
const BIT_COST = 3;

export function simulateOutputs(
  { inputs, gates, outputs }: Circuit,
  assignment: readonly boolean[],
): boolean[] {
  const values = [false, ...assignment.slice(0, inputs.length)];
  const on = (signal: Signal) => values[sourceOf(signal)] !== isNegated(signal);
  for (const { type, operands } of gates) {
    if (type === 'and') values.push(operands.every(on));
    else if (type === 'or') values.push(operands.some(on));
    else if (type === 'ite') values.push(on(operands[on(operands[0]) ? 1 : 2]));
    else values.push(operands.reduce((parity, operand) => parity !== on(operand), false));
  }
  return outputs.map(({ signal }) => on(signal));
}

export function decodeWord(
  { system, bits }: Pick<Word, 'system' | 'bits'>,
  pins: readonly boolean[],
): bigint {
  const plain = bits.reduceRight((sum, bit) => 2n * sum + (pins[bit] ? 1n : 0n), 0n);
  if (system === 'unsigned' || !pins[bits[bits.length - 1]]) return plain;
  const all = 1n << BigInt(bits.length);
  return {
    'twos-complement': plain - all,
    'ones-complement': plain - all + 1n,
    'sign-magnitude': all / 2n - plain,
  }[system];
}

function quotient(x: bigint, y: bigint): bigint {
  if (y === 0n) return 0n;
  return x % y >= 0n ? x / y : x / y + (y > 0n ? -1n : 1n);
}

const MEANINGS: Record<OperatorName, (x: bigint, y: bigint) => bigint | boolean> = {
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
  '/': quotient,
  '%': (x, y) => x - y * quotient(x, y),
  min: (x, y) => (x > y ? y : x),
  max: (x, y) => (x > y ? x : y),
  '<': (x, y) => x < y,
  '<=': (x, y) => x <= y,
  '=': (x, y) => x === y,
  '!=': (x, y) => x !== y,
  '&': (x, y) => x & y,
  '|': (x, y) => x | y,
  '^': (x, y) => x ^ y,
  '&&': (x, y) => x !== 0n && y !== 0n,
  '||': (x, y) => x !== 0n || y !== 0n,
};

/** Returns an evaluator of expressions for one assignment of the inputs. */
export function createInterpreter(assignment: readonly boolean[]): (term: Expression) => bigint {
  const known = new Map<Expression, bigint>();
  return function valueOf(term): bigint {
    if (term.type === 'constant') return term.value;
    if (term.type === 'choice') return valueOf(valueOf(term.condition) === 0n ? term.otherwise : term.then);
    const value =
      known.get(term) ??
      (term.type === 'word'
        ? decodeWord(term.word, assignment)
        : BigInt(MEANINGS[term.operator](valueOf(term.left), valueOf(term.right))));
    known.set(term, value);
    return value;
  };
}

/** Returns an upper bound on the cost of one assignment, in the units of the budget. */
export function estimateCost(circuit: Circuit | undefined, expressions: readonly Expression[]): number {
  const terms = new Set(expressions);
  let bits = circuit?.outputs.length ?? 0;
  for (const term of terms) {
    if (term.type === 'word') bits += term.word.bits.length;
    else if (term.type === 'apply') terms.add(term.left).add(term.right);
    else if (term.type === 'choice') terms.add(term.condition).add(term.then).add(term.otherwise);
  }
  return 1 + (circuit?.gates.length ?? 0) + terms.size + BIT_COST * bits;
}

export function* allAssignments(inputs: number): Generator<boolean[], void> {
  const assignment = new Array<boolean>(inputs).fill(false);
  for (let zero = 0; zero >= 0;) {
    yield assignment;
    zero = assignment.indexOf(false);
    if (zero >= 0) assignment.fill(false, 0, zero)[zero] = true;
  }
}
