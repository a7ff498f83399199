/**
 * A ring of N transitions, each of which joins three parallel places and forks into three more. It has
 * only N markings, but any choice of one place a stage is a minimal p-semiflow: 3^N in all.
 */
import { CLOSED_FORM, type Family, range } from '../family.ts';
import { NetBuilder, withIndex } from './net-builder.ts';
import { netTasks } from './net-tasks.ts';

const stage = (index: number, tokens = 0) => withIndex(index, { a: tokens, b: tokens, c: tokens });

const { semiflows, ...others } = netTasks({
  net(size) {
    const ring = new NetBuilder();
    for (const i of range(size)) ring.level(stage(i, i === 0 ? 1 : 0));
    for (const i of range(size))
      ring.transition(`t_${i}`, { from: Object.keys(stage(i)), to: Object.keys(stage((i + 1) % size)) });
    return ring.build();
  },
  known: (size) => ({
    states: size,
    deadlock: false,
    maxTokensInPlace: 1,
    maxTokensPerMarking: 3,
    maxDistance: size - 1,
  }),
  knownBy: CLOSED_FORM,
});

export const forkJoin: Family = {
  name: 'fork-join',
  summary: 'a Petri net of N stages of three parallel places, with 3^N minimal p-semiflows',
  sizes: { min: 2, max: 10000 },
  tasks: {
    semiflows: { ...semiflows, answer: (size) => ({ count: String(3n ** BigInt(size)) }) },
    ...others,
  },
};
