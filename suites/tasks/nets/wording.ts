const LONGEST = 70;

/** A decimal integer in full, or its first digits and its length if it would fill the screen. */
export const shortened = (digits: string): string =>
  digits.length <= LONGEST ? digits : `${digits[0]}.${digits.slice(1, 7)}…e${digits.length - 1}`;

export const markings = (count: string): string =>
  `${shortened(count)} reachable marking${count === '1' ? '' : 's'}`;
