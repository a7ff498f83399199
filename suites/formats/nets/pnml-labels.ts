/** Parses the numbers in the labels of a PNML file, in each of the ways that its dialects write them. */
import { MAX_TOKENS, type Weight } from '../../../variants/problems/petri-net.ts';
import { quote } from '../../core/input-error.ts';

/** Throws an error that points at the element being read. */
export type Refuse = (cause: string) => never;

export const COLOURED = 'is a coloured net, and only place/transition nets are read; unfold it first';

const MAX_FACTOR = 1000;
const MAX_PLACES = 100_000;

/** PIPE writes the only colour of an ordinary net before each number: `Default,3`. */
function withoutColour(text: string, refuse: Refuse): string {
  const parts = text.split(',');
  if (parts.length === 1 || /^[\s\d+-]*$/.test(parts[0])) return text;
  return parts.length === 2 ? parts[1].trim() : refuse(COLOURED);
}

export function parseCount(text: string, what: string, refuse: Refuse): number {
  const digits = withoutColour(text, refuse);
  if (!/^\+?\d+(\.0)?$/.test(digits)) refuse(`${what} must be a whole number, not ${quote(text)}`);
  if (Number(digits) > MAX_TOKENS) refuse(`${what} is ${quote(digits)}, and the maximum is ${MAX_TOKENS}`);
  return Number(digits);
}

/** Parses a number, or one of PIPE's sums of numbers and token counts, such as `2*#(P1) + 1`. */
export function parseWeight(text: string, placeOf: (id: string) => number, refuse: Refuse): Weight {
  if (!text.includes('#')) return parseCount(text, 'the weight of an arc', refuse);
  let constant = 0;
  const places: number[] = [];
  for (const term of withoutColour(text, refuse).split('+')) {
    const match = /^\s*(?:(\d+)\s*\*\s*)?#\(([^()]+)\)\s*$/.exec(term);
    const factor = Number(match?.at(1) ?? 1);
    if (match !== null && factor <= MAX_FACTOR)
      places.push(...Array<number>(factor).fill(placeOf(match[2].trim())));
    else if (/^\s*\d+\s*$/.test(term)) constant += parseCount(term.trim(), 'the weight of an arc', refuse);
    else refuse(`the weight ${quote(text)} is not a sum of terms such as 2, #(P1) and 3*#(P1)`);
    if (places.length > MAX_PLACES) refuse(`the factors of a weight add up to at most ${MAX_PLACES}`);
  }
  return { constant, places };
}

/**
 * Tests whether the text is one of TAPAAL's intervals. An interval that restricts the age of tokens is
 * rejected, since it would change the reachable markings.
 */
export function isInterval(text: string, refuse: Refuse): boolean {
  if (!/^[[(]/.test(text)) return false;
  if (!/^\[\s*0\s*,\s*inf\s*\)(:\d+)?$/i.test(text))
    refuse(`is a timed-arc net: the interval ${quote(text)} restricts an arc, and only [0,inf) is read`);
  return true;
}
