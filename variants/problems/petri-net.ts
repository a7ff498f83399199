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
  /** The times that it may take to fire, in an integer-timed net. */
  readonly delays?: readonly number[];
  /** In a stochastic net. */
  readonly rate?: Rate;
}

/** The places of each level of a diagram, the top level first. */
export type Levels = readonly (readonly number[])[];

export interface PetriNet {
  readonly type: 'petri-net';
  /** Their names, all different. */
  readonly places: readonly string[];
  readonly initial: readonly number[];
  readonly transitions: readonly Transition[];
  /** Only a generated net has them. */
  readonly levels?: Levels;
  /** The CTL formula to check if the user gives none. Only a generated net has one. */
  readonly query?: string;
  /** Why some transition of a file has no rate. Only the tasks that need rates mind. */
  readonly rateFault?: string;
}

/** The most tokens in a place, and the largest weight: their sum still fits 32 bits. */
export const MAX_TOKENS = 2 ** 30 - 1;

export const arcsOf = ({ inputs, outputs, tests, inhibitors }: Transition): Arc[] => [
  ...inputs,
  ...outputs,
  ...tests,
  ...inhibitors,
];

export const placesReadBy = (weight: Weight): readonly number[] =>
  typeof weight === 'number' ? [] : weight.places;

/** The places that a transition changes, or that bear on whether or how it fires. */
export const placesOf = (transition: Transition): number[] => [
  ...new Set(arcsOf(transition).flatMap(({ place, weight }) => [place, ...placesReadBy(weight)])),
];

export const hasPriorities = ({ transitions }: PetriNet): boolean =>
  transitions.some(({ priority }) => priority !== transitions[0].priority);
