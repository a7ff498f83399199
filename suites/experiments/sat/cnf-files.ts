/** The public CNF files that experiments read. */
import type { DataFile } from '../../core/instances.ts';
import type { FindData } from '../experiment.ts';

/** Of the files on bounded model checking, all but one are published compressed. */
export const cnfName = (stem: string): string => `cnf/${stem}.cnf${/^bmc\/(?!cmu)/.test(stem) ? '.gz' : ''}`;

/** Returns all of the files, or undefined if one is missing. */
export function findCnfFiles(stems: readonly string[], findData: FindData): DataFile[] | undefined {
  const files = stems.flatMap((stem) => findData(cnfName(stem)) ?? []);
  return files.length === stems.length ? files : undefined;
}

export const STAND_IN_NOTE =
  'The CNF files were not found, so generated formulas stand in for them. Run ddbench data fetch, or give --data, to use the real ones.';
