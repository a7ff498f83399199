/**
 * Runs a library at the fastest of several settings. No setting suits every instance: a large table takes long to
 * set up, and a small one is collected and resized again and again. So the first solve tries each setting in a
 * process of its own, and keeps the fastest.
 */
import type { Host, Unsolved, Usage } from '../core/task.ts';
import { driverPath, type Library } from './driver-build.ts';
import { type Driver, startDriver } from './driver-process.ts';
import { watchProcess } from './process-watch.ts';

export const OUT_OF_MEMORY: Unsolved = { status: 'memout', message: 'passed the memory limit' };

/** A setting is stopped once it has taken this much longer than the best, beside the start of its process. */
const PATIENCE = 1.1;
const START_MILLISECONDS = 50;
/** A solve that is shorter than this is judged by its repeat, as it will be timed. */
const COLD_SECONDS = 0.2;

interface Timed {
  readonly usage: Usage;
}

type Start<Reply> = (words: string) => Promise<Driver<Reply>>;

interface Attempt<Reply> {
  readonly words: string;
  readonly driver: Driver<Reply>;
  readonly first: Reply;
  readonly seconds: number;
}

async function tryOut<Reply extends Timed>(start: Start<Reply>, words: string, best?: Attempt<Reply>) {
  const driver = await start(words);
  const allowed = best && 1000 * PATIENCE * best.first.usage.seconds + START_MILLISECONDS;
  const timer = allowed === undefined ? undefined : setTimeout(() => driver.process.kill('SIGKILL'), allowed);
  const first = await driver.solve().finally(() => {
    clearTimeout(timer);
  });
  if (first === undefined) return undefined;
  const judged = first.usage.seconds < COLD_SECONDS ? ((await driver.solve()) ?? first) : first;
  return { words, driver, first, seconds: judged.usage.seconds };
}

async function findFastest<Reply extends Timed>(start: Start<Reply>, all: readonly string[], host: Host) {
  let best: Attempt<Reply> | undefined;
  for (const words of all) {
    host.restartClock?.();
    const attempt = await tryOut(start, words, best);
    if (best !== undefined && attempt !== undefined && attempt.seconds < best.seconds) {
      // The machine may just have become faster, so the setting that led gets another solve.
      host.restartClock?.();
      const again = await best.driver.solve();
      best = {
        ...best,
        seconds: again === undefined ? Infinity : Math.min(best.seconds, again.usage.seconds),
      };
    }
    const isBetter = attempt !== undefined && attempt.seconds < (best?.seconds ?? Infinity);
    (isBetter ? best : attempt)?.driver.process.kill('SIGKILL');
    if (isBetter) best = attempt;
  }
  return best;
}

/** A driver that passes the memory limit ends alone, since another setting may fit. */
export async function startWatchedDriver<Reply>(library: Library, words: string, input: Buffer, host: Host) {
  const driver = await startDriver<Reply>(driverPath(library), words.split(' '), input);
  const { process: child } = driver;
  if (child.pid !== undefined) watchProcess(child.pid, host.memoryBytes, () => child.kill('SIGKILL'));
  return driver;
}

/** Resolves with nothing if the library ran out of memory. */
type Solver<Reply> = () => Promise<{ reply: Reply; setting: string } | undefined>;

/** Each of `settings` is a driver's arguments. */
export function createFastestSolver<Reply extends Timed>(
  library: Library,
  settings: readonly string[],
  input: Buffer,
  host: Host,
): Solver<Reply> {
  const candidates = host.setting === undefined ? settings : [host.setting];
  const start: Start<Reply> = (words) => startWatchedDriver(library, words, input, host);
  let best: Attempt<Reply> | undefined;
  return async () => {
    const isFirst = best === undefined;
    best ??= await findFastest(start, candidates, host);
    if (best === undefined) return undefined;
    const reply = isFirst ? best.first : await best.driver.solve();
    return reply && { reply, setting: best.words };
  };
}
