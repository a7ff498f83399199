/** Janota's example: at most half of the inputs are true, by a sequential counter. */
import { encode } from '../../../variants/algorithms/unordered/encoding.ts';
import { type Circuit, CircuitBuilder, FALSE, TRUE } from '../../../variants/problems/circuit.ts';
import { integer } from '../../core/options.ts';
import { readStyle, styleOptions } from '../../tasks/quantified/unordered-style.ts';
import { type Family, range } from '../family.ts';

const nodes = integer('nodes', 'the nodes of the BDD that the formula asks for', {
  default: 4,
  min: 1,
  max: 100,
});

function buildMinority(size: number): Circuit {
  const circuit = new CircuitBuilder();
  const inputs = range(size).map((at) => circuit.input(`x${at + 1}`));
  /** Entry k is true if at most k of the inputs so far are true. */
  let atMost = range((size >> 1) + 1).map(() => TRUE);
  for (const input of inputs)
    atMost = atMost.map((same, k, before) => circuit.ite(input, k === 0 ? FALSE : before[k - 1], same));
  circuit.output('minority', atMost[size >> 1]);
  return circuit.build();
}

export const minority: Family = {
  name: 'minority',
  summary: 'at most half of N inputs are true',
  sizes: { min: 1, max: 12 },
  tasks: {
    'smallest-bdd': { problem: buildMinority },
    qbf: {
      options: [nodes, ...styleOptions],
      problem: (size, options) => encode(buildMinority(size), nodes.of(options), readStyle(options)).qbf,
    },
  },
};
