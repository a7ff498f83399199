/**
 * How an experiment is shown, and what was published about it. All of it is plain data, stored in
 * `run.json`, so that a report can be redrawn and judged without the code that made it.
 */
import { z } from 'zod';

/** The name becomes part of a file name. */
const name = z
  .string()
  .regex(/^[a-z0-9][a-z0-9.-]*$/, 'expected lower-case letters, digits, dots and hyphens');

export const optionsSchema = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));

/** Selects some of the experiment's records. A field that is left out matches every record. */
const selector = z.strictObject({
  task: z.string().optional(),
  family: z.string().optional(),
  instances: z.array(z.string()).optional(),
  variants: z.array(z.string()).optional(),
  options: optionsSchema.optional(),
  /** Keeps only the instances on which this variant reaches this value. */
  having: z.strictObject({ variant: z.string(), metric: z.string(), atLeast: z.number() }).optional(),
});

/** The name of a metric, or a path such as `nodesPerLevel.0` or `answer.counts.0`. */
const metric = z.string();

/** A value for each step, or null where there is none. */
const series = z.array(z.number().nullable());

const viewBase = {
  name,
  title: z.string(),
  where: selector.optional(),
  /** The table or plot of a paper that this view redraws. The page shows the view with that paper. */
  source: z.string().optional(),
};

/** Converts our value to a paper's unit: it is multiplied by `times`, and then `plus` is added. */
const conversion = { times: z.number().optional(), plus: z.number().optional() };

/** What a row or a column of a reprinted table says about its cells. A cell takes what both say. */
const measure = {
  of: selector.optional(),
  metric: metric.optional(),
  /** Makes the value a ratio to the record of the same instance that this selects. */
  to: selector.optional(),
  /** Makes the value the score of the selected variant among these records. */
  scoreAmong: selector.optional(),
  /** Sums up several instances: how many are solved, their total time, or the mean of their values. */
  over: z.enum(['solved', 'total', 'mean']).optional(),
  ...conversion,
};

/** Compares variant `of`, at each value of a numeric option, with variant `to`. The lower metric wins. */
const race = { of: z.string(), to: z.string(), option: z.string(), metric };

const view = z.discriminatedUnion('kind', [
  /** A row for each instance, a column for each variant and metric, and a last row of scores. */
  z.strictObject({ ...viewBase, kind: z.literal('table'), metrics: z.array(metric).min(1) }),
  /** The metric against the size of the instance, a line for each variant. */
  z.strictObject({
    ...viewBase,
    kind: z.literal('scaling'),
    metric,
    sizes: z.enum(['linear', 'log']).optional(),
  }),
  /** For each variant, how many instances it solves within a given value of the metric. */
  z.strictObject({ ...viewBase, kind: z.literal('cactus'), metric }),
  /** A point for each instance: variant `y` against variant `x`. */
  z.strictObject({ ...viewBase, kind: z.literal('scatter'), metric, x: z.string(), y: z.string() }),
  /** A row for each metric and a column for each variant: the values on one instance, or the scores over many. */
  z.strictObject({
    ...viewBase,
    kind: z.literal('summary'),
    rows: z.array(z.strictObject({ label: z.string(), metric })),
    scores: z.boolean().optional(),
  }),
  /**
   * A histogram from a list metric, whose entry i is how often the count was i. `of` names what was
   * counted.
   */
  z.strictObject({ ...viewBase, kind: z.literal('histogram'), metric, of: z.string() }),
  /** The pictures that the records hold, side by side. */
  z.strictObject({ ...viewBase, kind: z.literal('diagrams') }),
  /** A group of bars for each instance. */
  z.strictObject({ ...viewBase, kind: z.literal('bars'), metric }),
  /** The metric against size on logarithmic axes, with the fitted power law and one of a given exponent. */
  z.strictObject({ ...viewBase, kind: z.literal('growth'), metric, exponent: z.number() }),
  /** Over the seeds of a family: each variant's mean and median against the size, or against the metric `by`. */
  z.strictObject({
    ...viewBase,
    kind: z.literal('trend'),
    metric,
    by: z.strictObject({ metric, label: z.string() }).optional(),
    /** Draws the size to this power beside them, on linear axes. */
    exponent: z.number().optional(),
  }),
  /** Over the seeds of each instance: how often the metric has each value. */
  z.strictObject({ ...viewBase, kind: z.literal('distribution'), metric }),
  /** Over the seeds of each instance: the values from the largest down, on logarithmic axes, a panel a variant. */
  z.strictObject({ ...viewBase, kind: z.literal('tail'), metric }),
  /** A metric that is a list, against the position in it, beside published curves. */
  z.strictObject({
    ...viewBase,
    kind: z.literal('series'),
    metric,
    step: z.string(),
    curves: z.array(z.strictObject({ label: z.string(), values: series })).optional(),
  }),
  /** A row for each instance, and in each column the metric of variant `of` over that of variant `to`. */
  z.strictObject({
    ...viewBase,
    kind: z.literal('ratios'),
    columns: z.array(
      z.strictObject({
        heading: z.string(),
        metric,
        of: z.string(),
        to: z.string(),
        /** The factor that converts our ratio to the paper's unit. */
        times: z.number().optional(),
        /** The published values, by instance. */
        published: z.record(z.string(), z.number()).optional(),
      }),
    ),
  }),
  /** A row for each variant: how many instances of each group it solved, and in what time. */
  z.strictObject({
    ...viewBase,
    kind: z.literal('totals'),
    groups: z.array(z.strictObject({ label: z.string(), of: selector })),
  }),
  /** A row for each value of the option: how many instances are won with it, and with it or a lower one. */
  z.strictObject({ ...viewBase, ...race, kind: z.literal('wins') }),
  /** A row for each instance that is won: the lowest value of the option that wins, and these metrics there. */
  z.strictObject({ ...viewBase, ...race, kind: z.literal('first-wins'), metrics: z.array(metric).min(1) }),
  /** A row for each instance, and each of our columns next to the one that a paper printed. */
  z.strictObject({
    ...viewBase,
    kind: z.literal('beside'),
    columns: z.array(
      z.strictObject({
        heading: z.string(),
        of: selector,
        metric,
        /** The factor that converts our unit to the paper's. */
        times: z.number().optional(),
        /** The published values, by instance. */
        published: z.record(z.string(), z.number()),
      }),
    ),
    notes: z.array(z.string()),
  }),
  /**
   * A paper's table in its own rows and columns, with our value and the printed one in each cell. A cell without
   * a metric has only the printed value, and a row without `of` cannot be run.
   */
  z.strictObject({
    ...viewBase,
    kind: z.literal('reprint'),
    /** The headings above the labels of the rows. */
    stub: z.array(z.string()).min(1),
    columns: z.array(z.strictObject({ heading: z.string(), group: z.string().optional(), ...measure })),
    rows: z.array(z.strictObject({ labels: z.array(z.string()), printed: z.array(z.string()), ...measure })),
    /** Why the rows without `of` cannot be run, as a clause. */
    absent: z.string().optional(),
    notes: z.array(z.string()).optional(),
  }),
  /** A table as a paper printed it. Its first row holds the headings. */
  z.strictObject({
    ...viewBase,
    kind: z.literal('quoted'),
    source: z.string(),
    rows: z.array(z.array(z.string())).min(2),
  }),
]);

