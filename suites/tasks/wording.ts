/** Numbers in the line that describes an answer. */
const LONGEST = 70;

/** A decimal integer in full, or its first digits and its length if it would fill the screen. */
export function shortened(integer: string, longest = LONGEST): string {
  if (integer.startsWith('-')) return `-${shortened(integer.slice(1), longest)}`;
  return integer.length <= longest ? integer : `${integer[0]}.${integer.slice(1, 7)}…e${integer.length - 1}`;
}

export const markings = (count: string): string =>
  `${shortened(count)} reachable marking${count === '1' ? '' : 's'}`;
