/** Dynamic reordering: sift whenever the live nodes have doubled since the last time, and at the end. */
import type { Forest } from '../../diagrams/boolean/forest.ts';
import { execute, type Maintenance, type Observer } from '../../diagrams/execute.ts';
import type { Edge } from '../../kernel/edge.ts';

import type { Program } from '../../problems/program/program.ts';

const FIRST_SIFTING = 4096;
/** The final passes continue while each saves at least this fraction of the nodes. */
const MIN_GAIN = 0.02;

export interface Sifted {
  readonly roots: Edge[];
  readonly siftings: number;
}

/** `finish` makes the final passes, once the last operation is done. */
export function createSifting(forest: Forest): Maintenance & { readonly finish: (roots: Edge[]) => Sifted } {
  let siftAt = FIRST_SIFTING;
  let collectAt = siftAt;
  let siftings = 0;
  function sift(live: readonly Edge[]): Edge[] {
    siftings++;
    return forest.sift(live);
  }

  return {
    isDue: () => forest.held() >= collectAt,
    run(live) {
      forest.collect(live);
      const isGrown = forest.held() >= siftAt;
      const kept = isGrown ? sift(live) : live;
      if (isGrown) siftAt = Math.max(FIRST_SIFTING, 2 * forest.held());
      // Only a collection reveals the number of live nodes, and collecting after every step would be too
      // slow.
      collectAt = Math.max(siftAt, forest.held() + siftAt / 2);
      return kept;
    },
    finish(built) {
      let roots = built;
      for (let before = Infinity; forest.size(roots) < (1 - MIN_GAIN) * before; roots = sift(roots))
        before = forest.size(roots);
      return { roots, siftings };
    },
  };
}

export function executeWithSifting(program: Program, forest: Forest, observer?: Observer): Sifted {
  const sifting = createSifting(forest);
  return sifting.finish(execute(program, forest, sifting, observer));
}
