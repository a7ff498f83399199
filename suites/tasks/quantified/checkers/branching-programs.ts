/**
 * Checks unordered BDDs without any QBF encoding, by following their edges and by enumerating all smaller
 * ones.
 */
import { z } from 'zod';
import type { Circuit } from '../../../../variants/problems/circuit.ts';
import { valueAt } from './play-qbf.ts';

/** The number of comparisons before the check gives up, which takes about a second. */
const BUDGET = 6e7;
const WORD_BITS = 32;

const witnessSchema = z.object({
  diagram: z.object({
    root: z.int().nonnegative(),
    nodes: z.array(
      z.object({ input: z.int().nonnegative(), low: z.int().nonnegative(), high: z.int().nonnegative() }),
    ),
  }),
});

/** Returns the truth table. Position p holds the output for the assignment in which input i is bit i of p. */
export const computeTruthTable = (circuit: Circuit): boolean[] =>
  Array.from({ length: 2 ** circuit.inputs.length }, (_, point) => valueAt(circuit, point));

export function findDiagramFault(
  values: readonly boolean[],
  witness: unknown,
  size: number,
): string | undefined {
  const diagram = witnessSchema.safeParse(witness).data?.diagram;
  if (diagram === undefined) return 'it gave no diagram';
  const { root, nodes } = diagram;
  if (nodes.length !== size) return `its diagram has ${nodes.length} nodes`;
  const isAcyclic = nodes.every(({ low, high }, at) => Math.max(low, high) < at + 2);
  if (!isAcyclic || root >= size + 2) return 'an edge of its diagram leads to no earlier node';
  const point = values.findIndex((value, bits) => {
    let number = root;
    while (number >= 2) number = nodes[number - 2][(bits >> nodes[number - 2].input) & 1 ? 'high' : 'low'];
    return number !== Number(value);
  });
  return point < 0
    ? undefined
    : `its diagram is wrong where the inputs, the last first, are ${point.toString(2)}`;
}

/**
 * Tests whether some diagram has fewer nodes than `size`. Returns undefined if the search would take too
 * long.
 */
export function hasSmallerDiagram(values: readonly boolean[], size: number): boolean | undefined {
  const inputs = Array.from({ length: Math.log2(values.length) }, (_, input) => input);
  const essential = inputs.filter((input) =>
    values.some((value, point) => value !== values[point ^ (1 << input)]),
  );
  if (size <= essential.length) return false;
  if (essential.length === 0) return true;
  if (values.length > WORD_BITS) return undefined;
  const packBits = (bits: readonly boolean[]) =>
    bits.reduce((word, bit, point) => word | (Number(bit) << point), 0);
  const target = packBits(values);
  const tests = essential.map((input) => packBits(values.map((_, point) => ((point >> input) & 1) === 1)));
  const functions = [0, packBits(values.map(() => true))];
  let budget = BUDGET;

  /**
   * Tests whether one more node gives the target: on each side of its test, the target must match an
   * existing function.
   */
  const endsIn = (test: number) =>
    [test, ~test].every((side) => functions.some((f) => ((f ^ target) & side) === 0));

  function reaches(left: number): boolean {
    const count = functions.length;
    budget -= tests.length * count;
    if (tests.some(endsIn)) return true;
    if (left === 1) return false;
    for (const test of tests) {
      for (let low = 0; low < count && budget >= 0; low++) {
        for (let high = 0; high < count; high++) {
          const made = (test & functions[high]) | (~test & functions[low]);
          if (functions.includes(made)) continue;
          functions.push(made);
          if (reaches(left - 1)) return true;
          functions.pop();
        }
      }
    }
    return false;
  }

  return reaches(size - 1) || (budget < 0 ? undefined : false);
}
