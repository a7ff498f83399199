/**
 * Dynamic reordering: sift whenever the live nodes have doubled since the last time, and at the end.
 *
 * One operation can make a diagram so large that sifting never recovers. So, as in CUDD, the nodes that an
 * operation has made so far count as live. Where they pass the limit, it is abandoned, the diagrams are sifted
 * together with its partial results, and it starts again.
 */
import type { Forest } from '../../diagrams/boolean/forest.ts';
import { execute, type Maintenance, type Observer } from '../../diagrams/execute.ts';
import type { Edge } from '../../kernel/edge.ts';
import { NodeLimitError } from '../../kernel/node-store.ts';
import type { Program } from '../../problems/program/program.ts';

const FIRST_SIFTING = 4096;
const GROWTH = 2;
/** Only a collection reveals the live nodes. It waits for at least this share of the limit in new nodes. */
const MIN_GARBAGE = 0.25;

function createMaintenance(forest: Forest): Maintenance & { readonly siftings: () => number } {
  let siftAt = FIRST_SIFTING;
  let limit = siftAt;
  let siftings = 0;
  /** How often the present step has been preceded by a collection or a sifting. */
  let attempts = 0;

  /** After a first collection, all that a step adds to the store is its own partial result. */
  function makeRoom(live: readonly Edge[]): readonly Edge[] {
    const reached = forest.held();
    const hasPartialResult = attempts++ > 0;
    if (!hasPartialResult) forest.collect(live);
    let kept = live;
    if (hasPartialResult || forest.held() >= siftAt) {
      forest.limitNodes?.(Infinity);
      kept = forest.sift(live, hasPartialResult ? 'with garbage' : 'quick');
      siftings++;
      // A step that sifting has not helped must get further each time, so that it ends.
      siftAt = Math.max(FIRST_SIFTING, GROWTH * (attempts > 2 ? reached : forest.held()));
    }
    limit = Math.max(siftAt, forest.held() + MIN_GARBAGE * siftAt);
    forest.limitNodes?.(limit);
    return kept;
  }

  forest.limitNodes?.(limit);
  return {
    isDue() {
      attempts = 0;
      return forest.held() > limit;
    },
    run: makeRoom,
    recover: (error) => (error instanceof NodeLimitError ? makeRoom : undefined),
    siftings: () => siftings,
  };
}

export interface Sifted {
  readonly roots: Edge[];
  readonly siftings: number;
}

/** `build` must perform each of its steps through `withRetries`. */
export function buildWithSifting(forest: Forest, build: (maintenance: Maintenance) => Edge[]): Sifted {
  const maintenance = createMaintenance(forest);
  let built: Edge[];
  try {
    built = build(maintenance);
  } finally {
    forest.limitNodes?.(Infinity);
  }
  return { roots: forest.sift(built, 'thorough'), siftings: maintenance.siftings() + 1 };
}

export const executeWithSifting = (program: Program, forest: Forest, observer?: Observer): Sifted =>
  buildWithSifting(forest, (maintenance) => execute(program, forest, maintenance, observer));
