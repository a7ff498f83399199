/** Lists of public QDIMACS files, and the generated instances that replace missing ones. */
import type { DataFile } from '../../core/instances.ts';
import type { FindData, Scale } from '../experiment.ts';

/** Maps each folder to the space-separated stems of its files. */
export type Listing = Readonly<Record<string, string>>;

export const listFileNames = (root: string, listing: Listing): string[] =>
  Object.entries(listing).flatMap(([folder, stems]) =>
    stems.split(' ').map((stem) => `${root}/${folder}/${stem}.qdimacs`),
  );

const TOO_FEW_NOTE = 'This scale runs only a few of the instances; the scale paper has all.';

/** Adds a warning to the note at the scales that run only a sample. */
export const sampleNote = (scale: Scale, note?: string): string | undefined =>
  scale === 'paper' ? note : [TOO_FEW_NOTE, note ?? ''].join(' ').trim();

/** Returns all of the files or, if one is missing, the generated instances with a note that says so. */
export function findFilesOrGenerate(
  names: readonly string[],
  generated: readonly string[],
  findData: FindData,
): { instances: readonly (string | DataFile)[]; note?: string } {
  const files = names.flatMap((name) => findData(name) ?? []);
  if (files.length === names.length && files.length > 0) return { instances: files };
  const note =
    'Generated formulas stand in for the QDIMACS files, which the larger scales read after ddbench data fetch, or from --data.';
  return { instances: generated, note };
}

/** Makes one group of the `totals` view for each folder. */
export const groupByFolder = (root: string, listing: Listing) =>
  Object.entries(listing).map(([label, stems]) => ({
    label,
    of: { instances: listFileNames(root, { [label]: stems }) },
  }));
