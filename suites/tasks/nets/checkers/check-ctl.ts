/** Checks the verdicts of `ctl` and their evidence by explicit labelling, and replays each trace. */
import {
  type CtlFormula,
  goalOf,
  isCondition,
  type PathRule,
} from '../../../../variants/problems/ctl-formula.ts';
import type { PetriNet } from '../../../../variants/problems/petri-net.ts';
import type { Verdict } from '../../../core/task.ts';
import { verdictAgainst } from '../../../core/verdict.ts';
import { labelNet } from './label-net.ts';
import { findTraceFault, MAX_TRACE_LENGTH, maxSearchableStates, satisfies } from './search-net.ts';

export type CtlEvidence = {
  readonly states: string;
  /** For each formula, how many reachable markings satisfy it. */
  readonly satisfying: readonly string[];
  readonly traces: readonly (readonly string[] | null)[];
};

export function checkCtl(
  net: PetriNet,
  { formulas, rule }: { readonly formulas: readonly CtlFormula[]; readonly rule: PathRule },
  verdicts: readonly boolean[],
  evidence?: CtlEvidence,
): Verdict {
  const maxStates = maxSearchableStates(net);
  const plain = Number(evidence?.states ?? 0) > maxStates ? undefined : labelNet(net, rule, maxStates);
  const expected = plain && {
    verdicts: formulas.map(plain.holds),
    ...(evidence && { satisfying: formulas.map((formula) => String(plain.count(formula))) }),
  };
  const verdict = expected && verdictAgainst({ verdicts, ...evidence }, expected, 'plain labelling');
  if (verdict?.check === 'wrong') return verdict;

  function findWitnessFault(goal: CtlFormula, trace: readonly string[] | null): string | undefined {
    if (plain === undefined)
      return findTraceFault(
        net,
        trace ?? [],
        (end) => trace === null || !isCondition(goal) || satisfies(end, goal, net),
      );
    const ends = plain.goal(goal);
    const { distance } = ends[0];
    if (distance > MAX_TRACE_LENGTH) return undefined;
    return trace?.length === distance
      ? findTraceFault(net, trace, (end) => ends.some(({ marking }) => marking.join() === end.join()))
      : `there is no trace of ${distance} firings`;
  }

  for (const [at, trace] of evidence?.traces.entries() ?? []) {
    const goal = goalOf(formulas[at], verdicts[at]);
    const fault = goal && findWitnessFault(goal, trace);
    if (fault !== undefined) return { check: 'wrong', message: `formula ${at + 1}: ${fault}` };
  }
  return verdict ?? { check: 'unchecked' };
}
