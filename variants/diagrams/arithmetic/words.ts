/**
 * Converts between a word's bits and its value (Lai, Pedram and Vrudhula, "Edge-Valued Binary-Decision
 * Diagrams", section 3.1). Bits are Boolean functions, the least significant first.
 *
 * Both directions work by halves, where the paper goes bit by bit. Each round then multiplies by one
 * factor only, so its steps share their results, and most values stay small.
 */
import type { NumberSystem } from '../../problems/integer-function.ts';
import type { Algebra } from './algebra.ts';
import { MINUS, PLUS, QUOTIENT, REMAINDER, TIMES } from './operator.ts';

/** Collects garbage if a collection is due. `live` returns everything that the caller still needs. */
export type CollectGarbage<F> = (live: () => readonly F[]) => void;

const powerOfTwo = (exponent: number): bigint => 1n << BigInt(exponent);

function unsignedValue<F>(
  { constant, apply }: Algebra<F>,
  bits: readonly F[],
  collectGarbage?: CollectGarbage<F>,
): F {
  let slices = bits;
  for (let width = 1; slices.length > 1; width *= 2) {
    const wider: F[] = [];
    for (let at = 0; at + 1 < slices.length; at += 2) {
      collectGarbage?.(() => [...wider, ...slices.slice(at)]);
      wider.push(apply(PLUS, slices[at], apply(TIMES, slices[at + 1], constant(powerOfTwo(width)))));
    }
    slices = slices.length % 2 === 0 ? wider : [...wider, slices[slices.length - 1]];
  }
  return slices.at(0) ?? constant(0n);
}

export function valueOfBits<F>(
  algebra: Algebra<F>,
  system: NumberSystem,
  bits: readonly F[],
  collectGarbage?: CollectGarbage<F>,
): F {
  if (system === 'unsigned') return unsignedValue(algebra, bits, collectGarbage);
  const { constant, apply, ite } = algebra;
  const sign = bits[bits.length - 1];
  const rest = unsignedValue(algebra, bits.slice(0, -1), (live) => collectGarbage?.(() => [sign, ...live()]));
  if (system === 'sign-magnitude') return ite(sign, apply(MINUS, constant(0n), rest), rest);
  const weight = powerOfTwo(bits.length - 1) - (system === 'ones-complement' ? 1n : 0n);
  return apply(MINUS, rest, apply(TIMES, sign, constant(weight)));
}

/** Synthesizes the lowest `width` bits of a function, in two's complement where it is negative. */
export function bitsOfValue<F>({ constant, apply }: Algebra<F>, value: F, width: number): F[] {
  const divided = (operator: number, f: F, bits: number) => apply(operator, f, constant(powerOfTwo(bits)));
  function split(f: F, bits: number): F[] {
    if (bits === 1) return [f];
    const half = bits >> 1;
    return [...split(divided(REMAINDER, f, half), half), ...split(divided(QUOTIENT, f, half), bits - half)];
  }
  return split(divided(REMAINDER, value, width), width);
}
