import { findUndecidedTimes } from '../../reports/analysis/claims.ts';
import { findTies } from '../../reports/analysis/ranks.ts';
import { withoutGuests } from '../../reports/records/values.ts';
import type { TurnRules } from '../planning/cell.ts';
import type { TurnPolicy } from './turns.ts';

export const toTurnPolicy = ({ budgetSeconds, settlesTies, claims = [] }: TurnRules): TurnPolicy => ({
  budgetSeconds,
  findUndecided: (records) => [
    ...findUndecidedTimes(claims, withoutGuests(records)),
    ...(settlesTies ? findTies(records) : []),
  ],
});
