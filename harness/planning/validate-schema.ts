import type { z } from 'zod';
import { InputError } from '../../suites/core/input-error.ts';

/**
 * Returns `value` itself, including any fields that the schema does not know. Throws a one-line error that
 * starts with `place` if it is invalid.
 */
export function validateSchema<Value>(schema: z.ZodType<Value>, value: unknown, place: string): Value {
  const issue = schema.safeParse(value).error?.issues[0];
  if (issue === undefined) return value as Value;
  throw new InputError([place, issue.path.join('.'), issue.message].filter((part) => part !== '').join(': '));
}
