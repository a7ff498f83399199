/** Formats the numbers in the one-line description of an answer. */
const MAX_DIGITS = 70;

/** Returns a decimal integer in full, or in scientific notation if it would fill the screen. */
export function abbreviate(integer: string, maxDigits = MAX_DIGITS): string {
  if (integer.startsWith('-')) return `-${abbreviate(integer.slice(1), maxDigits)}`;
  return integer.length <= maxDigits
    ? integer
    : `${integer[0]}.${integer.slice(1, 7)}…e${integer.length - 1}`;
}

/** The same for a decimal number with a point, or a fraction `p/q`. */
export function abbreviateFraction(number: string): string {
  if (number.length <= MAX_DIGITS) return number;
  if (number.includes('/'))
    return number
      .split('/')
      .map((part) => abbreviate(part, MAX_DIGITS / 2))
      .join(' / ');
  const [, sign, whole, places] = /^(-?)(\d+)\.?(\d*)$/.exec(number) ?? ['', '', number, ''];
  const digits = (whole + places).replace(/^0+/, '');
  return `${sign}${digits[0]}.${digits.slice(1, 7)}…e${digits.length - places.length - 1}`;
}

export const describeMarkings = (count: string): string =>
  `${abbreviate(count)} reachable marking${count === '1' ? '' : 's'}`;
