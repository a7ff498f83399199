/** Random small circuits and CNFs. */
import fc from 'fast-check';
import { CircuitBuilder } from '../../variants/problems/circuit.ts';

export const INPUTS = 7;

export const circuit = fc
  .array(
    fc.tuple(
      fc.constantFrom('and', 'or', 'xor', 'ite'),
      fc.array(fc.nat(999), { minLength: 3, maxLength: 3 }),
      fc.nat(2),
    ),
    { minLength: 1, maxLength: 25, size: 'max' },
  )
  .map((gates) => {
    const builder = new CircuitBuilder();
    const signals = [0, ...Array.from({ length: INPUTS }, (_, at) => builder.input(`x${at}`))];
    for (const [type, choices, fewer] of gates) {
      const operands = choices.map((choice) => signals[(choice >> 1) % signals.length] ^ (choice & 1));
      signals.push(type === 'ite' ? builder.ite(...operands) : builder[type](operands.slice(fewer)));
    }
    signals.slice(-4).forEach((signal, at) => builder.output(`y${at}`, signal ^ (at & 1)));
    return builder.build();
  });

const literal = fc.integer({ min: -INPUTS, max: INPUTS }).filter(Boolean);
export const cnf = fc
  .array(fc.array(literal, { maxLength: 6 }))
  .map((clauses) => ({ type: 'cnf', variables: INPUTS, clauses }));
