/**
 * Integer-timed Petri nets (Ciardo, Zhao and Jin, "Ten Years of Saturation", section 4.2).
 *
 * A state is a marking and a clock for each transition. A transition that becomes enabled, or fires and
 * is still enabled, sets its clock to any of its firing times; one that is disabled loses it. All states
 * run together from one breakpoint to the next, where some clock runs out. There the transitions that
 * are due fire one by one, in every order, and only the states in which none is due any more count.
 */
import type { PetriNet } from '../../../problems/petri-net.ts';

export interface TimedNet {
  readonly net: PetriNet;
  /** The firing times of each transition. There is at least one, and all are positive. */
  readonly firingTimes: readonly (readonly number[])[];
  readonly mostTokens: number;
}

/** A clock holds DUE plus the time that remains. */
export const STOPPED = 0;
export const DUE = 1;

/** A set of states that the methods advance in time. */
export interface Simulation {
  /** Returns the time to the next breakpoint, or infinity if no clock runs. */
  readonly timeToBreakpoint: () => number;
  /** Lets `time` pass, up to the next breakpoint, and fires every transition that is due. */
  readonly advance: (time: number) => void;
  readonly markings: () => bigint;
  /**
   * Records that the current markings can be entered at `time`, and drops the states that were recorded
   * before.
   */
  readonly record: (time: number) => void;
  /** Returns the number of recorded markings, and the latest time at which one was first recorded. */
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

/** A state that was seen before has already been simulated from then on, so only new states continue. */
export function earliestTimes(simulation: Simulation) {
  for (let now = 0, breakpoints = 0; ; breakpoints++) {
    simulation.record(now);
    const step = simulation.timeToBreakpoint();
    if (step === Infinity) return { ...simulation.recorded(), breakpoints };
    simulation.advance(step);
    now += step;
  }
}
