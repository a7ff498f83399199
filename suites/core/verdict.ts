import type { Answer, Json, Verdict } from './task.ts';

/**
 * Iterative solvers stop at an error near 1e-11. Their results must match to seven significant digits or
 * nine decimal places.
 */
const RELATIVE_TOLERANCE = 1e-7;
const ABSOLUTE_TOLERANCE = 1e-9;

/** Compares `answer` with the fields of `expected`. `by` names the method that found the expected value. */
export function verdictAgainst(answer: Answer, expected: Answer, by: string): Verdict {
  for (const field of Object.keys(expected)) {
    const difference = firstDifference(field, answer[field], expected[field]);
    if (difference !== undefined) return { check: 'wrong', message: `${difference} by ${by}` };
  }
  return { check: 'verified', by };
}

/**
 * Describes the first difference between two values, as in `counts[2] is "5", but "6"`. Only non-integers
 * are compared with a tolerance.
 */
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
