/** The papers on SAT and Horn logic, as they are cited, and the files that their experiments read. */
import type { DataFile, FindData } from './experiment.ts';

export const ZBDD_BACKTRACK = 'Aloul, Mneimneh and Sakallah, "ZBDD-Based Backtrack Search SAT Solver"';
export const DIAGRAMS_FOR_SAT = 'van Dijk, Ehlers and Biere, "Revisiting Decision Diagrams for SAT"';
export const COMPRESSED_BFS =
  'Motter, Roy and Markov, "Resolution Cannot Polynomially Simulate Compressed-BFS"';
export const HORN_RESOLUTION = 'GhasemZadeh and Meinel, "BDDs, Horn Clauses and Resolution"';

export const cnfName = (stem: string): string => `cnf/${stem}.cnf`;

/** All of the files, or undefined if one is missing. */
export function cnfFiles(stems: readonly string[], findData: FindData): DataFile[] | undefined {
  const files = stems.flatMap((stem) => findData(cnfName(stem)) ?? []);
  return files.length === stems.length ? files : undefined;
}

export const STAND_IN_NOTE =
  'The CNF files were not found, so generated formulas stand in for them. Run ddbench data fetch, or give --data, to use the real ones.';

export const atSizes = (family: string, sizes: readonly number[]): string[] =>
  sizes.map((size) => `${family}:${size}`);

export function steps(first: number, last: number, stride = 1): number[] {
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, at) => first + at * stride);
}
