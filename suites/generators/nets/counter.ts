/**
 * A binary counter as a net with inhibitor arcs, reconstructed from its description by Ciardo, Zhao and
 * Jin: all 2^N markings lie on one cycle. The lowest bit is at the bottom.
 */
import { CLOSED_FORM, range, powerOfTwo } from '../family.ts';
import { NetBuilder } from './net-builder.ts';
import { netTasks } from './net-tasks.ts';

export const counterNet = netTasks({
  net(size) {
    const counter = new NetBuilder();
    const bits = range(size).map((bit) => `bit_${bit}`);
    for (const bit of bits.toReversed()) counter.level({ [bit]: 0 });
    bits.forEach((bit, at) => {
      counter.transition(`inc_${at}`, { from: bits.slice(0, at), to: [bit], unless: [bit] });
    });
    counter.transition('reset', { from: bits });
    return counter.build();
  },
  known: (size) => ({
    states: powerOfTwo(size),
    deadlock: false,
    maxTokensInPlace: 1,
    maxTokensPerMarking: size,
    maxDistance: powerOfTwo(size) - 1n,
  }),
  queries: (size) => ({
    eu: `E (bit_${size - 1} = 0 U bit_${size - 1} = 1)`,
    eg: `EG bit_${size - 1} = 0`,
  }),
  knownBy: CLOSED_FORM,
});
