/**
 * Vtree search: passes over all fragments from the bottom up, which reduce the size in the forest's own
 * kind. Greedy passes, as Choi and Darwiche make them, soon get stuck in a local minimum. So, unlike
 * theirs, the last search continues with simulated annealing.
 */
import type { Edge } from '../../../kernel/edge.ts';
import { createRandom } from '../../../problems/random.ts';
import type { SententialForest } from '../forest.ts';
import { rearrange } from './fragments.ts';

/** Greedy passes continue while each saves at least this fraction of the elements. */
const MIN_GAIN = 0.01;
const MAX_ANNEALING_PASSES = 10;
/**
 * The work that annealing may do. A pass costs about the number of elements times the number of variables.
 */
const ANNEALING_BUDGET = 3e7;
/** The initial temperature, as a fraction of the mean number of elements per variable. */
const INITIAL_TEMPERATURE = 0.3;
/** This temperature is too low to accept one more element, so it only breaks ties. */
const TIE_BREAKING = 0.01;
const SEED = 1;

export function createSearch(forest: SententialForest) {
  const { algebra, track } = forest;
  const { vtree } = algebra;
  const random = createRandom(SEED);
  /** Edges on an earlier vtree, which a collection must keep. */
  let spare: readonly Edge[] = [];
  let passes = 0;

  function pass(live: readonly Edge[], temperature: number): readonly Edge[] {
    // With Gumbel noise, picking the least score samples from the Boltzmann distribution.
    const bonus = () => -temperature * Math.log(-Math.log(random.fraction() + Number.EPSILON));
    let roots = live;
    for (const child of vtree.innerNodes()) {
      if (child === vtree.root) continue;
      if (forest.collectionIsDue()) {
        const kept = forest.collect([...roots, ...spare]);
        [roots, spare] = [kept.slice(0, roots.length), kept.slice(roots.length)];
      }
      roots = rearrange(algebra, roots, child, bonus, track);
    }
    passes++;
    return roots;
  }

  /** Makes greedy passes. It never leaves the diagrams larger than they were. */
  function descend(live: readonly Edge[], minGain = MIN_GAIN): readonly Edge[] {
    let roots = live;
    for (
      let before = Infinity;
      forest.size(roots) < (1 - minGain) * before;
      roots = pass(roots, TIE_BREAKING)
    )
      before = forest.size(roots);
    return roots;
  }

  /** Anneals between two greedy descents. It never leaves the diagrams larger than they were. */
  function anneal(live: readonly Edge[]): readonly Edge[] {
    let roots = descend(live);
    const size = forest.size(roots);
    const steps = Math.min(MAX_ANNEALING_PASSES, Math.floor(ANNEALING_BUDGET / (size * vtree.variables)));
    if (size === 0 || steps < 2) return roots;
    const restoreVtree = vtree.bookmark();
    spare = roots;
    for (let step = steps; step > 0; step--)
      roots = pass(roots, (INITIAL_TEMPERATURE * (forest.size(roots) / vtree.variables) * step) / steps);
    roots = descend(roots);
    if (forest.size(roots) > size) {
      restoreVtree();
      roots = spare;
    }
    spare = [];
    return roots;
  }

  return { descend, anneal, passes: (): number => passes };
}
