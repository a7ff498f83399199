/** Numbers in the line that describes an answer. */
const MAX_DIGITS = 70;

/** A decimal integer in full, or its first digits and its length if it would fill the screen. */
export function abbreviate(integer: string, maxDigits = MAX_DIGITS): string {
  if (integer.startsWith('-')) return `-${abbreviate(integer.slice(1), maxDigits)}`;
  return integer.length <= maxDigits
    ? integer
    : `${integer[0]}.${integer.slice(1, 7)}…e${integer.length - 1}`;
}

export const describeMarkings = (count: string): string =>
  `${abbreviate(count)} reachable marking${count === '1' ? '' : 's'}`;
