/**
 * A C library as a variant of `compile`. Its driver runs the same program as our kinds do.
 *
 * No size of table suits every instance: a large one takes long to set up, and a small one is collected and
 * resized again and again. So the first solve tries each setting in a process of its own, and keeps the fastest.
 */
import type { Options } from '../core/options.ts';
import type { Host, Outcome, Variant } from '../core/task.ts';
import type { Compilation, Counts } from '../tasks/boolean/compile-kinds.ts';
import { buildDriver, driverPath, type Library, readDriverVersion } from './driver-build.ts';
import { type Driver, type Reply, startDriver } from './driver-process.ts';
import { watchProcess } from './process-watch.ts';

export interface Setting {
  /** The driver's arguments, which also name the setting in the record. */
  readonly words: string;
  /** What it allocates at the start. */
  readonly bytes: number;
}

export interface DriverVariant extends Pick<Variant, 'name' | 'summary' | 'options' | 'cores'> {
  readonly library: Library;
  /** Lists the settings, that for the largest instances first. It lists none if the library cannot do the job. */
  readonly listSettings: (sifts: boolean, options: Options, memoryBytes: number) => readonly Setting[];
}

/** A setting is stopped once it has taken this much longer than the best, beside the start of its process. */
const PATIENCE = 1.1;
const START_MILLISECONDS = 50;
/** A solve that is shorter than this is judged by its repeat, as it will be timed. */
const COLD_SECONDS = 0.2;
/** A setting may allocate this share of the memory limit at its start. */
const MEMORY_SHARE = 0.25;

interface Attempt {
  readonly words: string;
  readonly driver: Driver;
  readonly first: Reply;
  readonly seconds: number;
}

async function tryOut(start: (words: string) => Promise<Driver>, words: string, best?: Attempt) {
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

async function findFastest(start: (words: string) => Promise<Driver>, all: readonly string[], host: Host) {
  let best: Attempt | undefined;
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

export function driverVariant({
  library,
  listSettings,
  ...variant
}: DriverVariant): Variant<Compilation, Counts> {
  return {
    ...variant,
    absence: () => buildDriver(library),
    version: () => readDriverVersion(library),
    prepare(job, options, host) {
      const settings = listSettings(job.sifts, options, host.memoryBytes);
      if (settings.length === 0)
        return () => ({ status: 'unsupported', message: `${library.title} keeps a fixed order` });
      const fitting = settings.filter(
        ({ bytes }, at) => bytes <= MEMORY_SHARE * host.memoryBytes || at === settings.length - 1,
      );
      const candidates = host.setting === undefined ? fitting.map(({ words }) => words) : [host.setting];
      async function start(words: string): Promise<Driver> {
        const driver = await startDriver(driverPath(library), words.split(' '), job);
        // A setting that passes the memory limit ends alone, since another may fit.
        const { process: child } = driver;
        if (child.pid !== undefined) watchProcess(child.pid, host.memoryBytes, () => child.kill('SIGKILL'));
        return driver;
      }

      let best: Attempt | undefined;
      const listFromTop = (levels: readonly number[] = []) =>
        [...levels.keys()].sort((a, b) => levels[a] - levels[b]).map((variable) => variable + 1);
      job.keepOrder(host, job.sifts ? () => listFromTop(best?.first.levels) : undefined);
      return async (): Promise<Outcome<Counts>> => {
        const isFirst = best === undefined;
        best ??= await findFastest(start, candidates, host);
        const reply = isFirst ? best?.first : await best?.driver.solve();
        if (reply === undefined) return { status: 'memout', message: 'passed the memory limit' };
        return {
          answer: { counts: reply.counts },
          metrics: () => reply.metrics,
          usage: reply.usage,
          setting: best?.words,
        };
      };
    },
  };
}
