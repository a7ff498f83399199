/**
 * The worker thread of a cell's process. It loads the instance, solves it, checks the answer and, in
 * a turn of a timed cell, times further solves.
 */
import { isDeepStrictEqual } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { type Catalog, type Config, createCatalog, importConfig } from '../../../suites/core/catalog.ts';
import { checkAnswer } from '../../../suites/core/check.ts';
import { messageOf } from '../../../suites/core/input-error.ts';
import { findGenerator, generateProblem, type Loaded, readProblem } from '../../../suites/core/load.ts';
import type { Sample } from '../../../suites/core/measure-once.ts';
import type { Metrics } from '../../../suites/core/metrics.ts';
import { findByName } from '../../../suites/core/names.ts';
import {
  chooseStoreBytes,
  MIN_STORE_BYTES,
  readReservableBytes,
} from '../../../suites/core/reservable-memory.ts';
import type { Outcome, Solve, Solved, Task, Usage, Verdict } from '../../../suites/core/task.ts';
import { Source } from '../../../suites/formats/io/source.ts';
import { BYTES_PER_SLOT, StoreFullError } from '../../../variants/kernel/node-store.ts';
import { type Cell, type Result, type SolvedResult, UNREPEATABLE, unsolved } from '../../planning/cell.ts';
import { writeInstanceFile } from './instance-file.ts';
import { measureFirst, measureWarm, onlyTimes, summarizeTimes } from './measure.ts';
import { type Message, MIN_STAGE_SECONDS, type Stage } from './protocol.ts';

// An operation consists of more small functions than V8 inlines by default. The flag is set here because, on
// the command line, it would also make Node recompile its own modules at every start.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=2500');

const QUIET_MILLISECONDS = 5;

function send(message: Message): void {
  parentPort?.postMessage(message);
}

/** Catches a solve that passed a limit and finished between two polls of the supervisor. */
function checkLimits(
  { seconds, peakRssBytes = 0 }: Usage,
  { timeoutSeconds, memoryBytes }: Cell['limits'],
): Result | undefined {
  if (peakRssBytes > memoryBytes) return unsolved('memout', 'ended beyond the memory limit', memoryBytes);
  return seconds > timeoutSeconds
    ? unsolved('timeout', 'ended beyond the time limit', timeoutSeconds)
    : undefined;
}

type Findings = Pick<SolvedResult, 'answer' | 'witness' | 'names' | 'order' | 'setting' | 'strategy'>;

function toResult({ answer, ...others }: Findings, verdict: Verdict, metrics: Metrics): Result {
  const checkedBy = verdict.check === 'verified' ? verdict.by : undefined;
  const message = verdict.check === 'wrong' ? verdict.message : undefined;
  return { status: 'ok', check: verdict.check, checkedBy, message, answer, metrics, ...others };
}

const isSolved = (outcome: Outcome): outcome is Solved => 'answer' in outcome;

/** The plan has already validated the cell, so this only loads its problem. */
function load({ name, file }: Cell, task: Task, { families, formats }: Catalog): Loaded {
  const { family = '', size = 0, options } = name;
  return file === undefined
    ? generateProblem(findGenerator(findByName('family', family, families), task.name), size, options)
    : readProblem(findByName('format', file.format, formats), Source.read(file.path), task, options);
}

/** A message takes some microseconds, which a short solve would feel. */
function reportProgress(): (share: number) => void {
  let [reported, quietUntil] = [0, performance.now() + QUIET_MILLISECONDS];
  return (share) => {
    if (share <= reported || performance.now() < quietUntil) return;
    [reported, quietUntil] = [share, 0];
    send({ type: 'progress', share: Number(share.toFixed(3)) });
  };
}

