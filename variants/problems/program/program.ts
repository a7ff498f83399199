/**
 * A program: the operations that build a problem's diagrams, in order. Every variant of `compile`,
 * outside ones too, is handed the same program, which is what makes their figures comparable.
 */
import type { Operator } from './operator.ts';

/** The instructions. Those below 16 apply the binary operator with that number to two earlier results. */
export const NOT = 16;
export const ITE = 17;
/** The operands of a cube or a clause are literals, and those of a minterm are variables, top first. */
export const CUBE = 18;
export const CLAUSE = 19;
export const MINTERM = 20;

export type Instruction = number;

export const readsResults = (instruction: Instruction): boolean => instruction < CUBE;

/** A result is identified by the number of the step that computed it. */
export interface Program {
  readonly variables: number;
  readonly instructions: Uint8Array;
  /** The operands of step i are those from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  readonly operands: Int32Array;
  /** For each step, the last step that reads its result. For an output it is the number of steps. */
  readonly lastUses: Int32Array;
  readonly outputs: readonly number[];
}

export function operandsOf({ starts, operands }: Program, step: number): Int32Array {
  return operands.subarray(starts[step], starts[step + 1]);
}

export class ProgramBuilder {
  readonly #instructions: Instruction[] = [];
  readonly #starts = [0];
  readonly #lastUses: number[] = [];
  #operands = new Int32Array(1024);

  /** Adds a step, and returns its number. */
  add(instruction: Instruction, operands: readonly number[]): number {
    const step = this.#instructions.push(instruction) - 1;
    const start = this.#starts[step];
    if (start + operands.length > this.#operands.length) {
      const larger = new Int32Array(2 * (start + operands.length));
      larger.set(this.#operands);
      this.#operands = larger;
    }
    this.#operands.set(operands, start);
    this.#starts.push(start + operands.length);
    this.#lastUses.push(step);
    if (readsResults(instruction)) for (const operand of operands) this.#lastUses[operand] = step;
    return step;
  }

  /** Adds a step that combines `next` with a running result. Without a running result it returns `next`. */
  fold(operator: Operator, soFar: number | undefined, next: number): number {
    return soFar === undefined ? next : this.add(operator, [soFar, next]);
  }

  constant(value: boolean): number {
    return this.add(value ? CUBE : CLAUSE, []);
  }

  build(variables: number, outputs: readonly number[]): Program {
    const steps = this.#instructions.length;
    const lastUses = Int32Array.from(this.#lastUses);
    for (const output of outputs) lastUses[output] = steps;
    return {
      variables,
      instructions: Uint8Array.from(this.#instructions),
      starts: Int32Array.from(this.#starts),
      operands: this.#operands.subarray(0, this.#starts[steps]),
      lastUses,
      outputs,
    };
  }
}
