/** Builds one thread's kernel and forest over the shared memory. */
import type { Forest } from '../boolean/forest.ts';
import { cfbdd } from '../boolean/kinds/cfbdd.ts';
import type { ClauseForest } from '../sets/clause-forest.ts';
import { parallelForest } from './boolean-forest.ts';
import { parallelClauseForest } from './clause-forest.ts';
import { joinKernel, type ParallelKernel } from './kernel.ts';
import type { SharedMemory } from './shared-memory.ts';

export interface Forests {
  readonly boolean: Forest;
  readonly clauses: ClauseForest;
}

export type Diagrams = keyof Forests;

const BUILDERS: {
  readonly [Name in Diagrams]: {
    readonly flagBits: number;
    readonly build: (kernel: ParallelKernel, variables: number) => Forests[Name];
  };
} = {
  boolean: { flagBits: cfbdd.flagBits, build: parallelForest },
  clauses: { flagBits: 0, build: parallelClauseForest },
};

export function createThreadContext<Name extends Diagrams>(
  diagrams: Name,
  memory: SharedMemory,
  thread: number,
): { kernel: ParallelKernel; forest: Forests[Name] } {
  const { flagBits, build } = BUILDERS[diagrams];
  const kernel = joinKernel(flagBits, memory, thread);
  return { kernel, forest: build(kernel, memory.variables) };
}
