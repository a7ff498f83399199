/**
 * Dining philosophers who take their two forks in either order, and so can deadlock. A level holds two
 * neighbours, or at the bottom one if their number is odd.
 */
import { CLOSED_FORM, type Family, range } from '../family.ts';
import { NetBuilder, withIndex } from './net-builder.ts';
import { netTasks } from './net-tasks.ts';

const seat = (index: number) => withIndex(index, { Fork: 1, HasL: 0, WaitL: 0, Idle: 1, WaitR: 0, HasR: 0 });

function net(size: number) {
  const table = new NetBuilder();
  for (let i = 0; i < size; i += 2) table.level({ ...seat(i), ...(i + 1 < size && seat(i + 1)) });
  for (const i of range(size)) {
    const [left, right] = [`Fork_${i}`, `Fork_${(i + 1) % size}`];
    table.transition(`GoEat_${i}`, { from: [`Idle_${i}`], to: [`WaitL_${i}`, `WaitR_${i}`] });
    table.transition(`GetL_${i}`, { from: [`WaitL_${i}`, left], to: [`HasL_${i}`] });
    table.transition(`GetR_${i}`, { from: [`WaitR_${i}`, right], to: [`HasR_${i}`] });
    table.transition(`Release_${i}`, { from: [`HasL_${i}`, `HasR_${i}`], to: [`Idle_${i}`, left, right] });
  }
  return table.build();
}

export const phils: Family = {
  name: 'phils',
  summary: 'a Petri net of N dining philosophers',
  sizes: { min: 2, max: 50000 },
  tasks: netTasks({
    net,
    known: (size) => ({
      // The Lucas number of index 3N.
      states: range(size).reduce(([now, next]) => [next, 4n * next + now], [2n, 4n])[0],
      deadlock: true,
      maxTokensInPlace: 1,
      maxTokensPerMarking: 3 * size,
      maxDistance: 2 * size,
    }),
    queries: () => ({
      eu: 'E (HasL_1 = 0 | HasR_1 = 0 U HasL_0 = 1 & HasR_0 = 1)',
      eg: 'EG !(HasL_0 = 1 & HasR_0 = 1)',
    }),
    knownBy: CLOSED_FORM,
  }),
};
