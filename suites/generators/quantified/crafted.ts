/** Formulas on which one way of solving gains exponentially on another. */
import { CircuitBuilder } from '../../../variants/problems/circuit.ts';
import { createQbf, exists, forall } from '../../../variants/problems/qbf.ts';
import { integer } from '../../core/options.ts';
import { type Family, range } from '../family.ts';

const CONSTRUCTION = 'its construction';

const width = integer('width', 'literals in a term', { default: 2, min: 1, max: 100 });

/** GhasemZadeh, Klotz and Meinel's Theorem 1. The players take turns, so one can spoil any term of two literals. */
export const readOnce: Family = {
  name: 'read-once',
  summary: 'a disjunction of N terms that share no variable, as a circuit',
  sizes: { min: 1, max: 2000 },
  tasks: {
    qbf: {
      options: [width],
      problem(terms, options) {
        const circuit = new CircuitBuilder();
        const literals = range(terms).map((term) =>
          range(width.of(options)).map((at) => circuit.input(`x${term}_${at}`)),
        );
        circuit.output('matrix', circuit.or(literals.map((term) => circuit.and(term))));
        const blocks = literals.flat().map((_, at) => (at % 2 === 0 ? exists : forall)([at + 1]));
        return createQbf(blocks, circuit.build());
      },
      answer: (_, options) => ({ valid: width.of(options) === 1 }),
      knownBy: CONSTRUCTION,
    },
  },
};

/** Returns two clauses which say that the two literals are equal unless `escape` holds. */
const equalUnless = (escape: number, left: number, right: number) => [
  [escape, -left, right],
  [escape, left, -right],
];

/** After Rintanen. Both halves of a chain leave the same subproblem, which a search without memory solves again. */
export const implicationChain: Family = {
  name: 'implication-chain',
  summary: 'a chain of 2^N implications, folded by N universal variables',
  sizes: { min: 1, max: 2000 },
  tasks: {
    qbf: {
      problem(levels) {
        const blocks = [exists([1, 2])];
        const clauses = [[1]];
        for (let from = 1; from < 4 * levels; from += 4) {
          const [to, middle, half, nextFrom, nextTo] = range(5).map((at) => from + 1 + at);
          blocks.push(exists([middle]), forall([half]), exists([nextFrom, nextTo]));
          clauses.push(...equalUnless(half, nextFrom, from), ...equalUnless(half, nextTo, middle));
          clauses.push(...equalUnless(-half, nextFrom, middle), ...equalUnless(-half, nextTo, to));
        }
        const variables = 4 * levels + 2;
        return createQbf(blocks, {
          type: 'cnf',
          variables,
          clauses: [...clauses, [1 - variables, variables]],
        });
      },
      answer: () => ({ valid: true }),
      knownBy: CONSTRUCTION,
    },
  },
};

/**
 * Beyersdorff, Chew and Janota, "Proof Complexity of Resolution-based QBF Calculi": the parity of N
 * variables must equal a universal that comes after them. It takes exponentially many clauses to refute.
 */
export const qparity: Family = {
  name: 'qparity',
  summary: 'the parity of N variables, against a universal variable',
  sizes: { min: 1, max: 2000 },
  tasks: {
    qbf: {
      problem(bits) {
        const inputs = range(bits).map((bit) => 1 + bit);
        const universal = bits + 1;
        const sums = inputs.map((input) => universal + input);
        const clauses = [
          [-1, sums[0]],
          [1, -sums[0]],
          ...range(bits - 1).flatMap((at) => [
            ...equalUnless(inputs[at + 1], sums[at + 1], sums[at]),
            ...equalUnless(-inputs[at + 1], sums[at + 1], -sums[at]),
          ]),
          [universal, -sums[bits - 1]],
          [-universal, sums[bits - 1]],
        ];
        const blocks = [exists(inputs), forall([universal]), exists(sums)];
        return createQbf(blocks, { type: 'cnf', variables: 2 * bits + 1, clauses });
      },
      answer: () => ({ valid: false }),
      knownBy: CONSTRUCTION,
    },
  },
};
