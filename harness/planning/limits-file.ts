/** `bench --limits FILE`: rules that give cells their time limits, choose those that are timed, and omit others. */
import { z } from 'zod';
import type { CellName } from '../../reports/records/record.ts';
import type { Section } from '../../reports/records/run.ts';
import type { Catalog } from '../../suites/core/catalog.ts';
import { InputError, messageOf } from '../../suites/core/input-error.ts';
import { unknownName } from '../../suites/core/names.ts';
import type { Source } from '../../suites/formats/io/source.ts';
import type { Cell } from './cell.ts';
import { validateSchema } from './validate-schema.ts';

const names = z.array(z.string()).optional();

const NEEDS_REASON = 'expected the reason as text, or false';

const rule = z.strictObject({
  experiments: names,
  instances: names,
  variants: names,
  options: z.record(z.string(), z.array(z.union([z.string(), z.number(), z.boolean()]))).optional(),
  timeoutSeconds: z.number().positive().optional(),
  timed: z.boolean().optional(),
  /** The reason why the cells do not run, or false to bring back cells that an earlier rule omits. */
  omit: z.union([z.string().min(1, NEEDS_REASON), z.literal(false)], NEEDS_REASON).optional(),
});

const schema = z.strictObject({
  turnBudgetSeconds: z.number().nonnegative().optional(),
  rules: z.array(rule),
});

type Rule = z.infer<typeof rule>;
export type LimitsFile = z.infer<typeof schema>;

export interface LimitFlags {
  readonly timeout?: number;
  readonly repeat?: number;
}

function findSyntaxError(text: string): string {
  try {
    JSON.parse(text);
    return '';
  } catch (error) {
    return messageOf(error);
  }
}

/** V8 gives no position for an unexpected token, so its line is the first at which the text so far has one. */
function findFaultyLine(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message)?.[1];
  if (position !== undefined) return text.slice(0, Number(position)).split('\n').length;
  const lines = text.split('\n');
  const at = lines.findIndex((_, last) =>
    findSyntaxError(lines.slice(0, last + 1).join('\n')).startsWith('Unexpected token'),
  );
  return at < 0 ? lines.length : at + 1;
}

function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch (error) {
    throw source.error('is not valid JSON', findFaultyLine(source.text, messageOf(error)));
  }
}

export function readLimitsFile(
  source: Source,
  experiments: readonly string[],
  { tasks }: Catalog,
): LimitsFile {
  const file = validateSchema(schema, parseJson(source), source.path);
  const known = {
    experiment: experiments,
    variant: [...new Set(tasks.flatMap(({ variants }) => variants.map(({ name }) => name)))],
  };
  file.rules.forEach((one, at) => {
    for (const sort of ['experiment', 'variant'] as const) {
      const unknown = one[`${sort}s`]?.find((name) => !known[sort].includes(name));
      if (unknown !== undefined)
        throw new InputError(
          `${source.path}: rules.${at}: ${unknownName(sort, unknown, known[sort]).message}`,
        );
    }
  });
  return file;
}

const appliesTo = (cell: CellName, { experiments, instances, variants, options = {} }: Rule): boolean =>
  (experiments?.includes(cell.experiment ?? '') ?? true) &&
  (instances?.includes(cell.instance) ?? true) &&
  (variants?.includes(cell.variant) ?? true) &&
  Object.entries(options).every(([name, values]) => values.includes(cell.options[name]));

/**
 * Applies the rules to the cells of one experiment. A later rule overrides an earlier one, and the flags
 * `--timeout` and `--repeat` override both.
 */
export function applyLimitsFile(
  { rules }: LimitsFile,
  section: Section,
  planned: readonly Cell[],
  flags: LimitFlags,
): { section: Section; cells: Cell[] } {
  const reasons = new Set<string>();
  const cells = planned.flatMap((cell) => {
    const { timeoutSeconds, timed, omit } = rules
      .filter((one) => appliesTo(cell.name, one))
      .reduce((merged, one) => ({ ...merged, ...one }), {});
    if (typeof omit === 'string') {
      reasons.add(omit);
      return [];
    }
    return {
      ...cell,
      limits: {
        ...cell.limits,
        timeoutSeconds: flags.timeout ?? timeoutSeconds ?? cell.limits.timeoutSeconds,
      },
      isTimed: flags.repeat === undefined ? (timed ?? cell.isTimed) : cell.isTimed,
    };
  });
  const timeouts = [...new Set(cells.map(({ limits }) => limits.timeoutSeconds))].sort((a, b) => a - b);
  const limits = { ...section.limits, timeoutSeconds: timeouts.at(-1) ?? section.limits.timeoutSeconds };
  return {
    section: {
      ...section,
      limits,
      timeouts: timeouts.length > 1 ? timeouts : undefined,
      omitted: reasons.size === 0 ? undefined : [...reasons],
    },
    cells,
  };
}
