/** Formats the numbers in the one-line description of an answer. */
const MAX_DIGITS = 70;

/** Returns a decimal integer in full, or in scientific notation if it would fill the screen. */
export function abbreviate(integer: string, maxDigits = MAX_DIGITS): string {
  if (integer.startsWith('-')) return `-${abbreviate(integer.slice(1), maxDigits)}`;
  return integer.length <= maxDigits
    ? integer
    : `${integer[0]}.${integer.slice(1, 7)}…e${integer.length - 1}`;
}

export const describeMarkings = (count: string): string =>
  `${abbreviate(count)} reachable marking${count === '1' ? '' : 's'}`;
