/** Formats the numbers in the one-line description of an answer. */
const MAX_DIGITS = 70;
const SHOWN_DIGITS = 7;

/** Returns a decimal integer in full, or in scientific notation if it would fill the screen. */
export function abbreviate(integer: string, maxDigits = MAX_DIGITS): string {
  if (integer.startsWith('-')) return `-${abbreviate(integer.slice(1), maxDigits)}`;
  return integer.length <= maxDigits
    ? integer
    : `${integer[0]}.${integer.slice(1, SHOWN_DIGITS)}…e${integer.length - 1}`;
}

/** The same for a decimal number with a point, or a fraction `p/q`. */
export function abbreviateFraction(number: string): string {
  if (number.length <= MAX_DIGITS) return number;
  const [, sign, whole, places = '', denominator = '1'] = /^(-?)(\d+)(?:\.(\d+)|\/(\d+))?$/.exec(number) ?? [
    '',
    '',
    '0',
  ];
  const shift = denominator.length + SHOWN_DIGITS;
  const digits = String((BigInt(whole + places) * 10n ** BigInt(shift)) / BigInt(denominator));
  return `${sign}${digits[0]}.${digits.slice(1, SHOWN_DIGITS)}…e${digits.length - 1 - shift - places.length}`;
}

export const describeMarkings = (count: string): string =>
  `${abbreviate(count)} reachable marking${count === '1' ? '' : 's'}`;
