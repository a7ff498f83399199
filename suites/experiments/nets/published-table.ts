/** Turns the rows of a paper's table into the figures and claims that our results are compared with. */
import type { Claim, Figure, View } from '../presentation.ts';

export interface Row {
  readonly instance: string;
  /** The number of markings as printed, such as `4.96e62`. */
  readonly states?: string;
  /**
   * The times, in the order of the table's variants. A run that did not finish is undefined, or left out
   * at the end.
   */
  readonly seconds?: readonly (number | undefined)[];
}

/** A smaller ratio between two printed times is not taken as a ranking. */
const CLEAR_RATIO = 2;
/** Times are printed in hundredths of a second, so a ratio to a smaller time than this is mostly rounding. */
const MIN_SLOW_SECONDS = 0.05;

const familyName = ({ instance }: Row) => instance.split(':')[0];

export const listInstances = (rows: readonly Row[]): string[] => rows.map(({ instance }) => instance);

export const stateFigures = (rows: readonly Row[], source: string, metric = 'answer.states'): Figure[] =>
  rows.flatMap(({ instance, states }) =>
    states === undefined
      ? []
      : { label: `markings of ${instance}`, source, of: { instances: [instance] }, metric, value: states },
  );

type Pair = readonly [string, string];

/** Returns the ratio of two variants' printed times, for each instance on which the paper has both. */
function printedRatios(
  rows: readonly Row[],
  variants: readonly string[],
  pair: Pair,
): Record<string, number> {
  const [of, to] = pair.map((variant) => variants.indexOf(variant));
  const ratios = rows.map(
    ({ instance, seconds = [] }) => [instance, (seconds[of] ?? NaN) / (seconds[to] ?? NaN)] as const,
  );
  return Object.fromEntries(ratios.filter(([, ratio]) => Number.isFinite(ratio) && ratio > 0));
}

/** Returns two views: our time ratios beside the paper's, and the paper's times as printed. */
export function publishedTimeViews(
  rows: readonly Row[],
  variants: readonly string[],
  pairs: readonly Pair[],
  source: string,
  metric = 'seconds',
): View[] {
  const columns = pairs.map(([of, to]) => ({
    heading: `${of} / ${to}`,
    metric,
    of,
    to,
    published: printedRatios(rows, variants, [of, to]),
  }));
  const counts = rows.some(({ states }) => states !== undefined) ? ['markings'] : [];
  const printed = rows.map(({ instance, states = '–', seconds = [] }) => [
    instance,
    ...counts.map(() => states),
    ...variants.map((_, at) => seconds.at(at)?.toFixed(2) ?? '–'),
  ]);
  return [
    { kind: 'ratios', name: 'ratios', title: 'Ratios of times', columns },
    {
      kind: 'quoted',
      name: 'printed',
      title: 'Published times (s)',
      source,
      rows: [['instance', ...counts, ...variants], ...printed],
    },
  ];
}

/**
 * Makes a claim that `fast` beats `slow` for each family on which the paper shows that clearly at every
 * size. The text quotes the paper's ratios, since its absolute times depend on its machine.
 */
export function rankingClaims(
  rows: readonly Row[],
  variants: readonly string[],
  [slow, fast]: Pair,
  source: string,
  { note, metric = 'seconds' }: Partial<Pick<Claim, 'note' | 'metric'>> = {},
): Claim[] {
  return [...new Set(rows.map(familyName))].flatMap((family) => {
    const own = rows.filter(
      (row) => familyName(row) === family && (row.seconds?.[variants.indexOf(slow)] ?? 0) >= MIN_SLOW_SECONDS,
    );
    const byRow = printedRatios(own, variants, [slow, fast]);
    const ratios = Object.values(byRow);
    if (ratios.length === 0 || Math.min(...ratios) < CLEAR_RATIO) return [];
    const ends = [Math.min(...ratios), Math.max(...ratios)].map((ratio) => Number(ratio.toPrecision(2)));
    const printed = [...new Set(ends)].map((ratio) => ratio.toLocaleString('en-US')).join(' to ');
    return {
      text: `On ${family}, ${slow} is slower than ${fast} (${printed} times in the paper).`,
      source,
      metric,
      of: { instances: Object.keys(byRow), variants: [slow] },
      to: { variants: [fast] },
      atLeast: 1,
      note,
    };
  });
}

export const table = (name: string, title: string, ...metrics: string[]): View => ({
  kind: 'table',
  name,
  title,
  metrics,
});

/** A table of answers. All variants give the same ones, so it shows those of one variant. */
export const answerTable = (variant: string, title: string, ...fields: string[]): View => ({
  ...table('answers', title, ...fields.map((field) => `answer.${field}`)),
  where: { variants: [variant] },
});

export const timeViews: readonly View[] = [
  { kind: 'bars', name: 'time', title: 'Time', metric: 'seconds' },
  table('time', 'Time', 'seconds'),
  table('steps', 'Steps', 'cacheMisses'),
];

export const distanceFigures = (
  rows: readonly (Row & { readonly distance: number })[],
  source: string,
): Figure[] =>
  rows.map(({ instance, distance }) => ({
    label: `greatest distance in ${instance}`,
    source,
    of: { instances: [instance] },
    metric: 'answer.maxDistance',
    value: distance,
  }));