/** One of a paper's main claims, as a sentence. Its verdict sums up all the claims and figures that name it. */
const thesis = z.string().optional();

const figure = z.strictObject({
  label: z.string(),
  source: z.string(),
  of: selector,
  metric,
  /** The value as printed. A large integer is a decimal string, or its leading digits, such as `9.18e626`. */
  value: z.union([z.number(), z.string(), z.boolean()]),
  ...conversion,
  thesis,
  /** The tolerance for a value that was printed rounded. Without it, ours must be equal. */
  within: z.number().nonnegative().optional(),
  /** If our value is an estimate, this metric holds the half-width of its confidence interval. */
  margin: metric.optional(),
  /** If this is set, our value is the score, among these records, of the variant that `of` selects. */
  scoreAmong: selector.optional(),
  /** A remark on a difference whose cause is not known. */
  note: z.string().optional(),
  /** The demonstrated reason why ours differs. */
  cause: z.string().optional(),
});

const claim = z
  .strictObject({
    text: z.string(),
    source: z.string(),
    metric,
    of: selector,
    thesis,
    /**
     * If this is set, the quantity is a ratio to the smallest value among these records on the same
     * instance.
     */
    to: selector.optional(),
    /** Compares each variant only with itself, under the options of `to`. */
    sameVariant: z.boolean().optional(),
    /** For a metric that is a list: the quantity is its ratio to these values, at the worst step. */
    toSeries: series.optional(),
    /** Makes the quantity a ratio to these values, by instance. Other instances do not count. */
    toPublished: z.record(z.string(), z.number()).optional(),
    /**
     * Whether each quantity must be in range (the default), or only one that sums them up. `total` is
     * the sum, or the ratio of the sums; `exponent` is that of the power of the size that fits best.
     */
    over: z.enum(['each', 'median', 'geometric-mean', 'total', 'exponent']).optional(),
    /** The number of cells in the paper's sample. With fewer, the claim is undecided. */
    sampleSize: z.number().optional(),
    /** The factor that converts our ratio to the paper's unit. */
    times: z.number().optional(),
    atLeast: z.number().optional(),
    atMost: z.number().optional(),
    /** If this is set, a quantity that equals `atLeast` or `atMost` is out of range. */
    strict: z.boolean().optional(),
    note: z.string().optional(),
    /** The demonstrated reason why the claim fails here. */
    cause: z.string().optional(),
  })
  .refine(
    ({ atLeast, atMost }) => atLeast !== undefined || atMost !== undefined,
    'expected atLeast or atMost',
  );

export const presentationSchema = z.object({
  name,
  title: z.string(),
  /** What is compared, and on what. */
  caption: z.string(),
  views: z.array(view),
  figures: z.array(figure).optional(),
  claims: z.array(claim).optional(),
});

export type Selector = z.infer<typeof selector>;
export type View = z.infer<typeof view>;
export type ViewOf<Kind extends View['kind']> = Extract<View, { kind: Kind }>;
export type Figure = z.infer<typeof figure>;
export type Claim = z.infer<typeof claim>;
export type Presentation = z.infer<typeof presentationSchema>;
