/** Runs a program on a forest. A result becomes garbage at its last use. */
import type { Edge } from '../kernel/edge.ts';
import type { LiveNodes } from '../kernel/live-nodes.ts';
import type { Probe } from '../kernel/probe.ts';
import {
  CLAUSE,
  CUBE,
  ITE,
  MINTERM,
  NOT,
  operandsOf,
  type Program,
  readsResults,
} from '../problems/program/program.ts';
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
  /** If `error` only means that a step was abandoned, returns the work to do before it is tried again. */
  readonly recover?: (error: unknown) => Maintenance['run'] | undefined;
}

export function collectOnly(target: Target): Maintenance {
  return {
    isDue: target.collectionIsDue,
    run(live) {
      target.collect(live);
      return live;
    },
  };
}

/**
 * Performs a step after the maintenance that is due, and again whenever it was abandoned. `maintain` must hand
 * the live results to `run`, and keep their replacements.
 */
export function withRetries<Step>(
  maintenance: Maintenance,
  step: Step,
  maintain: (run: Maintenance['run'], step: Step) => void,
  perform: (step: Step) => Edge,
): Edge {
  if (maintenance.isDue()) maintain(maintenance.run, step);
  for (;;) {
    try {
      return perform(step);
    } catch (error) {
      const run = maintenance.recover?.(error);
      if (run === undefined) throw error;
      maintain(run, step);
    }
  }
}

export interface Observer {
  /** It follows the results that are still needed. */
  readonly liveNodes?: LiveNodes;
  readonly progress?: Probe['progress'];
}

export const PROGRESS_REPORTS = 200;

/** Returns the edges of the program's outputs. */
export function execute(
  program: Program,
  target: Target,
  maintenance = collectOnly(target),
  { liveNodes, progress }: Observer = {},
): Edge[] {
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

  function follow(step: number, { retain, release, notePeak }: LiveNodes): void {
    retain(results[step]);
    const read = readsResults(instructions[step]) ? operandsOf(program, step) : [];
    for (const earlier of new Set([...read, step])) if (lastUses[earlier] === step) release(results[earlier]);
    notePeak();
  }

  let uncollected: number[] = [];
  function maintain(run: Maintenance['run'], step: number): void {
    uncollected = uncollected.filter((earlier) => lastUses[earlier] >= step);
    const needed = uncollected.map((live) => results[live]);
    if (liveNodes !== undefined) for (const root of needed) liveNodes.release(root);
    const kept = run(needed);
    if (liveNodes !== undefined) for (const root of kept) liveNodes.retain(root);
    uncollected.forEach((live, at) => (results[live] = kept[at]));
  }

  let reportAt = progress === undefined ? -1 : 0;
  for (let step = 0; step < instructions.length; step++) {
    if (step === reportAt) {
      progress?.(step / instructions.length);
      reportAt += Math.ceil(instructions.length / PROGRESS_REPORTS);
    }
    results[step] = withRetries(maintenance, step, maintain, perform);
    if (liveNodes !== undefined) follow(step, liveNodes);
    uncollected.push(step);
  }
  progress?.(1);
  return program.outputs.map((output) => results[output]);
}
