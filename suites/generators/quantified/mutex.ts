/**
 * After Ayari and Basin's family: a trace of two processes is safe, or there are values of the shared
 * variable `turn` under which it is no run of Peterson's protocol. The inputs are the two program counters
 * at each step. The outputs are `turn`, and a variable for each gate, which only implies that gate.
 */
import { exists, forall, type Qbf, createQbf } from '../../../variants/problems/qbf.ts';
import { type Family, range } from '../family.ts';
import { fullyRealizable, specificationTasks } from './specification.ts';

const [IDLE, TRYING, WAITING, CRITICAL] = range(4);

function specification(states: number): Qbf {
  let variables = 0;
  const fresh = () => ++variables;
  const counters = range(states).map(() => range(2).map(() => range(2).map(fresh)));
  const inputs = variables;
  const turns = range(states).map(fresh);
  const clauses: number[][] = [];
  function gate(conjuncts: readonly (readonly number[])[]): number {
    const output = fresh();
    for (const literals of conjuncts) clauses.push([-output, ...literals]);
    return output;
  }
  const some = (...literals: number[]) => gate([literals]);
  const all = (...literals: number[]) => gate(literals.map((literal) => [literal]));
  const differ = (left: number, right: number) =>
    gate([
      [left, right],
      [-left, -right],
    ]);
  const isNotAt = (time: number, process: number, line: number) =>
    counters[time][process].map((bit, at) => ((line >> at) & 1 ? -bit : bit));

  function isNoStep(time: number, process: number): number {
    const other = 1 - process;
    const isTurnOf = (owner: number, when: number) => (owner === 1 ? turns[when] : -turns[when]);
    const turnChanges = differ(turns[time], turns[time + 1]);
    const isNoMove = (from: number, to: number, ...obstacles: number[]) =>
      some(...isNotAt(time, process, from), ...isNotAt(time + 1, process, to), ...obstacles);
    const isBlocked = all(some(...isNotAt(time, other, IDLE)), isTurnOf(other, time));
    return some(
      ...counters[time][other].map((bit, at) => differ(bit, counters[time + 1][other][at])),
      all(
        isNoMove(IDLE, TRYING, turnChanges),
        isNoMove(TRYING, WAITING, isTurnOf(process, time + 1)),
        isNoMove(WAITING, CRITICAL, turnChanges, isBlocked),
        isNoMove(CRITICAL, IDLE, turnChanges),
      ),
    );
  }

  let isNoRun = some(...isNotAt(0, 0, IDLE), ...isNotAt(0, 1, IDLE));
  for (const time of range(states - 1)) isNoRun = some(isNoRun, all(isNoStep(time, 0), isNoStep(time, 1)));
  const isSafe = range(states)
    .map((time) => some(...isNotAt(time, 0, CRITICAL), ...isNotAt(time, 1, CRITICAL)))
    .reduce((before, now) => all(before, now));
  clauses.push([isNoRun, isSafe]);
  const numbers = range(variables).map((at) => at + 1);
  return createQbf([forall(numbers.slice(0, inputs)), exists(numbers.slice(inputs))], {
    type: 'cnf',
    variables,
    clauses,
  });
}

export const mutex: Family = {
  name: 'mutex',
  summary: "mutual exclusion in N states of Peterson's protocol",
  sizes: { min: 1, max: 1000 },
  tasks: specificationTasks(
    specification,
    (states) => fullyRealizable(4 * states),
    'the safety of the protocol',
  ),
};
