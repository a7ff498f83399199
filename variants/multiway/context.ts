import type { MultiwayKernel } from './kernel.ts';
import type { Relation } from './relation.ts';
import type { Sets } from './sets.ts';
import type { UnpackedNodes } from './workbench.ts';

/** The context of the operations that apply a relation to a diagram. */
export interface Context {
  readonly kernel: MultiwayKernel;
  readonly sets: Sets;
  readonly relation: Relation;
  readonly unpacked: UnpackedNodes;
}
