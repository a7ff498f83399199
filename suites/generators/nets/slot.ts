/** The slotted ring of Pastor, Roig, Cortadella and Badia, with a level for each node, node 0 at the bottom. */
import { type Family, range, powerOfTwo } from '../family.ts';
import { NetBuilder, withIndex } from './net-builder.ts';
import { binomial, netTasks } from './net-tasks.ts';

function net(size: number) {
  const ring = new NetBuilder();
  for (const i of range(size).reverse())
    ring.level(withIndex(i, { A: 0, B: 0, C: 1, D: 0, H: 0, F: 0, E: 1, G: 0 }));
  for (const i of range(size)) {
    const [A, B, C, D, E, F, G, H] = Array.from('ABCDEFGH', (place) => `${place}_${i}`);
    const before = (place: string) => `${place}_${(i + size - 1) % size}`;
    ring.transition(`other_${i}`, { from: [A], to: [D] });
    ring.transition(`owner_${i}`, { from: [A], to: [B] });
    ring.transition(`write_${i}`, { from: [B], to: [D] });
    ring.transition(`go_${i}`, { from: [B], to: [H] });
    ring.transition(`give_${i}`, { from: [H, F], to: [C, E] });
    ring.transition(`put_${i}`, { from: [D, F], to: [C, G] });
    ring.transition(`used_${i}`, { from: [G, before('C')], to: [F, before('A')] });
    ring.transition(`free_${i}`, { from: [E, before('C')], to: [F, before('B')] });
  }
  return ring.build();
}

const centralDelannoy = (size: number) =>
  range(size + 1).reduce((sum, k) => sum + binomial(size, k) * binomial(size + k, k), 0n);

export const slot: Family = {
  name: 'slot',
  summary: 'a Petri net of a slotted ring network with N nodes',
  sizes: { min: 2, max: 1000 },
  tasks: netTasks({
    net,
    known: (size) => ({
      states: powerOfTwo(size) * centralDelannoy(size),
      deadlock: false,
      maxTokensInPlace: 1,
      maxTokensPerMarking: 2 * size,
      maxDistance: Math.ceil((3 * size * size) / 4) + 4 * size - 1,
    }),
    queries: () => ({
      eu: 'E (C_0 = 0 U C_0 = 1)',
      eg: 'EG C_0 = 0',
    }),
    knownBy: 'a closed form that is observed, not proved',
  }),
};
