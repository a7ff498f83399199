/** The record of a cell: one line of `records.jsonl`. Fields may be added to a format, never changed. */
import { z } from 'zod';
import { optionsSchema } from '../suites/experiments/presentation.ts';
import type { MetricValue } from '../suites/metrics.ts';
import type { Answer, Json } from '../suites/tasks/task.ts';

export const FORMAT = 1;

const cell = {
  format: z.literal(FORMAT),
  experiment: z.string().optional(),
  instance: z.string(),
  /** With `size`, for a generated instance. */
  family: z.string().optional(),
  size: z.number().optional(),
  task: z.string(),
  variant: z.string(),
  options: optionsSchema,
  /** Which of `options` are the variant's own. The others belong to the question. */
  variantOptions: z.array(z.string()).optional(),
};

const metricValue = z.custom<MetricValue>(
  (value) => typeof value === 'number' || typeof value === 'string' || Array.isArray(value),
);
const metrics = z.record(z.string(), metricValue);

const solved = z.object({
  ...cell,
  status: z.literal('ok'),
  check: z.enum(['verified', 'agreed', 'unchecked', 'wrong', 'disputed']),
  /** What verified the answer. */
  checkedBy: z.string().optional(),
  /** Why it is wrong, disputed or unchecked. */
  message: z.string().optional(),
  answer: z.custom<Answer>((value) => typeof value === 'object' && value !== null),
  witness: z.custom<Json>().optional(),
  metrics,
});

const unsolved = z.object({
  ...cell,
  status: z.enum(['timeout', 'memout', 'unknown', 'unsupported', 'skipped', 'error']),
  check: z.literal('unchecked'),
  message: z.string(),
  /** The seconds that a time-out spent solving, or the bytes that a memory-out passed. */
  limit: z.number().optional(),
  /** Lower bounds on fields of the answer, which the variant had reached. Nothing has checked them. */
  atLeast: z.record(z.string(), z.number()).optional(),
  /** Always empty: there is no time to plot by mistake. */
  metrics: z.strictObject({}),
});

export const recordSchema = z.discriminatedUnion('status', [solved, unsolved]);

export type SolvedRecord = z.infer<typeof solved>;
export type UnsolvedRecord = z.infer<typeof unsolved>;
export type CellRecord = SolvedRecord | UnsolvedRecord;

/** The fields that say which cell a record is of. */
export type CellName = Omit<z.infer<z.ZodObject<typeof cell>>, 'format'>;
