/**
 * A binary counter. For `compile` it is the transition relation next = now + enable, modulo 2^N, in the
 * order enable, now0, next0, now1, next1 …: a narrow diagram of any depth.
 */
import { CircuitBuilder, not } from '../../../variants/problems/circuit.ts';
import { CLOSED_FORM, counts, type Family, powerOfTwo, range } from '../family.ts';
import { counterNet } from '../nets/counter.ts';
import { counterQbf } from '../quantified/counter.ts';

export const counter: Family = {
  name: 'counter',
  summary: 'an N-bit binary counter',
  sizes: { min: 1, max: 50000 },
  tasks: {
    compile: {
      problem(bits) {
        const circuit = new CircuitBuilder();
        const enable = circuit.input('enable');
        const state = range(bits).map((bit) => [circuit.input(`now${bit}`), circuit.input(`next${bit}`)]);
        // The relation on this bit and the more significant ones, without and with a carry into it.
        let holding = circuit.and([]);
        let counting = holding;
        for (const [now, next] of state.reverse()) {
          const flips = circuit.xor([now, next]);
          counting = circuit.and([flips, circuit.ite(now, counting, holding)]);
          holding = circuit.and([not(flips), holding]);
        }
        circuit.output('step', circuit.ite(enable, counting, holding));
        return circuit.build();
      },
      answer: (bits) => counts([powerOfTwo(bits + 1)]),
      knownBy: CLOSED_FORM,
    },
    ...counterNet,
    qbf: counterQbf,
  },
};
