/**
 * Holds `advise` to a sweep of all settings: `npm run bench:advice -- FOLDER... [--every N] [--sweeps FILE]`.
 *
 * `--every` takes each Nth file. A sweep takes minutes where settings time out, so `--sweeps` names a file that
 * keeps the sweeps between calls, and `--only-sweep` fills it without asking for advice.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import { listFiles } from '../harness/planning/folders.ts';
import { columnLabel } from '../reports/records/naming.ts';
import type { SolvedRecord } from '../reports/records/record.ts';
import { createCatalog } from '../suites/core/catalog.ts';
import { packageRoot } from '../suites/core/package-root.ts';
import { measureSize, type Smallest, sweep } from './advice/sweep.ts';

const LIMIT_SECONDS = 10;
const TOLERANCE = 1.2;
const REQUIRED_SHARE = 0.9;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    every: { type: 'string', default: '1' },
    sweeps: { type: 'string' },
    'only-sweep': { type: 'boolean' },
  },
});
const files = positionals
  .flatMap((folder) => listFiles(folder, createCatalog({})).files)
  .filter((_, at) => at % Number(values.every) === 0);
const kept = values.sweeps;
const sweeps = new Map<string, Smallest | null>(
  kept !== undefined && existsSync(kept) ? (JSON.parse(readFileSync(kept, 'utf8')) as []) : [],
);

async function advise(file: string): Promise<SolvedRecord | null> {
  const main = join(packageRoot(), 'dist', 'harness', 'main.js');
  const { stdout } = await execa(process.execPath, [main, 'advise', file, '--task', 'compile', '--json'], {
    maxBuffer: Infinity,
  });
  return (JSON.parse(stdout) as { best: SolvedRecord | null }).best;
}

const ratios: number[] = [];
for (const file of files) {
  if (!sweeps.has(file)) sweeps.set(file, (await sweep(file, LIMIT_SECONDS)) ?? null);
  if (kept !== undefined) writeFileSync(kept, JSON.stringify([...sweeps]));
  const smallest = sweeps.get(file) ?? undefined;
  const swept =
    smallest === undefined ? 'nothing finishes' : `${smallest.setting}, ${Math.round(smallest.size)}`;
  if (smallest === undefined || values['only-sweep'] === true) {
    console.log(`${file}: ${swept}`);
    continue;
  }
  const best = await advise(file);
  const size = best === null ? Infinity : measureSize(best.metrics);
  ratios.push(size === smallest.size ? 1 : size / smallest.size);
  const advised = best === null ? 'nothing' : `${columnLabel(best)}, ${Math.round(size)}`;
  console.log(`${file}: ${ratios[ratios.length - 1].toFixed(2)}; swept ${swept}; advised ${advised}`);
}

const close = ratios.filter((ratio) => ratio <= TOLERANCE).length;
console.log(
  `The advice is within ${TOLERANCE} times the sweep's smallest on ${close} of ${ratios.length} files.`,
);
process.exitCode = close >= REQUIRED_SHARE * ratios.length ? 0 : 1;
