/**
 * A net laid out on the levels of a multiway kernel. It is the context of all symbolic algorithms on nets.
 */
import type { Context } from '../multiway/context.ts';
import { createDisabled } from '../multiway/disabled.ts';
import { createEdgeValues } from '../multiway/edge-values.ts';
import type { Domains } from '../multiway/fixed-domain.ts';
import { createImage } from '../multiway/image.ts';
import type { MultiwayKernel } from '../multiway/kernel.ts';
import type { Node } from '../multiway/node-store.ts';
import { createPaths } from '../multiway/paths.ts';
import type { Layout } from '../multiway/relation-diagram.ts';
import { createSets } from '../multiway/sets.ts';
import { createUnpackedNodes } from '../multiway/workbench.ts';
import { type Levels, MAX_TOKENS, type PetriNet } from '../problems/petri-net.ts';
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
  const { relation, restart, ...events } = createNetRelation(net, locals, {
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
      const byLevel = Array.from({ length: locals.levels + 1 }, (): number[] => []);
      const ranks = Int32Array.from({ length: locals.count() }, (_, local) =>
        events.isConfirmed(local) ? byLevel[locals.level(local)].push(local) - 1 : -1,
      );
      return { levels: locals.levels, of: (level) => byLevel[level], rank: (local) => ranks[local] };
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
