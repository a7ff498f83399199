/** Races the variants of one question and their options within a budget, and returns every record. */
import { cellKey } from '../../reports/records/naming.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import { isTrusted } from '../../reports/records/values.ts';
import { findByName } from '../../suites/core/names.ts';
import { type Cell, type Result, toRecord, unsolved } from '../planning/cell.ts';
import { crossCheck } from '../results/agreement.ts';
import { openLocal } from '../running/executors/local.ts';
import { createField, type Entry, type Question } from './entries.ts';
import { chooseFinalists, runFinals } from './finals.ts';
import type { FoundFiles } from './found-files.ts';
import { runRace } from './race.ts';
import { createScoring } from './scoring.ts';
import { Standings, type Trial } from './standings.ts';
import { createStrategy } from './strategy.ts';

/** Once there is an answer, a race for time leaves this share of the budget to the finalists' turns. */
const FINALS_SHARE = 0.4;
/** Loading or checking may take this share of the budget, or as long as the solve may. */
const STAGE_SHARE = 1 / 6;
/** Once the checker has had its say, only a trial that spends less than this beside its solve is checked too. */
const CHEAP_OVERHEAD_SECONDS = 0.5;
/** A first solve that is shorter than this says more about V8 than about the variant. */
const COLD_SECONDS = 0.1;
/** A trial needs about this long to start and to hand over its result. */
const HANDOVER_SECONDS = 0.3;

export interface AdviceRequest extends Question {
  /** A cell of each variant, with the options that the user set. */
  readonly cells: readonly Cell[];
  readonly budgetSeconds: number;
  readonly jobs: number;
  readonly secondsLeft: () => number;
  readonly found: FoundFiles;
  readonly signal: AbortSignal;
  /** It is called after each trial, with the records so far and the best of them. */
  readonly onProgress: (records: readonly CellRecord[], best?: CellRecord) => void;
}

export async function findAdvice(request: AdviceRequest): Promise<CellRecord[]> {
  const { task, goal, budgetSeconds, jobs, found, signal } = request;
  const field = createField(request);
  const standings = new Standings(createScoring(task, goal));
  const reserve = () => (goal === 'time' && standings.finished.length > 0 ? FINALS_SHARE * budgetSeconds : 0);
  const secondsLeft = () => request.secondsLeft() - reserve() - HANDOVER_SECONDS;
  const listRecords = () => crossCheck(standings.trials.flatMap(({ record }) => record ?? []));

  function toCell({ variant, settings }: Entry, timeoutSeconds: number): Cell {
    const [cell] = request.cells.filter(({ name }) => name.variant === variant);
    const declared = findByName('variant', variant, request.variants);
    const options = { ...cell.name.options, ...settings };
    const own = (declared.options ?? [])
      .map(({ name }) => name)
      .filter((name) => Object.hasOwn(options, name));
    const raced = Object.keys(settings);
    return {
      ...cell,
      name: {
        ...cell.name,
        options,
        variantOptions: own.length === 0 ? undefined : own,
        contenderOptions: raced.length === 0 ? undefined : raced,
      },
      limits: { ...cell.limits, timeoutSeconds: Number(timeoutSeconds.toFixed(2)) },
      cores: declared.cores?.(options),
    };
  }

  function toTrialCell({ entry, limitSeconds }: Trial): Cell {
    const isCheap = ({ wallSeconds = 0, seconds }: { wallSeconds?: number; seconds: number }) =>
      wallSeconds - seconds < CHEAP_OVERHEAD_SECONDS;
    const trial = {
      stageSeconds: STAGE_SHARE * budgetSeconds,
      totalSeconds: secondsLeft(),
      isChecked: standings.finished.every(isCheap),
      warmsBelowSeconds: goal === 'time' ? COLD_SECONDS : 0,
    };
    return { ...toCell(entry, limitSeconds), trial };
  }

  async function executeAlone(cell: Cell, stop: AbortSignal): Promise<Result> {
    // With as many jobs as can be, the executor starts no process ahead.
    const executor = openLocal({ jobs: Infinity, cells: 1 });
    try {
      return await executor.execute(cell, stop);
    } catch (error) {
      if (!stop.aborted) throw error;
      return unsolved('skipped', signal.aborted ? 'interrupted' : 'stopped, since it could no longer win');
    } finally {
      await executor.close();
    }
  }

  async function execute(trial: Trial, stop: AbortSignal): Promise<Trial> {
    const cell = toTrialCell(trial);
    const record = toRecord(cell, await executeAlone(cell, stop));
    const search = field.searchOf(trial.entry);
    // In a race for time, the search is part of what the user pays for.
    if (search === undefined || goal === 'time' || !isTrusted(record)) return { ...trial, record };
    const path = found.keep(record, search);
    return {
      ...trial,
      record,
      found: path === undefined ? undefined : { ...trial.entry.settings, [search.name]: path },
    };
  }

  await runRace({
    strategy: createStrategy(field, standings, goal, { seconds: budgetSeconds, jobs }),
    standings,
    jobs,
    coresOf: (entry) => toCell(entry, 0).cores ?? 1,
    secondsLeft,
    execute,
    onEnded() {
      request.onProgress(listRecords(), standings.finished.at(0)?.record);
    },
    signal,
  });
  if (goal === 'size' || signal.aborted) return listRecords();

  const finalists = chooseFinalists(standings.finished, request.secondsLeft());
  const cells = finalists.map(({ entry }) => ({ ...toCell(entry, budgetSeconds), isTimed: true }));
  const timed = await runFinals(cells, request.secondsLeft(), signal);
  const byCell = new Map(timed.map((record) => [cellKey(record), record]));
  return crossCheck(listRecords().map((record) => byCell.get(cellKey(record)) ?? record));
}
