/**
 * A net laid out on the levels of a multiway kernel. It is the context of all symbolic algorithms on nets.
 */
import type { Context } from '../../diagrams/multiway/relations/context.ts';
import { createDisabled } from '../../diagrams/multiway/relations/disabled.ts';
import { createImage } from '../../diagrams/multiway/relations/image.ts';
import type { Layout } from '../../diagrams/multiway/relations/relation-diagram.ts';
import { createUnpackedNodes } from '../../diagrams/multiway/relations/unpacked-nodes.ts';
import type { Domains } from '../../diagrams/multiway/sets/fixed-domain.ts';
import { createPaths } from '../../diagrams/multiway/sets/paths.ts';
import { createSets } from '../../diagrams/multiway/sets/sets.ts';
import { createEdgeValues } from '../../diagrams/multiway/store/edge-values.ts';
import type { MultiwayKernel } from '../../diagrams/multiway/store/kernel.ts';
import type { Node } from '../../diagrams/multiway/store/multiway-store.ts';
import { type Levels, MAX_TOKENS, type PetriNet } from '../../problems/petri-net.ts';
import { createLocalStates } from './local-states.ts';
import { createNetRelation, type RelationForm } from './net-relation.ts';

export interface Encoding {
  readonly levels: Levels;
  readonly form: RelationForm;
  /** The layout of the relation, if it is stored. */
  readonly layout?: Layout;
  /** A place that exceeds this ends the search with a `TokenLimitError`. */
  readonly mostTokens?: number;
}

/** A local state with its rows takes about as many bytes as this many binary nodes. */
const NODES_PER_LOCAL = 4;
const MAX_LOCALS = 2 ** 26;

export const localCapacity = ({ maxNodes }: MultiwayKernel): number =>
  Math.min(Math.ceil(maxNodes / NODES_PER_LOCAL), MAX_LOCALS);

export type SymbolicNet = ReturnType<typeof createSymbolicNet>;

export function createSymbolicNet(kernel: MultiwayKernel, net: PetriNet, encoding: Encoding) {
  const { levels, form, layout = 'matrix', mostTokens = MAX_TOKENS } = encoding;
  const capacity = localCapacity(kernel);
  const locals = createLocalStates(levels, capacity);
  const { relation, restart, findReads, ...events } = createNetRelation(net, locals, {
    form,
    layout,
    mostTokens,
    capacity,
  });
  const sets = createSets(kernel);
  const values = createEdgeValues();
  const unpacked = createUnpackedNodes(kernel.store, sets, relation, capacity);
  const context: Context = { kernel, sets, relation, unpacked };

  return {
    ...context,
    ...events,
    ...createImage(context),
    ...createDisabled(context),
    net,
    locals,
    values,
    paths: createPaths(kernel.store, values),
    /** Returns the local states of the markings reached so far. Any other local state has the rank -1. */
    domains: (): Domains => {
      const byLevel = Array.from({ length: locals.levels() + 1 }, (): number[] => []);
      const ranks = Int32Array.from({ length: locals.count() }, (_, local) =>
        events.isConfirmed(local) ? byLevel[locals.level(local)].push(local) - 1 : -1,
      );
      return { levels: locals.levels(), of: (level) => byLevel[level], rank: (local) => ranks[local] };
    },
    /** Moves the places to other levels. Call `start` next. */
    rearrange: (others: Levels): void => {
      locals.arrange(others);
      findReads();
    },
    /** Clears all state, and returns the set that holds the initial marking. */
    start: (): Node => {
      kernel.clear();
      unpacked.clear();
      values.clear();
      restart();
      locals.clear();
      const state = locals.stateOf(net.initial);
      for (const local of state) relation.confirm(local);
      return sets.singleton(state);
    },
  };
}
