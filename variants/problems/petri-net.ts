/**
 * A Petri net with weights, test and inhibitor arcs, marking-dependent weights and priorities (Ciardo,
 * Zhao and Jin, "Ten Years of Saturation: a Petri Net Perspective", sections 2.1 and 2.5).
 *
 * A transition has concession if each place holds what its input arcs take together, at least the
 * weight of each test arc, and less than the weight of each inhibitor arc. It is enabled if no
 * transition of higher priority has concession too. All weights are read before any token moves.
 */
import type { Rate } from './rate.ts';

/** `constant` plus the tokens in each of `places`. A place that is listed twice counts twice. */
export interface MarkingSum {
  readonly constant: number;
  readonly places: readonly number[];
}

export type Weight = number | MarkingSum;

export interface Arc {
  /** An index into the net's places. */
  readonly place: number;
  readonly weight: Weight;
}

export interface Transition {
  readonly name: string;
  readonly inputs: readonly Arc[];
  readonly outputs: readonly Arc[];
  readonly tests: readonly Arc[];
  readonly inhibitors: readonly Arc[];
  readonly priority: number;
  /** The possible firing times, in an integer-timed net. */
  readonly delays?: readonly number[];
  /** The rate, in a stochastic net. */
  readonly rate?: Rate;
}

/** The places of each level of a diagram, the top level first. */
export type Levels = readonly (readonly number[])[];

export interface PetriNet {
  readonly type: 'petri-net';
  /** The names of the places, which are distinct. */
  readonly places: readonly string[];
  readonly initial: readonly number[];
  readonly transitions: readonly Transition[];
  /** The names that a file shows for its places and transitions, where they differ from the ids. They may repeat. */
  readonly labels?: Readonly<Record<'place' | 'transition', readonly (string | undefined)[]>>;
  /** Only a generated net has levels of its own. */
  readonly levels?: Levels;
  /**
   * The sequential processes that a file declares, as disjoint sets of places. They suggest levels, and have
   * no bearing on an answer.
   */
  readonly units?: Levels;
  /** The CTL formula to check if the user gives none. Only a generated net has one. */
  readonly query?: string;
  /**
   * The reason why some transition of a file has no rate. It is an error only for the tasks that need
   * rates.
   */
  readonly rateFault?: string;
}

/** The limit on the tokens in a place and on an arc's weight, chosen so that their sum fits in 32 bits. */
export const MAX_TOKENS = 2 ** 30 - 1;

export const arcsOf = ({ inputs, outputs, tests, inhibitors }: Transition): Arc[] => [
  ...inputs,
  ...outputs,
  ...tests,
  ...inhibitors,
];

export const placesReadBy = (weight: Weight): readonly number[] =>
  typeof weight === 'number' ? [] : weight.places;

/** Returns the places that a transition changes, or that affect whether or how it fires. */
export const placesOf = (transition: Transition): number[] => [
  ...new Set(arcsOf(transition).flatMap(({ place, weight }) => [place, ...placesReadBy(weight)])),
];

export const hasPriorities = ({ transitions }: PetriNet): boolean =>
  transitions.some(({ priority }) => priority !== transitions[0].priority);
