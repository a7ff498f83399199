/**
 * Chooses levels for a net by trials under growing budgets. The first round tries every candidate briefly. Each
 * later round gives more steps to the few that have reached the most markings for the size of their diagram.
 * Once some finish, the one with the fewest steps wins. Nothing reads a clock, so the choice always repeats.
 */
import type { MultiwayKernel } from '../../../diagrams/multiway/store/kernel.ts';
import { type Candidate, listCandidates } from '../../../orders/nets/candidates.ts';
import type { Levels, PetriNet } from '../../../problems/petri-net.ts';
import { countSetupSteps, createTrials, type TrialResult } from './trial.ts';

/** A round has these steps for each of at most so many candidates. */
export interface Round {
  readonly candidates: number;
  readonly steps: number;
  /** Whether the first candidate that finishes wins, so that the later ones need not be computed. */
  readonly takesFirst?: boolean;
}

/** A large net tries fewer candidates, so that a round spends no more than this on laying it out. */
const MAX_SETUP_STEPS = 8_000_000;

export interface Winner {
  readonly name: string;
  readonly levels: Levels;
  /** The round in which it finished, from 1, if it did. */
  readonly finishedIn?: number;
}

const toKey = (levels: Levels) => JSON.stringify(levels.map((places) => places.toSorted((a, b) => a - b)));

const toWinner = ({ name, levels }: Candidate, finishedIn?: number): Winner => ({
  name,
  levels: levels(),
  finishedIn,
});

export function race(
  kernel: MultiwayKernel,
  net: PetriNet,
  isDeferred: boolean,
  rounds: readonly Round[],
): Winner {
  const affordable = Math.floor(MAX_SETUP_STEPS / countSetupSteps(net));
  let field = listCandidates(net).slice(0, Math.max(1, affordable));
  if (affordable < 2) return toWinner(field[0]);
  const runTrial = createTrials(kernel, net, isDeferred);
  for (const [round, { candidates, steps, takesFirst = false }] of rounds.entries()) {
    let best: { candidate: Candidate; steps: number } | undefined;
    const results = new Map<string, TrialResult & { candidate: Candidate }>();
    const entered = field.slice(0, candidates);
    const share = (steps * candidates) / entered.length;
    for (const candidate of entered) {
      const key = toKey(candidate.levels());
      if (results.has(key)) continue;
      const result = runTrial(candidate.levels(), best?.steps ?? share);
      results.set(key, { ...result, candidate });
      if (result.isFinished && result.steps < (best?.steps ?? Infinity))
        best = { candidate, steps: result.steps };
      if (best !== undefined && takesFirst) break;
    }
    if (best !== undefined) return toWinner(best.candidate, round + 1);
    // The difference of two infinite densities is NaN.
    field = [...results.values()]
      .sort((a, b) => b.density - a.density || 0)
      .map(({ candidate }) => candidate);
  }
  return toWinner(field[0]);
}
