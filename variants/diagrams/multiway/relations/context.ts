import type { Sets } from '../sets/sets.ts';
import type { MultiwayKernel } from '../store/kernel.ts';
import type { Relation } from './relation.ts';
import type { UnpackedNodes } from './unpacked-nodes.ts';

/** The context of the operations that apply a relation to a diagram. */
export interface Context {
  readonly kernel: MultiwayKernel;
  readonly sets: Sets;
  readonly relation: Relation;
  readonly unpacked: UnpackedNodes;
}
