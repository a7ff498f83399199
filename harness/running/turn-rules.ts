import { findUndecidedTimes } from '../../reports/analysis/claims.ts';
import { findTies } from '../../reports/analysis/ranks.ts';
import { withoutGuests } from '../../reports/records/values.ts';
import type { Claim } from '../../suites/experiments/presentation.ts';
import type { TurnPolicy } from './turns.ts';

/** When a question gets further turns. It is plain data, so that another machine can take the turns. */
export interface TurnRules {
  readonly budgetSeconds: number;
  /** Whether turns are added while two contenders share a rank. */
  readonly settlesTies: boolean;
  /** Turns are added while one of these is undecided. */
  readonly claims?: readonly Claim[];
}

export const toTurnPolicy = ({ budgetSeconds, settlesTies, claims = [] }: TurnRules): TurnPolicy => ({
  budgetSeconds,
  findUndecided: (records) => [...findUndecidedTimes(claims, withoutGuests(records)), ...(settlesTies ? findTies(records) : [])],
});
