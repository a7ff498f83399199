/** The properties of a reachable set, and the symbolic methods that build one. */
import { createDeferredSaturation } from '../../diagrams/multiway/saturation/deferred-saturation.ts';
import { createSaturation } from '../../diagrams/multiway/saturation/saturation.ts';
import { EMPTY, type Node } from '../../diagrams/multiway/store/multiway-store.ts';
import { allBfs, allChaining, bfs, chaining, type Reached, type Search } from './breadth-first.ts';
import type { RelationForm } from './net-relation.ts';
import type { SymbolicNet } from './symbolic-net.ts';

export interface StateSpace {
  readonly states: bigint;
  readonly deadlock: boolean;
  readonly maxTokensInPlace: number;
  readonly maxTokensPerMarking: number;
}

export interface ReachMethod {
  readonly name: string;
  readonly summary: string;
  readonly form: RelationForm;
  readonly create: (space: SymbolicNet) => (initial: Node) => Reached;
  /** Only a saturation has this other way to search. */
  readonly createDeferred?: ReachMethod['create'];
}

const roundMethod = (name: string, summary: string, search: Search): ReachMethod => ({
  name,
  summary,
  form: 'by-event',
  create: (space) => (initial) => search(space, initial),
});

const saturationMethod = (name: string, summary: string, form: RelationForm): ReachMethod => ({
  name,
  summary,
  form,
  create(space) {
    const saturate = createSaturation(space, (node) => node);
    return (initial) => ({ reachable: saturate(initial) });
  },
  createDeferred(space) {
    const saturate = createDeferredSaturation(space, space.image);
    return (initial) => ({ reachable: saturate(initial) });
  },
});

export const reachMethods: readonly ReachMethod[] = [
  saturationMethod('saturation', 'saturation of an MDD, with a matrix diagram for each event', 'by-event'),
  saturationMethod(
    'saturation-by-variable',
    'saturation, the events of each top level united',
    'by-variable',
  ),
  saturationMethod(
    'saturation-implicit',
    'saturation, with implicit relation nodes that store no rows',
    'implicit',
  ),
  roundMethod('bfs', 'breadth-first search of an MDD, from the frontier', bfs),
  roundMethod('all-bfs', 'breadth-first search, from all known markings', allBfs),
  roundMethod(
    'chaining',
    'chaining: each event also fires on what the previous one found, from the frontier',
    chaining,
  ),
  roundMethod('all-chaining', 'chaining, from all known markings', allChaining),
];

/** `reachable` must be everything that the search has reached since `start`. */
export function describeStateSpace(
  { paths, locals, dead, maxInPlace }: Pick<SymbolicNet, 'paths' | 'locals' | 'dead' | 'maxInPlace'>,
  reachable: Node,
): StateSpace {
  const totals = new Float64Array(locals.count());
  for (let local = 0; local < totals.length; local++) totals[local] = locals.total(local);
  return {
    states: paths.count([reachable]),
    deadlock: dead(reachable) !== EMPTY,
    maxTokensInPlace: maxInPlace(),
    maxTokensPerMarking: Number(paths.longest(reachable, (local) => totals[local])),
  };
}
