/** What experiments share to set a paper's tables and claims beside their own results. */
import type { Claim, Figure, ViewOf } from './presentation.ts';

export type Reprint = ViewOf<'reprint'>;
export type Column = Reprint['columns'][number];

/** Splits the rows of a published table, which are written with spaces between their entries. */
export const splitRows = (...rows: string[]): string[][] => rows.map((row) => row.split(' '));

/** A column that shows the metric of one variant. */
export const variantColumn = (heading: string, variant: string, metric: string): Column => ({
  heading,
  of: { variants: [variant] },
  metric,
});

/** One column for each variant. `headings` maps a variant to its heading. */
export const variantColumns = (headings: Readonly<Record<string, string>>, metric: string): Column[] =>
  Object.entries(headings).map(([variant, heading]) => variantColumn(heading, variant, metric));

/** Puts columns under one heading. */
export const grouped = (group: string, ...columns: Column[]): Column[] =>
  columns.map((column) => ({ ...column, group }));

/** Marks claims or figures as the evidence for one of their paper's main claims. */
export const supporting = <Item extends Claim | Figure>(thesis: string, ...items: Item[]): Item[] =>
  items.map((item) => ({ ...item, thesis }));

export const OTHER_MACHINE =
  "Times are in seconds. The printed ones are from the authors' machine, so compare them only with each other.";
