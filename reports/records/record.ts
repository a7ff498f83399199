/** The record of a cell: one line of `records.jsonl`. Fields may be added to a format, never changed. */
import { z } from 'zod';
import type { MetricValue } from '../../suites/core/metrics.ts';
import type { Answer, Json } from '../../suites/core/task.ts';
import { optionsSchema } from '../../suites/experiments/presentation.ts';

export const FORMAT = 1;

const cell = {
  format: z.literal(FORMAT).describe('the version of this layout'),
  experiment: z.string().optional().describe('in records of `bench`'),
  instance: z.string().describe('`family:N`, or the name of a file'),
  family: z.string().optional().describe('of a generated instance'),
  size: z.number().optional().describe('of a generated instance'),
  task: z.string().describe('the question'),
  variant: z.string().describe('what answered it'),
  options: optionsSchema.describe('the options that were set and that apply to this cell'),
  variantOptions: z
    .array(z.string())
    .optional()
    .describe("which of those are the variant's own. Cells that differ only in these must agree"),
  contenderOptions: z
    .array(z.string())
    .optional()
    .describe(
      'which of those were raced against their other values, such as the orders of a sweep. Those values share a ranking, and check each other',
    ),
  guest: z
    .boolean()
    .optional()
    .describe(
      'whether the variant [joined the experiment](extending.md#joining-a-papers-experiment), and so has no part in its verdicts',
    ),
};

const notices = z
  .array(z.string())
  .optional()
  .describe('what bears on the answer, and was [left out of the file or guessed](formats.md#notices)');

const metricValue = z.custom<MetricValue>(
  (value) => typeof value === 'number' || typeof value === 'string' || Array.isArray(value),
);
const metrics = z.record(z.string(), metricValue);

const solved = z.object({
  ...cell,
  status: z.literal('ok').describe('the variant answered'),
  check: z
    .enum(['verified', 'agreed', 'unchecked', 'wrong', 'disputed'])
    .describe('how the answer [was judged](method.md#checking)'),
  checkedBy: z.string().optional().describe('what verified the answer'),
  message: z
    .string()
    .optional()
    .describe('why the answer is wrong or disputed, or that a limit cut the check or the repeats short'),
  answer: z
    .custom<Answer>((value) => typeof value === 'object' && value !== null)
    .describe('what all variants must agree on; see [answers](#answers). Big integers are decimal strings'),
  witness: z
    .custom<Json>()
    .optional()
    .describe('evidence, which may differ between variants. With `picture=yes` it has the `picture` too'),
  names: z
    .array(z.string())
    .optional()
    .describe('the names that a file gives to the entries of the answer, such as the outputs of a circuit'),
  order: z
    .array(z.string())
    .optional()
    .describe('the lines of an [order file](diagrams.md#order-files), if the order was searched for'),
  setting: z
    .string()
    .optional()
    .describe('of [a peer that tried several](method.md#peers): the fastest, which the metrics are from'),
  strategy: z
    .string()
    .optional()
    .describe(
      'for a Petri net: the order that [the portfolio](petri-nets.md#the-portfolio) chose, and whether the net was reduced and saturation deferred',
    ),
  metrics: metrics.describe('what [was measured](method.md#metrics)'),
  notices,
});

const unsolved = z.object({
  ...cell,
  status: z
    .enum(['timeout', 'memout', 'unknown', 'unsupported', 'skipped', 'error'])
    .describe(
      '`unknown` is an incomplete method that gave up, and `skipped` a size above one that hit a limit',
    ),
  check: z.literal('unchecked').describe('there is no answer to judge'),
  message: z.string().describe('the cause'),
  limit: z
    .number()
    .optional()
    .describe('the seconds that a time-out spent solving, or the bytes that a memory-out passed'),
  atLeast: z
    .record(z.string(), z.number())
    .optional()
    .describe('lower bounds that the variant had reached, by field of the answer. Nothing has checked them'),
  progress: z
    .number()
    .optional()
    .describe('the share of its work that the variant had done, from 0 to 1, if it can tell'),
  metrics: z.strictObject({}).describe('always empty, so there is no time to plot by mistake'),
  notices,
});

export const recordSchema = z.discriminatedUnion('status', [solved, unsolved]);

export type SolvedRecord = z.infer<typeof solved>;
export type UnsolvedRecord = z.infer<typeof unsolved>;
export type CellRecord = SolvedRecord | UnsolvedRecord;

/** The fields that identify the cell of a record. */
export type CellName = Omit<z.infer<z.ZodObject<typeof cell>>, 'format'>;
