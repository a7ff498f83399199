/**
 * Asks whether an N-bit counter gets from zero to all ones, by iterative squaring. A path has a midpoint
 * such that either half, as the universal player chooses, is a path of half the length. So N levels span
 * 2^N steps.
 */
import { equalIf } from '../../../variants/algorithms/qbf/constraints.ts';
import {
  CircuitBuilder,
  FALSE,
  not,
  type Signal,
  sourceOf,
  TRUE,
} from '../../../variants/problems/circuit.ts';
import { toClausalQbf } from '../../../variants/problems/circuits/tseitin.ts';
import { type Block, createQbf, exists, forall } from '../../../variants/problems/qbf.ts';
import { choice, type Options } from '../../core/options.ts';
import { CLOSED_FORM, type Generator, powerOfTwo, range } from '../family.ts';

const steps = choice('steps', 'whether the counter may take 2^N steps, or half as many', ['enough', 'half']);

const countLevels = (bits: number, options: Options) => (steps.of(options) === 'enough' ? bits : bits - 1);

export const counterQbf: Generator = {
  options: [steps],
  problem(bits, options) {
    const circuit = new CircuitBuilder();
    const word = (name: string) => range(bits).map((bit) => circuit.input(`${name}_${bit}`));
    const levels = range(countLevels(bits, options)).map((level) => ({
      middle: word(`middle${level}`),
      isFirstHalf: circuit.input(`first${level}`),
      half: { from: word(`from${level}`), to: word(`to${level}`) },
    }));
    const carries = word('carry');

    const blocks: Block[] = [];
    const constraints: Signal[] = [];
    const copy = (when: Signal, target: readonly Signal[], source: readonly Signal[]) =>
      constraints.push(...target.map((signal, bit) => equalIf(circuit, [when], signal, source[bit])));
    let path = { from: range(bits).map(() => FALSE), to: range(bits).map(() => TRUE) };
    for (const { middle, isFirstHalf, half } of levels) {
      const ends = [...half.from, ...half.to];
      blocks.push(exists(middle.map(sourceOf)), forall([sourceOf(isFirstHalf)]), exists(ends.map(sourceOf)));
      copy(isFirstHalf, ends, [...path.from, ...middle]);
      copy(not(isFirstHalf), ends, [...middle, ...path.to]);
      path = half;
    }
    // One step adds the first carry to the counter. That carry is unconstrained.
    carries.forEach((carry, bit) => {
      copy(carry, [path.to[bit]], [not(path.from[bit])]);
      copy(not(carry), [path.to[bit]], [path.from[bit]]);
      if (bit + 1 === bits) return;
      copy(carry, [carries[bit + 1]], [path.from[bit]]);
      copy(not(carry), [carries[bit + 1]], [FALSE]);
    });
    circuit.output('matrix', circuit.and(constraints));
    return toClausalQbf(createQbf([...blocks, exists(carries.map(sourceOf))], circuit.build()));
  },
  answer: (bits, options) => ({ valid: powerOfTwo(countLevels(bits, options)) >= powerOfTwo(bits) - 1n }),
  knownBy: CLOSED_FORM,
};
