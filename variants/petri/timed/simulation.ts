/**
 * Integer-timed Petri nets (Ciardo, Zhao and Jin, "Ten Years of Saturation", section 4.2).
 *
 * A state is a marking and a clock for each transition. A transition that becomes enabled, or fires and
 * is still enabled, sets its clock to any of its firing times; one that is disabled loses it. All states
 * run together from one breakpoint to the next, where some clock runs out. There the transitions that
 * are due fire one by one, in every order, and only the states in which none is due any more count.
 */
import type { PetriNet } from '../../problems/petri-net.ts';

export interface TimedNet {
  readonly net: PetriNet;
  /** For each transition, at least one positive time. */
  readonly firingTimes: readonly (readonly number[])[];
  readonly mostTokens: number;
}

/** A clock holds DUE plus the time that remains. */
export const STOPPED = 0;
export const DUE = 1;

/** A set of states, which each call moves on. */
export interface Simulation {
  /** The time to the next breakpoint. Infinite if no clock runs. */
  readonly timeToBreakpoint: () => number;
  /** Lets `time` pass, to the next breakpoint, and fires all that is due. */
  readonly advance: (time: number) => void;
  readonly markings: () => bigint;
  /** Notes that its markings can be entered at `time`, and drops the states that were noted before. */
  readonly record: (time: number) => void;
  /** How many markings were noted, and the latest time at which one was first. */
  readonly recorded: () => { readonly markings: bigint; readonly latest: bigint };
}

export function markingsAt(simulation: Simulation, end: number) {
  let breakpoints = 0;
  for (
    let now = 0, step = simulation.timeToBreakpoint();
    now + step <= end;
    step = simulation.timeToBreakpoint()
  ) {
    simulation.advance(step);
    now += step;
    breakpoints++;
  }
  return { markings: simulation.markings(), breakpoints };
}

/** A state that was met before has had its future simulated from then, so only new states go on. */
export function earliestTimes(simulation: Simulation) {
  for (let now = 0, breakpoints = 0; ; breakpoints++) {
    simulation.record(now);
    const step = simulation.timeToBreakpoint();
    if (step === Infinity) return { ...simulation.recorded(), breakpoints };
    simulation.advance(step);
    now += step;
  }
}
