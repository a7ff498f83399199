import type { Answer, Json, Verdict } from './task.ts';

/** Iterations stop at an error near 1e-11, and are held to seven digits or nine decimals. */
const RELATIVE_TOLERANCE = 1e-7;
const ABSOLUTE_TOLERANCE = 1e-9;

/** Holds `answer` to the fields of `expected`, a value found as `by` says. */
export function verdictAgainst(answer: Answer, expected: Answer, by: string): Verdict {
  for (const field of Object.keys(expected)) {
    const difference = firstDifference(field, answer[field], expected[field]);
    if (difference !== undefined) return { check: 'wrong', message: `${difference} by ${by}` };
  }
  return { check: 'verified', by };
}

/** Where two values first differ, as in `counts[2] is "5", but "6"`. Only fractions may be merely close. */
export function firstDifference(
  path: string,
  found: Json | undefined,
  expected: Json | undefined,
): string | undefined {
  if (isComposite(found) && isComposite(expected) && Array.isArray(found) === Array.isArray(expected)) {
    for (const key of new Set([...Object.keys(expected), ...Object.keys(found)])) {
      const inner = Array.isArray(found) ? `${path}[${key}]` : `${path}.${key}`;
      const difference = firstDifference(inner, found[key], expected[key]);
      if (difference !== undefined) return difference;
    }
    return undefined;
  }
  const show = (value: Json | undefined) => (value === undefined ? 'absent' : JSON.stringify(value));
  return found === expected || areClose(found, expected)
    ? undefined
    : `${path} is ${show(found)}, but ${show(expected)}`;
}

function isComposite(value: Json | undefined): value is Answer {
  return typeof value === 'object' && value !== null;
}

function areClose(found: Json | undefined, expected: Json | undefined): boolean {
  if (typeof found !== 'number' || typeof expected !== 'number') return false;
  if (Number.isInteger(found) && Number.isInteger(expected)) return false;
  const size = Math.min(Math.abs(found), Math.abs(expected));
  return Math.abs(found - expected) <= ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * size;
}
