/** Runs a program on a forest. A result becomes garbage at its last use. */
import type { Edge } from '../kernel/edge.ts';
import { CLAUSE, CUBE, ITE, MINTERM, NOT, operandsOf, type Program } from '../problems/program/program.ts';
import type { Forest } from './boolean/forest.ts';

/** The operations that a representation needs to be a variant of `compile`. */
export type Target = Pick<
  Forest,
  'apply' | 'not' | 'ite' | 'cube' | 'clause' | 'minterm' | 'collectionIsDue'
> & {
  /** A store that moves its nodes in a collection needs a `Maintenance` of its own. */
  readonly collect: (live: readonly Edge[]) => unknown;
};

/**
 * The work between two steps, such as collecting garbage or reordering. `run` gets the live results, and
 * returns their replacements.
 */
export interface Maintenance {
  readonly isDue: () => boolean;
  readonly run: (live: readonly Edge[]) => readonly Edge[];
}

function collectOnly(target: Target): Maintenance {
  return {
    isDue: target.collectionIsDue,
    run(live) {
      target.collect(live);
      return live;
    },
  };
}

/** Returns the edges of the program's outputs. */
export function execute(program: Program, target: Target, maintenance = collectOnly(target)): Edge[] {
  const { instructions, starts, operands, lastUses } = program;
  const results = new Int32Array(instructions.length);

  function perform(step: number): Edge {
    const at = starts[step];
    switch (instructions[step]) {
      case CUBE:
        return target.cube(operandsOf(program, step));
      case CLAUSE:
        return target.clause(operandsOf(program, step));
      case MINTERM:
        return target.minterm(operandsOf(program, step));
      case NOT:
        return target.not(results[operands[at]]);
      case ITE:
        return target.ite(results[operands[at]], results[operands[at + 1]], results[operands[at + 2]]);
      default:
        return target.apply(instructions[step], results[operands[at]], results[operands[at + 1]]);
    }
  }

  let uncollected: number[] = [];
  for (let step = 0; step < instructions.length; step++) {
    if (maintenance.isDue()) {
      uncollected = uncollected.filter((earlier) => lastUses[earlier] >= step);
      const kept = maintenance.run(uncollected.map((live) => results[live]));
      uncollected.forEach((live, at) => (results[live] = kept[at]));
    }
    results[step] = perform(step);
    uncollected.push(step);
  }
  return program.outputs.map((output) => results[output]);
}
