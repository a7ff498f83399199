/**
 * Families of sets as ZBDDs that share their nodes. There is no fixed universe: a family is the same
 * diagram whatever other elements exist.
 *
 * Like a Boolean forest it works on bare edges, which stay valid until `collect` is called without them.
 */
import type { Edge } from '../../kernel/edge.ts';
import { createKernel, type Kernel, type KernelOptions } from '../../kernel/kernel.ts';
import { type Algebra, createAlgebra } from './algebra.ts';
import { type Context, NO_SETS } from './context.ts';
import { createMembers, type Members } from './members.ts';
import { createSubsumption, type Subsumption } from './subsumption.ts';

export interface SetForest extends Kernel, Context, Algebra, Subsumption, Members {}

export function createSetForest(options?: KernelOptions): SetForest {
  return createSetForestOnKernel(createKernel(0, options));
}

/** `kernel` must have no flag bits. */
export function createSetForestOnKernel(kernel: Kernel): SetForest {
  const { store, cache } = kernel;
  const { unique } = store;
  const node = (element: number, low: Edge, high: Edge) =>
    high === NO_SETS ? low : unique(element, low, high);
  const context = { store, cache, node };
  return {
    ...kernel,
    node,
    ...createAlgebra(context),
    ...createSubsumption(context),
    ...createMembers(context),
  };
}
