/** Turns a paper's table on Petri nets into its reprint, and into the figures and claims that we compare with. */
import { parseCitation } from '../citation.ts';
import type { Claim, Figure, View } from '../presentation.ts';
import { type Column, OTHER_MACHINE, splitRows } from '../reprint.ts';

export interface PublishedTable {
  readonly source: string;
  readonly title: string;
  readonly columns: readonly Column[];
  /** Each row is an instance followed by its printed values, with spaces between them. */
  readonly rows: readonly string[];
  readonly notes: readonly string[];
}

/** A smaller ratio between two printed times is not taken as a ranking. */
const CLEAR_RATIO = 2;
/** Times are printed in hundredths of a second, so a ratio to a smaller time than this is mostly rounding. */
const MIN_SLOW_SECONDS = 0.05;
const NOT_FINISHED = '–';

export const MEGABYTES =
  'Memory is in MiB for us and in MB in the paper. Ours counts the nodes and the unique table, and our peaks include garbage, which is first collected at 2 MiB.';

export const MARKINGS: Column = { heading: 'markings', of: {}, metric: 'answer.states' };

export const listInstances = ({ rows }: PublishedTable): string[] =>
  splitRows(...rows).map(([instance]) => instance);

export const familyName = (instance: string): string => instance.split(':')[0];

/** Returns the printed values of a column, by instance. Runs that did not finish are left out. */
function readColumn({ rows }: PublishedTable, at: number): [instance: string, printed: string][] {
  return splitRows(...rows).flatMap(([instance, ...printed]) =>
    printed[at] === NOT_FINISHED ? [] : [[instance, printed[at]]],
  );
}

export const reprintView = ({ source, title, columns, rows, notes }: PublishedTable): View => ({
  kind: 'reprint',
  name: 'printed',
  title: `${parseCitation(source).place}: ${title}`,
  source,
  stub: ['net', 'N'],
  columns: [...columns],
  rows: splitRows(...rows).map(([instance, ...printed]) => ({
    labels: instance.split(':'),
    of: { instances: [instance] },
    printed,
  })),
  notes: [OTHER_MACHINE, ...notes],
});

/** Makes a figure of each printed value of the column that is `column`, or of its copy in a group. */
export function columnFigures(
  table: PublishedTable,
  { heading, metric = '', of }: Column,
  describe: (instance: string) => Partial<Figure> & Pick<Figure, 'label'>,
): Figure[] {
  const at = table.columns.findIndex((column) => column.heading === heading && column.metric === metric);
  return readColumn(table, at).map(([instance, value]) => ({
    source: table.source,
    of: { ...of, instances: [instance] },
    metric,
    value,
    ...describe(instance),
  }));
}

export const stateFigures = (table: PublishedTable): Figure[] =>
  columnFigures(table, MARKINGS, (instance) => ({ label: `markings of ${instance}` }));

type Pair = readonly [string, string];

function readTimes(table: PublishedTable, variant: string): { metric: string; seconds: Map<string, number> } {
  const at = table.columns.findIndex(
    ({ of, metric = '' }) => /seconds$/i.test(metric) && of?.variants?.[0] === variant,
  );
  return {
    metric: table.columns[at].metric ?? '',
    seconds: new Map(readColumn(table, at).map(([instance, printed]) => [instance, Number(printed)])),
  };
}

/** Returns the ratio of two variants' printed times, for each instance on which the first is at least `minSeconds`. */
export function printedRatios(table: PublishedTable, pair: Pair, minSeconds = 0): Record<string, number> {
  const [of, to] = pair.map((variant) => readTimes(table, variant).seconds);
  const ratios = [...of]
    .filter(([, time]) => time >= minSeconds)
    .map(([instance, time]) => [instance, time / (to.get(instance) ?? NaN)] as const);
  return Object.fromEntries(ratios.filter(([, ratio]) => Number.isFinite(ratio) && ratio > 0));
}

/** Our ratios of times, beside the paper's. */
export const ratioView = (table: PublishedTable, ...pairs: Pair[]): View => ({
  kind: 'ratios',
  name: 'ratios',
  title: 'Ratios of times',
  columns: pairs.map(([of, to]) => ({
    heading: `${of} / ${to}`,
    metric: readTimes(table, of).metric,
    of,
    to,
    published: printedRatios(table, [of, to]),
  })),
});

/**
 * Makes a claim that `fast` beats `slow` for each family on which the paper shows that clearly at every
 * size. The text quotes the paper's ratios, since its absolute times depend on its machine. `remarks` has what
 * is known of a family on which the claim fails.
 */
export function rankingClaims(
  table: PublishedTable,
  [slow, fast]: Pair,
  remarks: Readonly<Record<string, Pick<Claim, 'note' | 'cause'> | undefined>> = {},
): Claim[] {
  const all = Object.entries(printedRatios(table, [slow, fast], MIN_SLOW_SECONDS));
  return [...new Set(all.map(([instance]) => familyName(instance)))].flatMap((family) => {
    const own = all.filter(([instance]) => familyName(instance) === family);
    const ratios = own.map(([, ratio]) => ratio);
    if (Math.min(...ratios) < CLEAR_RATIO) return [];
    const ends = [Math.min(...ratios), Math.max(...ratios)].map((ratio) => Number(ratio.toPrecision(2)));
    const printed = [...new Set(ends)].map((ratio) => ratio.toLocaleString('en-US')).join(' to ');
    return {
      text: `On ${family}, ${slow} is slower than ${fast} (${printed} times in the paper).`,
      source: table.source,
      metric: readTimes(table, slow).metric,
      of: { instances: own.map(([instance]) => instance), variants: [slow] },
      to: { variants: [fast] },
      atLeast: 1,
      ...remarks[family],
    };
  });
}
