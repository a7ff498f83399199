/** A vtree as plain data, and the shapes that follow from an order of the variables alone. */

/** A variable, counted from 1, or a left and a right subtree. */
export type Shape = number | readonly [left: Shape, right: Shape];

/** The shape over no variables, and the vtree node that constants belong to. */
export const EMPTY = 0;

export function joinShapes(left: Shape, right: Shape): Shape {
  if (left === EMPTY) return right;
  return right === EMPTY ? left : [left, right];
}

/** Over single variables, this makes an SDD an OBDD. */
export const rightLinear = (parts: readonly Shape[]): Shape =>
  parts.reduceRight((rest, part) => joinShapes(part, rest), EMPTY);

export function balanced(parts: readonly Shape[]): Shape {
  if (parts.length <= 1) return parts.at(0) ?? EMPTY;
  const half = parts.length >> 1;
  return joinShapes(balanced(parts.slice(0, half)), balanced(parts.slice(half)));
}

export const variablesUpTo = (last: number): number[] => Array.from({ length: last }, (_, at) => at + 1);
