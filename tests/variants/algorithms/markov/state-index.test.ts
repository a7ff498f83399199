import { expect, test } from 'vitest';
import { createStateIndex, NO_STATE } from '../../../../variants/algorithms/markov/state-index.ts';
import { createSets } from '../../../../variants/diagrams/multiway/sets/sets.ts';
import { createMultiwayKernel } from '../../../../variants/diagrams/multiway/store/kernel.ts';
import { EMPTY } from '../../../../variants/diagrams/multiway/store/multiway-store.ts';

/** The 19 states of Ciardo's Fig. 13, in lexicographic order. */
const STATES =
  '0210 1000 1010 1100 1110 1210 2000 2010 2100 2110 2210 3010 3110 3200 3201 3202 3210 3211 3212'.split(' ');
const LEVELS = 4;
const domains = { levels: LEVELS, rank: (local) => Math.floor(local / LEVELS) };
const localsOf = (state) => [...state].map((digit, at) => Number(digit) * LEVELS + at).reverse();

test("Fig. 13 of Ciardo's tutorial: the index of a state is the sum along its path", () => {
  const kernel = createMultiwayKernel({ maxNodes: 1 << 10 });
  const { union, singleton } = createSets(kernel);
  const set = STATES.map((state) => singleton(localsOf(state))).reduce(union, EMPTY);
  const { root, states, edgeOf, childAt, offsetAt } = createStateIndex(kernel.store, domains, set);
  function offsetsOf(state) {
    let node = root;
    const offsets = [];
    for (const digit of state) {
      const edge = edgeOf(node, Number(digit));
      if (edge === NO_STATE) return [...offsets, Infinity];
      offsets.push(offsetAt[edge]);
      node = childAt[edge];
    }
    return offsets;
  }
  expect(states).toBe(19);
  expect(offsetsOf('2110')).toEqual([6, 2, 1, 0]);
  expect(offsetsOf('0200')).toEqual([0, 0, Infinity]);
  expect(STATES.map((state) => offsetsOf(state).reduce((a, b) => a + b))).toEqual([...STATES.keys()]);
});
