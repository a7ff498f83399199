/**
 * Times the contenders of one question in turns. Each turn is a fresh process, because the time of one
 * process says nothing about the drift between processes, and the contenders alternate so that they meet the
 * same machine.
 */
import { isDeepStrictEqual } from 'node:util';
import { median, medianAbsoluteDeviation } from '../../reports/analysis/statistics.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import { isTime, type MetricValue, samplesName } from '../../suites/core/metrics.ts';
import { type Cell, type Result, type SolvedResult, toRecord, UNREPEATABLE } from '../planning/cell.ts';
import { roundSeconds } from './child/measure.ts';

/** Two turns are the fewest that give an interval. A third makes it much narrower, so cheap cells get one. */
const MIN_TURNS = 2;
const USUAL_TURNS = 3;
const CHEAP_SOLVE_SECONDS = 0.25;
const MAX_TURNS = 12;

export interface TurnPolicy {
  /** The wall time that a question may spend on turns beyond the usual ones. */
  readonly budgetSeconds: number;
  /** Returns those of a question's records whose intervals leave something undecided. */
  readonly findUndecided: (records: readonly CellRecord[]) => readonly CellRecord[];
}

interface Contender {
  readonly cell: Cell;
  /** Its result over all its turns so far. */
  result?: Result;
  isFinished: boolean;
}

/** Adds the times of a turn to the result of the earlier ones, or starts the result if there are none. */
function addTurn(earlier: SolvedResult | undefined, turn: SolvedResult): SolvedResult {
  const metrics: Record<string, MetricValue> = { ...(earlier ?? turn).metrics };
  for (const [name, time] of Object.entries(turn.metrics)) {
    if (!isTime(name) || typeof time !== 'number') continue;
    const before = earlier?.metrics[samplesName(name)];
    const samples = [...(typeof before === 'object' ? before : []), time];
    metrics[name] = roundSeconds(median(samples));
    metrics[samplesName(name)] = samples;
    if (name !== 'seconds') continue;
    metrics.turns = samples.length;
    if (samples.length > 1) metrics.spreadSeconds = roundSeconds(medianAbsoluteDeviation(samples));
  }
  return { ...(earlier ?? turn), metrics };
}

/** Returns the result after one more turn, and whether the cell can take further turns. */
function afterTurn(earlier: Result | undefined, turn: Result): [result: Result, canGoOn: boolean] {
  const isTimed = turn.status === 'ok' && turn.metrics.turns === 1 && turn.check !== 'wrong';
  if (earlier?.status !== 'ok') return isTimed ? [addTurn(undefined, turn), true] : [turn, false];
  if (turn.status === 'error') return [turn, false];
  if (turn.status === 'ok' && (turn.check === 'wrong' || !isDeepStrictEqual(turn.answer, earlier.answer)))
    return [{ ...earlier, check: 'wrong', checkedBy: undefined, message: UNREPEATABLE }, false];
  if (isTimed) return [addTurn(earlier, turn), true];
  return [
    { ...earlier, message: earlier.message ?? `a later turn ${turn.message ?? 'gave no time'}` },
    false,
  ];
}

function requiredTurns({ cell, result }: Contender): number {
  const isCheap = result?.status === 'ok' && Number(result.metrics.seconds) < CHEAP_SOLVE_SECONDS;
  return cell.limits.repeat ?? (isCheap ? USUAL_TURNS : MIN_TURNS);
}

/** Calls `finish` once for each cell. If the run is stopped, a cell keeps the turns that it has had. */
export async function takeTurns(
  cells: readonly Cell[],
  { budgetSeconds, findUndecided }: TurnPolicy,
  execute: (cell: Cell) => Promise<Result>,
  finish: (cell: Cell, result: Result) => void,
): Promise<void> {
  const contenders = cells.map((cell): Contender => ({ cell, isFinished: false }));
  function retire(contender: Contender): void {
    if (contender.isFinished || contender.result === undefined) return;
    contender.isFinished = true;
    finish(contender.cell, contender.result);
  }

  function undecided(): Contender[] {
    const records = contenders.map(({ cell, result }) => result && toRecord(cell, result));
    const wanted = new Set(findUndecided(records.filter((record) => record !== undefined)));
    return contenders.filter(
      ({ cell }, at) =>
        cell.limits.repeat === undefined && records[at] !== undefined && wanted.has(records[at]),
    );
  }

  async function play(contender: Contender, turn: number): Promise<void> {
    const { setting, strategy } = contender.result?.status === 'ok' ? contender.result : {};
    const [result, canGoOn] = afterTurn(
      contender.result,
      await execute({ ...contender.cell, turn, setting, strategy }),
    );
    contender.result = result;
    if (!canGoOn || turn === contender.cell.limits.repeat) retire(contender);
  }

  try {
    for (let [turn, spentSeconds] = [1, 0]; ; turn++) {
      const isRequired = (contender: Contender) => turn <= requiredTurns(contender);
      const extra = turn > MIN_TURNS && turn <= MAX_TURNS && spentSeconds < budgetSeconds ? undecided() : [];
      const players = contenders.filter((one) => !one.isFinished && (isRequired(one) || extra.includes(one)));
      if (players.length === 0) return;
      const isExtra = !players.every(isRequired);
      const began = performance.now();
      // Every other round is in reverse, so that a steady drift of the machine favours nobody.
      await Promise.all((turn % 2 === 0 ? players.toReversed() : players).map((one) => play(one, turn)));
      if (isExtra) spentSeconds += (performance.now() - began) / 1000;
    }
  } finally {
    contenders.forEach(retire);
  }
}