async function runCell(cell: Cell, storeBytes: number): Promise<Result> {
  const { timeoutSeconds, memoryBytes } = cell.limits;
  const { options } = cell.name;
  const { trial } = cell;
  let stage: Stage = 'loading';
  function begin(next: Stage): void {
    stage = next;
    const least = stage === 'solving' ? 0 : (trial?.stageSeconds ?? MIN_STAGE_SECONDS);
    const seconds = Math.max(timeoutSeconds, least);
    send({ type: 'stage', stage, seconds });
  }

  begin('loading');
  const catalog = createCatalog(
    cell.config === undefined ? {} : ((await importConfig(cell.config)) as Config),
    cell.config,
  );
  const task = findByName('task', cell.name.task, catalog.tasks);
  const variant = findByName('variant', cell.name.variant, task.variants);
  const loaded = load(cell, task, catalog);
  /** Repeats find the same bounds again, and need not report them. */
  const bounds = new Map<string, number>();
  const kept: { order?: () => readonly string[]; strategy?: string } = {};
  const input = task.toInput(loaded.problem, options);
  const solve = await variant.prepare(input, options, {
    memoryBytes,
    maxNodes: Math.ceil(storeBytes / BYTES_PER_SLOT),
    fileOf: (format) => writeInstanceFile(cell, loaded, input, catalog, format),
    watch: (pid) => {
      send({ type: 'watch', pid });
    },
    setting: cell.setting,
    strategy: cell.strategy,
    keepStrategy(description) {
      kept.strategy = description;
    },
    restartClock() {
      begin(stage);
    },
    keepOrder(lines) {
      kept.order = lines;
    },
    atLeast(field, value) {
      if (value <= (bounds.get(field) ?? -Infinity)) return;
      bounds.set(field, value);
      send({ type: 'bound', field, value });
    },
  });

  begin('solving');
  const first = await measureFirst(solve, reportProgress());
  begin('checking');
  const { outcome } = first;
  if (!isSolved(outcome)) {
    const isKnown =
      ['unknown', 'unsupported', 'memout'].includes(outcome.status) && typeof outcome.message === 'string';
    return isKnown
      ? unsolved(outcome.status, outcome.message)
      : unsolved('error', 'the variant returned no answer');
  }
  const late = checkLimits(first.usage, cell.limits);
  if (late !== undefined) return late;

  // A later turn adds only times. The harness compares its answer with the checked one of the first turn.
  const isLaterTurn = (cell.turn ?? 1) > 1;
  const { peakRssBytes, baseRssBytes } = first.usage;
  const coldTimes = summarizeTimes([first]);
  let metrics: Metrics = {
    ...coldTimes,
    samples: [Number(coldTimes.seconds)],
    turns: 0,
    ...(peakRssBytes && { peakRssBytes }),
    ...(baseRssBytes && { baseRssBytes }),
    ...(!isLaterTurn && outcome.metrics?.()),
    ...first.series,
  };
  const findings: Findings = {
    answer: outcome.answer,
    witness: outcome.witness,
    setting: outcome.setting,
    strategy: kept.strategy,
    names: cell.file && task.names?.(loaded.problem)?.slice(),
    order: kept.order?.().slice(),
  };
  let verdict: Verdict = { check: 'unchecked' };
  const sendInterim = () => {
    send({ type: 'interim', result: toResult(findings, verdict, metrics) });
  };
  sendInterim();
  if (!isLaterTurn && trial?.isChecked !== false) verdict = checkAnswer(task, loaded, outcome, options);
  if (verdict.check === 'wrong') return toResult(findings, verdict, metrics);
  sendInterim();

  if (cell.turn !== undefined || first.usage.seconds < (trial?.warmsBelowSeconds ?? 0)) {
    const times = await timeWarmSolves(solve, first, cell.cores ?? 1, () => {
      begin('repeating');
    });
    if (times === undefined) return toResult(findings, { check: 'wrong', message: UNREPEATABLE }, metrics);
    metrics = { ...metrics, ...times, samples: [Number(times.seconds)], turns: 1 };
  }
  if (isLaterTurn || trial !== undefined || outcome.replay === undefined)
    return toResult(findings, verdict, metrics);
  sendInterim();
  begin('replaying');
  return toResult(findings, verdict, { ...metrics, ...outcome.replay() });
}

/** Returns the times of a turn, or undefined if a solve gave another answer than the cold one. */
async function timeWarmSolves(
  solve: Solve,
  cold: Sample,
  cores: number,
  onWindow: () => void,
): Promise<Metrics | undefined> {
  const answerOf = ({ outcome }: Sample) => (isSolved(outcome) ? outcome.answer : undefined);
  const seen = { last: cold.outcome, isRepeatable: true };
  const samples = await measureWarm(solve, cold, {
    cores,
    onWindow,
    onSample(sample) {
      seen.last = sample.outcome;
      seen.isRepeatable &&= isDeepStrictEqual(answerOf(sample), answerOf(cold));
    },
  });
  if (!seen.isRepeatable || !isSolved(seen.last)) return undefined;
  return { ...onlyTimes(seen.last.metrics?.()), ...summarizeTimes(samples) };
}

/** Where the system limits reservations, a variant with many stores may need smaller ones. It then starts anew. */
async function runWithin(cell: Cell, storeBytes: number): Promise<Result> {
  try {
    return await runCell(cell, storeBytes);
  } catch (error) {
    const message = messageOf(error).split('\n')[0];
    const isRefused = /allocation failed/i.test(message);
    if (isRefused && storeBytes >= 2 * MIN_STORE_BYTES && readReservableBytes() < Infinity)
      return runWithin(cell, storeBytes / 2);
    if (!isRefused && !(error instanceof StoreFullError)) return unsolved('error', message);
    const isReduced = storeBytes < cell.limits.memoryBytes;
    return unsolved(
      'memout',
      isReduced ? `${message}; this machine, or its ulimit, allows less than the memory limit` : message,
    );
  }
}

parentPort?.once('message', (cell: Cell) => {
  void runWithin(cell, chooseStoreBytes(cell.limits.memoryBytes)).then((result) => {
    send({ type: 'final', result });
  });
});
send({ type: 'ready' });
