/** Chooses the part of a paper's table that fits in the scale `quick`. Rows are chosen by their cost alone. */
import type { Grid, Setup } from '../experiment.ts';
import { listInstances, type PublishedTable } from './published-table.ts';

/** Far below the time of every `tooSlow` cell, so that it is a time-out on any run. */
const SHORT_LIMIT_SECONDS = 1;

export interface QuickRows {
  /** For each variant, the largest row of each family that it solves, as in `phils:100 slot:20`. */
  readonly exact: Readonly<Record<string, string>>;
  /** For each row, the variants that are timed on it. */
  readonly timed: Readonly<Record<string, readonly string[]>>;
  /** For each row, the variants that take too long to time. A short limit gives a lower bound instead. */
  readonly tooSlow?: Readonly<Record<string, readonly string[]>>;
}

function rowsUpTo(table: PublishedTable, largest: string): string[] {
  const sizes = new Map(largest.split(' ').map((instance) => instance.split(':') as [string, string]));
  return listInstances(table).filter((instance) => {
    const [family, size] = instance.split(':');
    return Number(size) <= Number(sizes.get(family));
  });
}

/** Gives the task and options of some variants on a row. */
type QuestionOn = (instance: string, variants: readonly string[]) => Pick<Grid, 'task' | 'options'>;

export const rowGrid = (instance: string, variants: readonly string[], questionOn: QuestionOn): Grid => ({
  ...questionOn(instance, variants),
  instances: [instance],
  variants,
});

export function quickSetup(
  table: PublishedTable,
  { exact, timed, tooSlow = {} }: QuickRows,
  questionOn: QuestionOn,
): Setup {
  const gridOf = ([instance, variants]: [string, readonly string[]]): Grid =>
    rowGrid(instance, variants, questionOn);
  return {
    grids: [
      ...Object.entries(exact).flatMap(([variant, largest]) =>
        rowsUpTo(table, largest).map((row) => gridOf([row, [variant]])),
      ),
      ...Object.entries(timed).map(gridOf),
      ...Object.entries(tooSlow).map((entry) => ({ ...gridOf(entry), timeoutSeconds: SHORT_LIMIT_SECONDS })),
    ],
    timed: [timed, tooSlow].flatMap((part) =>
      Object.entries(part).map(([instance, variants]) => ({
        instances: [instance],
        variants: [...variants],
      })),
    ),
  };
}
