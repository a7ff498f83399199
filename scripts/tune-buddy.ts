/**
 * Finds BuDDy's best settings: times each combination on several workloads, and ranks them by the
 * geometric mean of their time over the best time. The winner belongs in `buddy-driver.c`.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findByName } from '../suites/core/names.ts';
import { families } from '../suites/generators/index.ts';
import { buildDriver } from '../suites/peers/buddy-build.ts';
import { startDriver } from '../suites/peers/buddy.ts';
import { buildProgram, type Compilable } from '../variants/problems/program/build-program.ts';

const ROUNDS = 2;
/** With too small a cache BuDDy takes exponential time. Such settings are dropped. */
const TIMEOUT_MILLISECONDS = 4000;
const WORKLOADS = { queens: 11, multiplier: 11, pigeonhole: 13, dictionary: 30000, ecc: 64, alu: 128 };

const programs = Object.entries(WORKLOADS).map(([name, size]) =>
  buildProgram(findByName('family', name, families).tasks.compile.problem(size, {}) as Compilable),
);
const folder = mkdtempSync(join(tmpdir(), 'ddbench-'));
const candidates = [3_000, 30_000, 300_000]
  .flatMap((FIRST_NODES) => [4, 8, 16].map((CACHE_RATIO) => ({ FIRST_NODES, CACHE_RATIO })))
  .flatMap((partial) => [20, 70].map((MIN_FREE_PERCENT) => ({ ...partial, MIN_FREE_PERCENT })))
  .map((settings, at) => ({
    settings,
    path: join(folder, String(at)),
    seconds: programs.map(() => Infinity),
  }));

for (let round = 0; round < ROUNDS; round++) {
  for (const { settings, path, seconds } of candidates) {
    const absence = buildDriver(path, settings);
    if (absence !== undefined) throw new Error(absence);
    for (const [at, program] of programs.entries()) {
      const { driver, solve } = await startDriver(path, program);
      const timer = setTimeout(() => driver.kill(), TIMEOUT_MILLISECONDS);
      const outcome = await solve().catch(() => undefined);
      clearTimeout(timer);
      driver.kill();
      if (outcome === undefined || !('usage' in outcome)) break;
      seconds[at] = Math.min(seconds[at], outcome.usage?.seconds ?? Infinity);
    }
  }
}
rmSync(folder, { recursive: true });

const best = programs.map((_, at) => Math.min(...candidates.map(({ seconds }) => seconds[at])));
const rows = candidates.map(({ settings, seconds }) => ({
  ...settings,
  ...Object.fromEntries(Object.keys(WORKLOADS).map((name, at) => [name, Number(seconds[at].toFixed(3))])),
  score: Number(
    seconds.reduce((product, time, at) => product * (time / best[at]) ** (1 / best.length), 1).toFixed(2),
  ),
}));
console.table(rows.sort((a, b) => a.score - b.score));
