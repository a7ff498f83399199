/** Describes the answer to a question, and announces it as soon as it is known. */
import { questionKey, rowLabel } from '../../reports/records/naming.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import { isTrusted } from '../../reports/records/values.ts';
import { findByName } from '../../suites/core/names.ts';
import type { Task } from '../../suites/core/task.ts';
import { crossCheck } from '../results/agreement.ts';
import { printWrapped } from './output.ts';

function announceAside(record: CellRecord, answer: string): void {
  printWrapped(`Answer for ${rowLabel(record)}: ${answer}`, { hang: 2, stream: process.stderr });
}

/** Returns the record whose answer has the best evidence. */
export function findAnswer(records: readonly CellRecord[]) {
  const trusted = records.filter(isTrusted);
  return trusted.find(({ check }) => check === 'verified') ?? trusted.at(0);
}

export function describeAnswer(
  task: Task,
  records: readonly CellRecord[],
  unchecked = 'not checked',
): string {
  const best = findAnswer(records);
  if (best === undefined)
    return records.some(({ status }) => status === 'ok')
      ? 'no answer that can be trusted'
      : 'no variant finished';
  const trusted = records.filter(isTrusted);
  const variants = new Set(trusted.map(({ variant }) => variant)).size;
  const agreeing = variants > 1 ? `${variants} variants agree` : `${trusted.length} settings agree`;
  const evidence =
    best.check === 'verified'
      ? `verified by ${best.checkedBy ?? 'a check'}`
      : best.check === 'agreed'
        ? agreeing
        : unchecked;
  return `${task.describe(best.answer, best.witness, best.names)} (${evidence})`;
}

/**
 * Returns a function that is given the records of a question so far. It announces the first answer on standard
 * error, and hands the first that is checked to `onChecked`, which by default does the same.
 */
export function createAnnouncer(tasks: readonly Task[], onChecked = announceAside) {
  const announced = new Map<string, boolean>();
  return (rivals: readonly CellRecord[]): void => {
    if (rivals.length === 0 || announced.get(questionKey(rivals[0])) === true) return;
    const records = crossCheck(rivals);
    const best = findAnswer(records);
    if (best === undefined) return;
    const isChecked = best.check !== 'unchecked';
    if (announced.get(questionKey(best)) === isChecked) return;
    announced.set(questionKey(best), isChecked);
    const answer = describeAnswer(findByName('task', best.task, tasks), records, 'not checked yet');
    (isChecked ? onChecked : announceAside)(best, answer);
  };
}
