/**
 * The round-robin mutual exclusion protocol of Graf, Steffen and Lüttgen: a level for each process, and
 * below them one for the resource and whoever holds it.
 */
import { CLOSED_FORM, type Family, range, powerOfTwo } from '../family.ts';
import { NetBuilder, withIndex } from './net-builder.ts';
import { netTasks } from './net-tasks.ts';

function net(size: number) {
  const ring = new NetBuilder();
  for (const i of range(size).reverse()) {
    const asks = i === 0 ? 1 : 0;
    ring.level(withIndex(i, { Psnd: 0, Pld: 0, Pok: 0, Pwt: 1 - asks, Pask: asks, Bfull: 0, Bidle: 1 }));
  }
  ring.level({ ...Object.fromEntries(range(size).map((i) => [`R_${size - 1 - i}`, 0])), Res: 1 });
  for (const i of range(size)) {
    const [waits, asks] = [`Pwt_${(i + 1) % size}`, `Pask_${(i + 1) % size}`];
    ring.transition(`ask_${i}`, { from: ['Res', `Pask_${i}`], to: [`R_${i}`, `Pok_${i}`] });
    ring.transition(`buf_${i}`, { from: [`R_${i}`, `Bidle_${i}`], to: [`Bfull_${i}`, 'Res'] });
    ring.transition(`load1_${i}`, { from: [`Bfull_${i}`, `Pok_${i}`], to: [`Bidle_${i}`, `Psnd_${i}`] });
    ring.transition(`load2_${i}`, { from: [`Bfull_${i}`, `Pld_${i}`], to: [`Bidle_${i}`, `Pwt_${i}`] });
    ring.transition(`send1_${i}`, { from: [`Pok_${i}`, waits], to: [`Pld_${i}`, asks] });
    ring.transition(`send2_${i}`, { from: [`Psnd_${i}`, waits], to: [`Pwt_${i}`, asks] });
  }
  return ring.build();
}

export const robin: Family = {
  name: 'robin',
  summary: 'a Petri net of N processes that share a resource in turn',
  sizes: { min: 2, max: 2000 },
  tasks: netTasks({
    net,
    known: (size) => ({
      states: 9n * BigInt(size) * powerOfTwo(size - 2),
      deadlock: false,
      maxTokensInPlace: 1,
      maxTokensPerMarking: 2 * size + 1,
      maxDistance: 8 * size - 6,
    }),
    queries: () => ({
      eu: 'E (Pld_1 = 0 U Psnd_0 = 1)',
      eg: 'EG true',
    }),
    knownBy: CLOSED_FORM,
  }),
};
