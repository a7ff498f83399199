/** Dynamic minimization: search for a vtree whenever the live diagrams have doubled, and at the end. */
import { execute, type Observer } from '../../diagrams/execute.ts';
import type { SententialForest } from '../../diagrams/sentential/forest.ts';
import { createSearch } from '../../diagrams/sentential/search/minimize.ts';
import type { Edge } from '../../kernel/edge.ts';

import type { Program } from '../../problems/program/program.ts';

/**
 * The size in elements at which the first search runs. A search on smaller parts would spoil the vtree for
 * the parts still to come.
 */
const FIRST_SEARCH = 20_000;
/** While building, passes continue only while each saves at least this fraction. */
const MIN_GAIN = 0.1;

export interface VtreeBuildResult {
  readonly roots: readonly Edge[];
  readonly searchPasses?: number;
}

export function executeOnVtree(
  program: Program,
  forest: SententialForest,
  observer?: Observer,
): VtreeBuildResult {
  return {
    roots: execute(
      program,
      forest,
      { isDue: forest.collectionIsDue, run: (live) => forest.collect(live) },
      observer,
    ),
  };
}

export function executeWithSearch(
  program: Program,
  forest: SententialForest,
  observer?: Observer,
): VtreeBuildResult {
  const search = createSearch(forest);
  let searchAt = FIRST_SEARCH;
  const built = execute(
    program,
    forest,
    {
      isDue: forest.collectionIsDue,
      run(live) {
        const kept = forest.collect(live);
        if (forest.size(kept) < searchAt) return kept;
        const smaller = search.descend(kept, MIN_GAIN);
        searchAt = Math.max(FIRST_SEARCH, 2 * forest.size(smaller));
        return forest.collect(smaller);
      },
    },
    observer,
  );
  return { roots: search.anneal(built), searchPasses: search.passes() };
}
