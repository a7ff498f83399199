import type { Experiment } from '../experiment.ts';
import type { Claim } from '../presentation.ts';
import { atSizes } from '../sizes.ts';
import { DIRECTIONS, EVBDD, EVMDD } from '../sources.ts';

/** Selects one of two words by a bit that comes after nearly all of their bits in the order. */
const LATE_CHOICE = { f: 'c % 2 ? a : b' };

/** The product of a 4-bit and a 2-bit number. */
const EXAMPLE_2_4 = { instances: ['partial-products:4'], options: { width: 2 } };

const SIZES = {
  quick: { number: [4, 12], product: [3, 6], choice: [3, 5] },
  paper: { number: [4, 8, 12, 16, 20], product: [2, 4, 6, 8, 10], choice: [2, 4, 5, 6, 8, 10] },
};

const EDGE_VALUES = 'Values on edges never take more nodes than values in terminals.';

const compareNodes = (variant: string, to: string): Pick<Claim, 'metric' | 'of' | 'to'> => ({
  metric: 'finalNodes',
  of: { variants: [variant] },
  to: { variants: [to] },
});

export const encodingSizes: Experiment = {
  name: 'encoding-sizes',
  title: 'Which encoding of an integer function is smallest',
  caption:
    'A binary number, a product, and a choice between two words by a bit near the bottom of the order. ' +
    'Terminals are not counted. The multiway diagrams take two inputs at each level.',
  setup(scale) {
    if (scale === 'smoke') {
      const choice = { instances: ['expression:5'], variants: ['mtbdd', 'bdd-forest'], options: LATE_CHOICE };
      return { grids: [{ instances: ['product:3'], variants: ['mtmdd', 'evmdd'] }, choice] };
    }
    const { number, product, choice } = SIZES[scale];
    return {
      grids: [
        { instances: [...atSizes('binary-number', number), ...atSizes('product', product)] },
        { instances: atSizes('expression', choice), options: LATE_CHOICE },
        { instances: atSizes('partial-products', product), variants: ['evbdd'] },
        { ...EXAMPLE_2_4, variants: ['evbdd'] },
      ],
      ...(scale === 'paper' && { timeoutSeconds: 60 }),
    };
  },
  views: [
    { kind: 'scaling', name: 'nodes', title: 'Final nodes', metric: 'finalNodes' },
    { kind: 'table', name: 'nodes', title: 'Final nodes', metrics: ['finalNodes'] },
    {
      kind: 'table',
      name: 'slot',
      title: 'Bytes per node',
      where: { instances: ['product:6'] },
      metrics: ['bytesPerSlot'],
    },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
  ],
  figures: [
    {
      label: 'EVBDD of a 4-bit by 2-bit product, with a variable for each pair of bits: m·n nodes',
      source: `${EVBDD}, section 2.2.5`,
      of: EXAMPLE_2_4,
      metric: 'finalNodes',
      value: 8,
    },
    ...[
      { variant: 'evbdd', label: 'EVBDD of a 12-bit number: n nodes beside the terminal', value: 12 },
      { variant: 'mtbdd', label: 'MTBDD of a 12-bit number: 2ⁿ − 1 nodes beside the terminals', value: 4095 },
    ].map(({ variant, ...figure }) => ({
      ...figure,
      source: `${EVBDD}, section 2.2.6`,
      of: { instances: ['binary-number:12'], variants: [variant] },
      metric: 'finalNodes',
      thesis: 'An EVBDD holds a word of n bits in n nodes, where an MTBDD needs exponentially many.',
    })),
  ],
  claims: [
    {
      thesis: EDGE_VALUES,
      text: 'An EVBDD never has more nodes than the MTBDD.',
      source: `${DIRECTIONS}, section IV`,
      ...compareNodes('evbdd', 'mtbdd'),
      atMost: 1,
    },
    {
      thesis: EDGE_VALUES,
      text: 'An EV+BDD never has more nodes than the MTBDD.',
      source: `${DIRECTIONS}, section IV`,
      ...compareNodes('evplus-bdd', 'mtbdd'),
      atMost: 1,
    },
    {
      text: 'An EVMDD never has more nodes than the MTMDD.',
      thesis: 'An EVMDD never has more nodes than the MTMDD.',
      source: `${EVMDD}, Theorem 1`,
      ...compareNodes('evmdd', 'mtmdd'),
      atMost: 1,
    },
    {
      text: 'A forest can be smaller than the MTBDD: here, for the choice between two words of 5 bits.',
      source: `${DIRECTIONS}, section IV`,
      ...compareNodes('bdd-forest', 'mtbdd'),
      of: { instances: ['expression:5'], variants: ['bdd-forest'] },
      atMost: 1,
      strict: true,
    },
    {
      text: 'A forest can be larger than the MTBDD: here, for a binary number.',
      source: `${DIRECTIONS}, section IV`,
      ...compareNodes('bdd-forest', 'mtbdd'),
      of: { family: 'binary-number', variants: ['bdd-forest'] },
      atLeast: 1,
      strict: true,
    },
  ],
};
