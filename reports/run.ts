/** `run.json`: how a run was made, and all that its report needs beside the records. */
import { z } from 'zod';
import { presentationSchema } from '../suites/experiments/presentation.ts';
import { type CellRecord, FORMAT } from './record.ts';

const limits = z.object({
  timeoutSeconds: z.number(),
  memoryBytes: z.number(),
  /** Absent where the harness chose. */
  repeat: z.number().optional(),
});

const section = presentationSchema.extend({ limits, note: z.string().optional() });

export const runSchema = z.object({
  format: z.literal(FORMAT),
  command: z.array(z.string()),
  version: z.string(),
  commit: z.string().optional(),
  started: z.string(),
  /** Absent while cells remain. */
  finished: z.string().optional(),
  node: z.string(),
  platform: z.string(),
  cpu: z.string(),
  cores: z.number(),
  memoryBytes: z.number(),
  /** What `peakRssBytes` was read from. */
  memoryMeasure: z.string(),
  scale: z.string().optional(),
  executor: z.string().default('local'),
  /** The processors that the cells ran on, if they ran on other machines than the one above. */
  cellCpus: z.array(z.string()).optional(),
  jobs: z.number(),
  limits,
  /** How many cells were planned. */
  cells: z.number(),
  /** The SHA-256 of each input file, by the name of its instance. */
  checksums: z.record(z.string(), z.string()),
  /** The peers that could not be run, and why. */
  absent: z.record(z.string(), z.string()),
  /** The place of each variant in the palette. */
  styles: z.record(z.string(), z.number()),
  metrics: z.array(
    z.object({
      name: z.string(),
      label: z.string(),
      unit: z.enum(['seconds', 'bytes', 'count']),
      tracked: z.boolean().optional(),
    }),
  ),
  /** By task: what the size of a variant is measured by. */
  sizes: z
    .record(z.string(), z.object({ metric: z.string(), unless: z.string().optional() }).optional())
    .default({}),
  /** One for each experiment. The records of `ddbench run` name no experiment, and have the only one. */
  sections: z.array(section),
});

export type Limits = z.infer<typeof limits>;
export type Section = z.infer<typeof section>;
export type Run = z.infer<typeof runSchema>;

export interface Results {
  readonly run: Run;
  readonly records: readonly CellRecord[];
}
