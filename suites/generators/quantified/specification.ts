import type { Qbf } from '../../../variants/problems/qbf.ts';
import { type Family, powerOfTwo } from '../family.ts';

export interface Realizable {
  readonly inputs: number;
  /** The number of input assignments that have an output. It is at least 1. */
  readonly realizable: bigint;
}

/** A specification can be synthesized, and as a QBF it is true if it is fully realizable. */
export function specificationTasks(
  problem: (size: number) => Qbf,
  known: (size: number) => Realizable | undefined,
  knownBy: string,
): Family['tasks'] {
  function answer(size: number) {
    const facts = known(size);
    if (facts === undefined) return undefined;
    const { inputs, realizable } = facts;
    const realizability = realizable === powerOfTwo(inputs) ? 'full' : 'partial';
    return { realizability, realizableInputs: String(realizable) };
  }
  function validity(size: number) {
    const realizability = answer(size)?.realizability;
    return realizability === undefined ? undefined : { valid: realizability === 'full' };
  }
  return { synthesize: { problem, answer, knownBy }, qbf: { problem, answer: validity, knownBy } };
}

export const fullyRealizable = (inputs: number): Realizable => ({ inputs, realizable: powerOfTwo(inputs) });
