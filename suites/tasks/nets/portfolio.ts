/**
 * The order `portfolio`. Its trials run in a process of their own, so that they neither raise the peak memory of
 * the solve nor warm up its code.
 */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import type { Freedom, Strategy } from '../../../variants/algorithms/petri/portfolio/strategy.ts';
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { packageRoot } from '../../core/package-root.ts';

export interface TrialsRequest {
  readonly net: PetriNet;
  readonly freedom: Freedom;
}

export function runTrials(request: TrialsRequest): Strategy {
  const program = join(packageRoot(), 'dist', 'child', 'trials-process.cjs');
  const { status, signal, error, stdout, stderr } = spawnSync(process.execPath, [program], {
    input: serialize(request),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return JSON.parse(stdout) as Strategy;
  const cause = error?.message ?? /^\w*Error\b.*/m.exec(stderr)?.[0] ?? `it ended with ${signal ?? status}`;
  throw new Error(`the trials of the order failed (${cause}); --set order=invariants needs none`);
}
