/** Exact rational numbers, as the weights and the result of a weighted count. */

/** It is in lowest terms, and its denominator is positive. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function greatestCommonDivisor(one: bigint, other: bigint): bigint {
  let [a, b] = [one < 0n ? -one : one, other < 0n ? -other : other];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Returns how often `prime` divides the positive `value`, and what is left. It squares, since that may be millions of times. */
function removeFactor(value: bigint, prime: bigint): [times: number, rest: bigint] {
  if (value % prime !== 0n) return [0, value];
  const [pairs, rest] = removeFactor(value, prime * prime);
  return rest % prime === 0n ? [2 * pairs + 1, rest / prime] : [2 * pairs, rest];
}

/** `denominator` must be positive. */
export function createFraction(numerator: bigint, denominator = 1n): Fraction {
  if (numerator === 0n) return { numerator, denominator: 1n };
  // Euclid's algorithm is quadratic, and a denominator is mostly a huge power of ten.
  let [divisor, rest] = [1n, denominator];
  for (const prime of [2n, 5n]) {
    const [below, left] = removeFactor(rest, prime);
    const [above] = removeFactor(numerator < 0n ? -numerator : numerator, prime);
    divisor *= prime ** BigInt(Math.min(above, below));
    rest = left;
  }
  divisor *= greatestCommonDivisor(numerator, rest);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export const ONE = createFraction(1n);

export const oneMinus = ({ numerator, denominator }: Fraction): Fraction => ({
  numerator: denominator - numerator,
  denominator,
});

/** Reads `0.25`, `2.5e-1` or `1/4`. An exponent has at most three digits, so a short text stays a small number. */
export function parseFraction(text: string): Fraction | undefined {
  const ratio = /^([-+]?\d+)\/(\d+)$/.exec(text);
  if (ratio !== null)
    return BigInt(ratio[2]) === 0n ? undefined : createFraction(BigInt(ratio[1]), BigInt(ratio[2]));
  const decimal = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?0*\d{1,3}))?$/i.exec(text);
  if (decimal === null) return undefined;
  const places = decimal.at(3) ?? '';
  const digits = BigInt(decimal[1] + decimal[2] + places);
  const exponent = Number(decimal.at(4) ?? 0) - places.length;
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? createFraction(digits, power) : createFraction(digits * power);
}

/** Writes a decimal, or `p/q` where no decimal ends. */
export function formatFraction({ numerator, denominator }: Fraction): string {
  const [twos, odd] = removeFactor(denominator, 2n);
  const [fives, rest] = removeFactor(odd, 5n);
  if (rest !== 1n) return `${numerator}/${denominator}`;
  const places = Math.max(twos, fives);
  if (places === 0) return String(numerator);
  const scale = 2n ** BigInt(places - twos) * 5n ** BigInt(places - fives);
  const digits = String((numerator < 0n ? -numerator : numerator) * scale).padStart(places + 1, '0');
  return `${numerator < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
