/**
 * The simulation of an integer-timed net on MDDs (Ciardo, Zhao and Jin, "Ten Years of Saturation",
 * section 4.2). Saturation fires what is due at a breakpoint, and an EV+MDD over the places alone gathers
 * the earliest time of each marking.
 */
import { createUnpackedNodes } from '../../../diagrams/multiway/relations/unpacked-nodes.ts';
import { createSaturation } from '../../../diagrams/multiway/saturation/saturation.ts';
import { createEvPlus } from '../../../diagrams/multiway/sets/evplus.ts';
import { createPaths } from '../../../diagrams/multiway/sets/paths.ts';
import { createSets } from '../../../diagrams/multiway/sets/sets.ts';
import { createEdgeValues } from '../../../diagrams/multiway/store/edge-values.ts';
import type { MultiwayKernel } from '../../../diagrams/multiway/store/kernel.ts';
import { createMapping } from '../../../diagrams/multiway/store/mapping.ts';
import { EMPTY, type Node, ONE, PLAIN } from '../../../diagrams/multiway/store/multiway-store.ts';
import { localCapacity } from '../symbolic-net.ts';
import { createTokenGame } from '../token-game.ts';
import { createFiring, timedLocals } from './firing.ts';
import { DUE, type Simulation, STOPPED, type TimedNet } from './simulation.ts';

/** `order` lists the places from the top. Each call of the returned function starts a new simulation. */
export function symbolicSimulation(kernel: MultiwayKernel, timed: TimedNet, order: readonly number[]) {
  const { level: levelOf, first, end, localAt, childAt } = kernel.store;
  const { net, firingTimes } = timed;
  const locals = timedLocals(timed, order, localCapacity(kernel));
  const sets = createSets(kernel);
  const values = createEdgeValues();
  const evplus = createEvPlus(kernel, values);
  const paths = createPaths(kernel.store, values);
  const { mapChildren, memoize } = createMapping(kernel.store);
  let firing = createFiring(timed, locals);
  const confirm = (local: number) => {
    firing.relation.confirm(local);
  };
  const unpacked = createUnpackedNodes(kernel.store, sets, { confirm }, localCapacity(kernel));

  /** Returns the transition whose clock this local state belongs to, or a negative number for a place. */
  const ownerOf = (local: number) => (locals.placesOf(local).at(0) ?? -1) - net.places.length;
  const clockOf = (local: number) =>
    ownerOf(local) < 0 ? STOPPED : locals.tokensIn(local, locals.placesOf(local)[0]);

  function initialStates(): Node {
    const { isEnabled } = createTokenGame(net);
    const marking = Float64Array.from(net.initial);
    const stopped = locals.stateOf([...net.initial, ...firingTimes.map(() => STOPPED)]);
    return stopped.reduce((below, local) => {
      const base = unpacked.begin();
      if (ownerOf(local) < 0 || !isEnabled(ownerOf(local), marking)) unpacked.add(local, below);
      else
        for (const time of firingTimes[ownerOf(local)])
          unpacked.add(firing.withValue(local, DUE + time), below);
      return unpacked.finish(locals.level(local), base);
    }, ONE);
  }

  function soonestIn(states: Node): number {
    let least = Infinity;
    const pending = new Set([states]);
    for (const node of pending) {
      for (let at = first(node); at < end(node); at += PLAIN) {
        if (clockOf(localAt(at)) !== STOPPED) least = Math.min(least, clockOf(localAt(at)) - DUE);
        pending.add(childAt(at));
      }
    }
    return least;
  }

  const advanceClocks = (time: number) =>
    memoize((node, recur) => {
      const base = unpacked.begin();
      for (let at = first(node); at < end(node); at += PLAIN) {
        const clock = clockOf(localAt(at));
        unpacked.add(
          clock === STOPPED ? localAt(at) : firing.withValue(localAt(at), clock - time),
          recur(childAt(at)),
        );
      }
      return unpacked.finish(levelOf(node), base);
    });

  const tangible = () =>
    memoize((node, recur) =>
      mapChildren(node, (local, child) => (clockOf(local) === DUE ? EMPTY : recur(child))),
    );

  /** The paper's Strip: the markings of the states, without the levels of the clocks. */
  const stripClocks = () =>
    memoize((node, recur) => {
      if (ownerOf(localAt(first(node))) < 0) return mapChildren(node, (_, child) => recur(child));
      let all = EMPTY;
      for (let at = first(node); at < end(node); at += PLAIN) all = sets.union(all, recur(childAt(at)));
      return all;
    });

  return (): Simulation & { readonly roots: () => Node[] } => {
    kernel.clear();
    unpacked.clear();
    values.clear();
    locals.clear();
    firing = createFiring(timed, locals);
    const saturate = createSaturation({ kernel, sets, relation: firing.relation, unpacked }, (node) => node);
    let [states, seen, earliest] = [initialStates(), EMPTY, EMPTY];
    return {
      timeToBreakpoint: () => soonestIn(states),
      advance(time) {
        states = tangible()(saturate(advanceClocks(time)(states), [seen, earliest]));
      },
      markings: () => paths.count([stripClocks()(states)]),
      record(time) {
        states = sets.difference(states, seen);
        seen = sets.union(seen, states);
        const markings = stripClocks()(states);
        earliest =
          time === 0
            ? evplus.zeroOn(markings)
            : evplus.lower(earliest, markings, values.encode(BigInt(time)));
      },
      recorded: () => ({ markings: paths.count([earliest]), latest: paths.longest(earliest) }),
      roots: () => [earliest === EMPTY ? states : earliest],
    };
  };
}
