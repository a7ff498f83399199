/** The labels of cells in tables and messages, and the keys that identify them. */
import type { Options } from '../../suites/core/options.ts';
import type { CellName } from './record.ts';

function formatOptions(options: Options, wanted: (name: string) => boolean): string[] {
  return Object.keys(options)
    .filter(wanted)
    .sort()
    .map((name) => `${name}=${String(options[name])}`);
}

/** Such an option changes how a question is answered, and not the question. */
const isVariantOption = ({ variantOptions = [], contenderOptions = [] }: CellName, option: string) =>
  variantOptions.includes(option) || contenderOptions.includes(option);

/** The options that change the instance or the task, such as `encoding=binary`. */
export const questionOptions = (cell: CellName): string[] =>
  formatOptions(cell.options, (name) => !isVariantOption(cell, name));

/** The label of a table's row: the instance, with the options that change the question. */
export const rowLabel = (cell: CellName): string => [cell.instance, ...questionOptions(cell)].join(' ');

/** The label of a table's column: the variant, with its own options. */
export const columnLabel = (cell: CellName): string =>
  [cell.variant, ...formatOptions(cell.options, (name) => isVariantOption(cell, name))].join(' ');

/** A key that is equal for the cells whose answers must agree. */
export const questionKey = (cell: CellName): string =>
  JSON.stringify([cell.experiment, cell.task, rowLabel(cell)]);

/** A key that identifies one cell, whether or not its options were raced in this run. */
export const cellKey = (cell: CellName): string =>
  JSON.stringify([
    cell.experiment,
    cell.task,
    cell.instance,
    cell.variant,
    formatOptions(cell.options, () => true),
  ]);

export const describeCell = (cell: CellName): string =>
  `${cell.experiment === undefined ? '' : `${cell.experiment}: `}${rowLabel(cell)} with ${columnLabel(cell)}`;
