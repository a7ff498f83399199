/**
 * The model checker of Roux and Siminiceanu, "Model Checking with Edge Valued Decision Diagrams", section 5:
 * saturation of an MDD, under events that are built by arithmetic on EVMDDs.
 *
 * The variables start just wide enough for the initial marking. If one overflows, the search starts again
 * with twice the digits.
 */
import type { Diagram } from '../../diagrams/arithmetic/graph.ts';
import { createDisabled } from '../../diagrams/multiway/relations/disabled.ts';
import { createLazyRelation } from '../../diagrams/multiway/relations/lazy-relation.ts';
import type { Relation, RelationNode } from '../../diagrams/multiway/relations/relation.ts';
import { createUnpackedNodes } from '../../diagrams/multiway/relations/unpacked-nodes.ts';
import { createSaturation } from '../../diagrams/multiway/saturation/saturation.ts';
import { createPaths } from '../../diagrams/multiway/sets/paths.ts';
import { createSets } from '../../diagrams/multiway/sets/sets.ts';
import { createEdgeValues } from '../../diagrams/multiway/store/edge-values.ts';
import type { MultiwayKernel } from '../../diagrams/multiway/store/kernel.ts';
import type { Levels, PetriNet } from '../../problems/petri-net.ts';
import { type ArithmeticEvents, createArithmeticEvents, overflowValue } from './arithmetic-events.ts';
import { TokenLimitError } from './errors.ts';
import { createLocalStates, type LocalStates } from './local-states.ts';
import { describeStateSpace } from './state-space.ts';
import { localCapacity } from './symbolic-net.ts';

class OverflowError extends Error {
  override name = 'OverflowError';
}

/**
 * Presents the events as a relation on local states. A relation node is a node of the EVMDD: only one constant
 * reaches each node of a Boolean function, and the terminal, where it is true, is the identity.
 */
function toRelation({ events, step, topPlace }: ArithmeticEvents, locals: LocalStates): Relation {
  const functions = new Map<RelationNode, Diagram>();
  const levels = new Map<RelationNode, number>();
  function toNode(event: Diagram): RelationNode {
    const place = topPlace(event);
    functions.set(event.node, event);
    levels.set(event.node, place === undefined ? 0 : locals.levelOfPlace(place));
    return event.node;
  }
  const level = (node: RelationNode) => levels.get(node) ?? 0;

  function entriesOf(node: RelationNode, local: number): number[] {
    const places = locals.placesOf(local);
    const event = functions.get(node);
    let paths = event === undefined ? [] : [{ rest: event, tokens: new Array<number>() }];
    for (const place of places) {
      paths = paths.flatMap(({ rest, tokens }) =>
        step(rest, place, locals.tokensIn(local, place)).map((path) => ({
          rest: path.rest,
          tokens: [...tokens, path.next],
        })),
      );
    }
    return paths.flatMap(({ rest, tokens }) => {
      locals.draft(local);
      for (const [at, place] of places.entries()) locals.put(place, tokens[at]);
      return [locals.intern(locals.level(local)), toNode(rest)];
    });
  }

  const byTop = Array.from({ length: locals.levels() + 1 }, (): RelationNode[] => []);
  // An event without arcs has no level, but it does prevent a deadlock.
  for (const node of new Set(events.map(toNode))) byTop[Math.max(1, level(node))].push(node);
  return createLazyRelation({ level, events: (top) => byTop[top], rank: locals.rank, entriesOf });
}

function saturateWithDigits(
  kernel: MultiwayKernel,
  net: PetriNet,
  levels: Levels,
  mostTokens: number,
  digits: number,
) {
  kernel.clear();
  const capacity = localCapacity(kernel);
  const locals = createLocalStates(levels, capacity);
  const events = createArithmeticEvents(net, levels.flat(), digits, kernel.maxNodes);
  const isConfirmed = new Uint8Array(capacity);
  let maxInPlace = 0;
  function confirm(local: number): void {
    if (isConfirmed[local] === 1) return;
    isConfirmed[local] = 1;
    for (const place of locals.placesOf(local)) {
      const tokens = locals.tokensIn(local, place);
      if (tokens > mostTokens) throw new TokenLimitError(place);
      if (tokens === overflowValue(digits)) throw new OverflowError();
      maxInPlace = Math.max(maxInPlace, tokens);
    }
  }
  const relation = { ...toRelation(events, locals), confirm };
  const sets = createSets(kernel);
  const context = {
    kernel,
    sets,
    relation,
    unpacked: createUnpackedNodes(kernel.store, sets, relation, capacity),
  };
  const reachable = createSaturation(context, (node) => node)(sets.singleton(locals.stateOf(net.initial)));
  const paths = createPaths(kernel.store, createEdgeValues());
  return {
    reachable,
    locals,
    relationSize: () => events.size(),
    stateSpace: () =>
      describeStateSpace(
        { paths, locals, ...createDisabled(context), maxInPlace: () => maxInPlace },
        reachable,
      ),
  };
}

export function evmddSaturation(kernel: MultiwayKernel, net: PetriNet, levels: Levels, mostTokens: number) {
  const mostAtFirst = net.initial.reduce((most, tokens) => Math.max(most, tokens), 0);
  let digits = 1;
  while (overflowValue(digits) <= mostAtFirst) digits++;
  for (; ; digits *= 2) {
    try {
      return saturateWithDigits(kernel, net, levels, mostTokens, digits);
    } catch (error) {
      if (!(error instanceof OverflowError)) throw error;
    }
  }
}
