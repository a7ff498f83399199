/**
 * Counts the nodes that a changing set of roots reaches, by reference counts beside the store. A change costs
 * only the nodes that become reachable or unreachable, and the count does not depend on when garbage is
 * collected.
 */
import type { Edge } from './edge.ts';
import { ensureCapacity } from './ensure-capacity.ts';

export interface NodeGraph {
  /** Returns a small number that identifies the node under `edge`, or undefined for a terminal. */
  readonly indexOf: (edge: Edge) => number | undefined;
  readonly pushChildren: (edge: Edge, pending: Edge[]) => void;
}

export interface LiveNodes {
  readonly retain: (root: Edge) => void;
  /** A root must be released before its nodes are moved or freed. */
  readonly release: (root: Edge) => void;
  /** Raises the peak to the current count. */
  readonly notePeak: () => void;
  readonly peak: () => number;
}

export function createLiveNodes({ indexOf, pushChildren }: NodeGraph): LiveNodes {
  let references = new Int32Array(1 << 10);
  let count = 0;
  let peak = 0;
  const pending: Edge[] = [];

  function adjust(root: Edge, change: 1 | -1): void {
    for (let edge: Edge | undefined = root; edge !== undefined; edge = pending.pop()) {
      const index = indexOf(edge);
      if (index === undefined) continue;
      references = ensureCapacity(references, index + 1);
      references[index] += change;
      if (references[index] !== (change === 1 ? 1 : 0)) continue;
      count += change;
      pushChildren(edge, pending);
    }
  }

  return {
    retain: (root) => {
      adjust(root, 1);
    },
    release: (root) => {
      adjust(root, -1);
    },
    notePeak: () => {
      peak = Math.max(peak, count);
    },
    peak: () => peak,
  };
}
