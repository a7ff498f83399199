/** `run.json`: how a run was made, and all that its report needs beside the records. */
import { z } from 'zod';
import { presentationSchema } from '../../suites/experiments/presentation.ts';
import { type CellRecord, FORMAT } from './record.ts';

const limits = z.object({
  timeoutSeconds: z.number(),
  memoryBytes: z.number(),
  /** This is absent if the harness chose the number of repeats. */
  repeat: z.number().optional(),
});

const section = presentationSchema.extend({
  limits,
  note: z.string().optional(),
  conclusive: z.boolean().optional(),
  /** The public files that the experiment did not find, and that can be fetched. */
  missingData: z.array(z.string()).optional(),
  /** Whether `--with` left out some of the experiment's own variants. */
  narrowed: z.boolean().optional(),
  /** The time limits of its cells, if `--limits` gave them several. `limits` has the longest. */
  timeouts: z.array(z.number()).optional(),
  /** The reasons for which `--limits` left out some of its cells. */
  omitted: z.array(z.string()).optional(),
});

export const runSchema = z.object({
  format: z.literal(FORMAT).describe('the version of this layout'),
  command: z.array(z.string()).describe('the words after `ddbench`'),
  version: z.string().describe('of ddbench'),
  commit: z.string().optional().describe('of ddbench, in a checkout'),
  code: z
    .object({
      build: z.string(),
      config: z.record(z.string(), z.string()).optional(),
      commit: z.string().optional(),
      peers: z.record(z.string(), z.string()),
    })
    .optional()
    .describe(
      '[what identifies the code](regressions.md#what-identifies-a-run): `build`, `config`, `commit` and `peers`',
    ),
  started: z.string().describe('an ISO time'),
  finished: z.string().optional().describe('an ISO time; absent while cells remain'),
  node: z.string().describe('the version of Node'),
  platform: z.string().describe('the operating system'),
  cpu: z.string().describe('the processor'),
  cores: z.number().describe('of the machine'),
  memoryBytes: z.number().describe('of the machine'),
  memoryMeasure: z.string().describe('what `peakRssBytes` was read from'),
  scale: z.string().optional().describe('of `bench`'),
  executor: z.string().default('local').describe('what ran the cells'),
  cellCpus: z
    .array(z.string())
    .optional()
    .describe('the processors that the cells ran on, if those were on other machines'),
  jobs: z.number().describe('how many timed cells ran at once'),
  limits: limits.describe('`timeoutSeconds`, `memoryBytes`, and `repeat` unless the harness chose'),
  cells: z.number().describe('how many were planned'),
  checksums: z
    .record(z.string(), z.string())
    .describe('the SHA-256 of each input file, by the name of its instance'),
  absent: z.record(z.string(), z.string()).describe('the peers that could not be run, and why'),
  unreadable: z
    .record(z.string(), z.string())
    .optional()
    .describe('the files that were left out because they could not be read, and why'),
  styles: z.record(z.string(), z.number()).describe('the place of each variant in the palette'),
  metrics: z
    .array(
      z.object({
        name: z.string(),
        label: z.string(),
        unit: z.enum(['seconds', 'bytes', 'count']),
        tracked: z.boolean().optional(),
      }),
    )
    .describe('the label and unit of each metric'),
  sizes: z
    .record(
      z.string(),
      z.object({ metric: z.string(), unless: z.string().optional(), also: z.string().optional() }).optional(),
    )
    .default({})
    .describe('by task, the metrics that say which variant is smaller, in nodes and in bytes'),
  sections: z
    .array(section)
    .describe('the views, published figures and claims of each experiment. A run of `ddbench run` has one'),
});

export type Limits = z.infer<typeof limits>;
export type Section = z.infer<typeof section>;
export type Run = z.infer<typeof runSchema>;

export interface Results {
  readonly run: Run;
  readonly records: readonly CellRecord[];
}
