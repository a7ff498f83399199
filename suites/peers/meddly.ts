/**
 * MEDDLY, Iowa State University's C++ library, as a peer of `reach`, on the levels of our variants.
 *
 * Its fast forms of saturation must know the local states of each level in advance. So the driver first finds them
 * in a process of its own, off the clock. That favours MEDDLY, since our variants find theirs while they search.
 */
import { TokenLimitError } from '../../variants/algorithms/petri/errors.ts';
import type { Metrics } from '../core/metrics.ts';
import type { Host, Outcome, Solve, Usage, Variant } from '../core/task.ts';
import { order, orderPlaces } from '../tasks/nets/encoding.ts';
import { guardSolve, type NetInput } from '../tasks/nets/net-input.ts';
import type { Reach } from '../tasks/nets/reach.ts';
import { buildDriver, type Library, readDriverVersion } from './driver-build.ts';
import { createFastestSolver, OUT_OF_MEMORY, startWatchedDriver } from './driver-settings.ts';
import { createNetEncoder, type LocalStates } from './meddly-net.ts';

export const MEDDLY: Library = {
  title: 'MEDDLY',
  source: 'meddly.cc',
  header: 'meddly.h',
  links: ['meddly', 'gmp'],
  prefixVariable: 'DDBENCH_MEDDLY',
};

/** `scripts/drivers/meddly-search.h` explains them. The first also finds the local states. */
export const MEDDLY_SETTINGS = [
  'by_levels=1 chained=1 pessimistic=0',
  'by_levels=1 chained=1 pessimistic=1',
  'by_levels=0 chained=1 pessimistic=0',
  'by_levels=1 chained=0 pessimistic=0',
];

interface Reply {
  readonly answer: Reach;
  readonly metrics: Metrics;
  readonly usage: Usage;
}

type LocalStatesReply =
  | { readonly localStates: LocalStates }
  | { readonly overfull: { readonly level: number; readonly slot: number } };

type Encode = ReturnType<typeof createNetEncoder>;

/** Returns a solve that ends with the status and the message that our variants give for `error`. */
const refuse = (input: NetInput, error: unknown) =>
  guardSolve<Reach>(input, () => {
    throw error;
  });

/** Finds the local states, and returns the solve that is timed. */
async function createSolve(
  input: NetInput,
  { levels, orderTime }: ReturnType<typeof orderPlaces>,
  encode: Encode,
  host: Host,
): Promise<Solve<Reach>> {
  const driver = await startWatchedDriver<LocalStatesReply>(MEDDLY, MEDDLY_SETTINGS[0], encode(), host);
  const found = await driver.solve().finally(() => driver.process.kill('SIGKILL'));
  if (found === undefined) return () => OUT_OF_MEMORY;
  if ('overfull' in found) {
    const { level, slot } = found.overfull;
    return refuse(input, new TokenLimitError(levels[levels.length - level][slot]));
  }

  const solve = createFastestSolver<Reply>(MEDDLY, MEDDLY_SETTINGS, encode(found.localStates), host);
  return async (): Promise<Outcome<Reach>> => {
    const solved = await solve();
    if (solved === undefined) return OUT_OF_MEMORY;
    const { answer, metrics, usage } = solved.reply;
    return {
      answer,
      metrics: () => ({ ...metrics, levels: levels.length, ...orderTime }),
      usage,
      setting: solved.setting,
    };
  };
}

export const meddly: Variant<NetInput, Reach> = {
  name: 'meddly',
  summary: 'saturation in the C++ library MEDDLY; finding the local states is not timed',
  options: [order],
  absence: () => buildDriver(MEDDLY),
  version: () => readDriverVersion(MEDDLY),
  prepare(input, options, host) {
    if (input.pump !== undefined) return refuse(input, new TokenLimitError(input.pump.place));
    try {
      const ordered = orderPlaces(input.net, options, host);
      const encode = createNetEncoder(input.net, ordered.levels, input.mostTokens);
      let solve: Solve<Reach> | undefined;
      return async (probe) => {
        solve ??= await createSolve(input, ordered, encode, host);
        return solve(probe);
      };
    } catch (error) {
      return refuse(input, error);
    }
  },
};
