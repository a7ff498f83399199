/** Cross-checks the answers of the variants against each other, in addition to each cell's own check. */
import { groupBy } from '../../reports/records/group-by.ts';
import { columnLabel, questionKey } from '../../reports/records/naming.ts';
import type { CellRecord, SolvedRecord } from '../../reports/records/record.ts';
import { firstDifference } from '../../suites/core/verdict.ts';

const areIndependent = (one: CellRecord, other: CellRecord) =>
  one.variant !== other.variant ||
  (one.contenderOptions ?? []).some((name) => one.options[name] !== other.options[name]);

/**
 * Marks each unverified answer as `agreed` if another variant or order gives it and none gives a different one, and
 * as `disputed` if one does. A majority proves nothing, since our kinds share code. The function is
 * idempotent, and may be called again after more records have arrived.
 */
export function crossCheck(records: readonly CellRecord[]): CellRecord[] {
  const candidates = records.filter(
    (record): record is SolvedRecord => record.status === 'ok' && record.check !== 'wrong',
  );
  const byQuestion = groupBy(candidates, questionKey);
  return records.map((record) => {
    if (record.status !== 'ok' || record.check === 'wrong') return record;
    const all = byQuestion.get(questionKey(record)) ?? [];
    const differenceFrom = ({ answer }: SolvedRecord) => firstDifference('answer', record.answer, answer);
    // Unless it is verified, a guest has no say against an experiment's own records, on which the verdicts rest.
    const hasSay = ({ guest, check }: SolvedRecord) =>
      guest !== true || check === 'verified' || record.guest === true;
    const opponents = all.filter((other) => differenceFrom(other) !== undefined && hasSay(other));
    const opponent =
      record.check === 'verified' ? opponents.find(({ check }) => check === 'verified') : opponents.at(0);
    if (opponent !== undefined) {
      const difference = differenceFrom(opponent) ?? 'the answer differs';
      return { ...record, check: 'disputed', message: `${difference} by ${columnLabel(opponent)}` };
    }
    if (record.check !== 'unchecked') return record;
    return all.some((other) => areIndependent(record, other) && differenceFrom(other) === undefined)
      ? { ...record, check: 'agreed' }
      : record;
  });
}
