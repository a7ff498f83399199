/** Checks the outcome of a proof by simulating the gates. */
import { z } from 'zod';
import type { Design } from '../../../../variants/problems/design.ts';
import { createRandom } from '../../../../variants/problems/random.ts';
import type { Json, Verdict } from '../../../core/task.ts';
import {
  allAssignments,
  BUDGET,
  createInterpreter,
  decodeWord,
  estimateCost,
  simulateOutputs,
} from './simulate-words.ts';

const MAX_SAMPLES = 1000;
/** The densities of ones in the samples. Long carries and equal words occur only at uneven densities. */
const DENSITIES = [0.5, 0.05, 0.95];

const witnessSchema = z.object({
  counterexample: z.object({ bits: z.string(), output: z.string(), is: z.string(), shouldBe: z.string() }),
});

function findMismatches({ circuit, specification }: Design, assignment: readonly boolean[]) {
  const [pins, valueOf] = [simulateOutputs(circuit, assignment), createInterpreter(assignment)];
  return specification.outputs
    .map((word) => ({ output: word.name, is: decodeWord(word, pins), shouldBe: valueOf(word.value) }))
    .filter(({ is, shouldBe }) => is !== shouldBe);
}

export function judgeCounterexample(design: Design, witness: Json | undefined): Verdict {
  const claimed = witnessSchema.safeParse(witness).data?.counterexample;
  if (claimed?.bits.length !== design.circuit.inputs.length)
    return { check: 'wrong', message: 'it gives no counterexample' };
  const isReal = findMismatches(
    design,
    Array.from(claimed.bits, (bit) => bit === '1'),
  ).some(
    ({ output, is, shouldBe }) =>
      output === claimed.output && String(is) === claimed.is && String(shouldBe) === claimed.shouldBe,
  );
  return isReal
    ? { check: 'verified', by: 'simulating the gates' }
    : { check: 'wrong', message: 'simulating the gates does not show its counterexample' };
}

function* samples(inputs: number, count: number): Generator<boolean[], void> {
  const random = createRandom(1);
  for (let sample = 0; sample < count; sample++) {
    yield Array.from({ length: inputs }, () => random.fraction() < DENSITIES[sample % DENSITIES.length]);
  }
}

/**
 * If trying all assignments would take too long, a sample can still refute the proof, but cannot confirm
 * it.
 */
export function judgeEquivalence(design: Design): Verdict {
  const { circuit, specification } = design;
  const affordable =
    BUDGET /
    estimateCost(
      circuit,
      specification.outputs.map(({ value }) => value),
    );
  const inputs = circuit.inputs.length;
  const isWhole = 2 ** inputs <= affordable;
  for (const assignment of isWhole
    ? allAssignments(inputs)
    : samples(inputs, Math.min(affordable, MAX_SAMPLES))) {
    const mismatch = findMismatches(design, assignment).at(0);
    if (mismatch !== undefined) {
      return {
        check: 'wrong',
        message: `simulation finds ${mismatch.output} = ${mismatch.is} where it should be ${mismatch.shouldBe}`,
      };
    }
  }
  return isWhole ? { check: 'verified', by: 'exhaustive simulation' } : { check: 'unchecked' };
}
