import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEvPlus } from '../../../../variants/diagrams/multiway/sets/evplus.ts';
import { createFixedDomain } from '../../../../variants/diagrams/multiway/sets/fixed-domain.ts';
import { createMtmdd } from '../../../../variants/diagrams/multiway/sets/mtmdd.ts';
import { createPaths } from '../../../../variants/diagrams/multiway/sets/paths.ts';
import { createSets } from '../../../../variants/diagrams/multiway/sets/sets.ts';
import { createEdgeValues } from '../../../../variants/diagrams/multiway/store/edge-values.ts';
import { createMultiwayKernel } from '../../../../variants/diagrams/multiway/store/kernel.ts';
import { EMPTY } from '../../../../variants/diagrams/multiway/store/multiway-store.ts';
import { StoreFullError } from '../../../../variants/kernel/node-store.ts';
import { valueAt } from '../../../../variants/problems/program/operator.ts';

/** Three levels of three local states, numbered across the levels. */
const DOMAINS = [[], [0, 3, 6], [1, 4, 7], [2, 5, 8]];
const domains = { levels: 3, of: (level) => DOMAINS[level], rank: (local) => Math.floor(local / 3) };
const STATES = DOMAINS[1].flatMap((a) => DOMAINS[2].flatMap((b) => DOMAINS[3].map((c) => [a, b, c])));

const kernel = createMultiwayKernel({ maxNodes: 1 << 18 });
const values = createEdgeValues();
const { union, intersection, difference, singleton } = createSets(kernel);
const paths = createPaths(kernel.store, values);
const setOf = (states) => states.map(singleton).reduce(union, EMPTY);
const subsets = fc.shuffledSubarray(STATES);
const tableOf = (root) => STATES.map((state) => paths.evaluate(root, state));
const functionsTo = (value) =>
  fc.array(fc.option(value, { nil: undefined }), { minLength: 27, maxLength: 27 });

test('sparse sets are canonical, and their operations are those of sets', () => {
  fc.assert(
    fc.property(subsets, subsets, (left, right) => {
      const [a, b] = [setOf(left), setOf(right)];
      expect(union(a, b)).toBe(setOf([...right, ...left]));
      expect(intersection(a, b)).toBe(setOf(left.filter((state) => right.includes(state))));
      expect(difference(a, b)).toBe(setOf(left.filter((state) => !right.includes(state))));
      expect(paths.count([a])).toBe(BigInt(left.length));
    }),
  );
});

test('a collection keeps its roots under their numbers, and frees all else', () => {
  fc.assert(
    fc.property(subsets, subsets, (dropped, kept) => {
      setOf(dropped);
      const root = setOf(kept);
      kernel.collect([root]);
      expect(kernel.store.held()).toBe(kernel.size([root]).finalNodes);
      expect(tableOf(root)).toEqual(STATES.map((state) => (kept.includes(state) ? 0n : undefined)));
      expect(setOf(kept.toReversed())).toBe(root);
    }),
  );
});

test('a full store says so', () => {
  const sets = createSets(createMultiwayKernel({ maxNodes: 8 }));
  expect(() => STATES.map(sets.singleton)).toThrow(StoreFullError);
});

test('an EV+MDD is canonical and exact, whatever the size of its values', () => {
  const { zeroOn, lower, support } = createEvPlus(kernel, values);
  const value = fc.tuple(fc.constantFrom(0n, 2n ** 30n - 2n, 2n ** 53n, 2n ** 80n), fc.bigInt(0n, 3n));
  fc.assert(
    fc.property(functionsTo(value.map(([base, more]) => base + more)), subsets, (drawn, within) => {
      const table = drawn.with(0, 0n);
      const finite = STATES.filter((_, at) => table[at] !== undefined);
      const valueOf = (state) => table[STATES.indexOf(state)];
      const build = (states) =>
        states.reduce(
          (root, state) => lower(root, singleton(state), values.encode(valueOf(state))),
          zeroOn(singleton(STATES[0])),
        );
      const root = build(finite);
      expect(tableOf(root)).toEqual(table);
      expect(build(finite.toReversed())).toBe(root);
      expect(support(root)).toBe(setOf(finite));
      const ascending = (states) => states.map(valueOf).sort((a, b) => (a < b ? -1 : 1));
      expect(paths.longest(root)).toBe(ascending(finite).at(-1));
      const nearest = paths.leastIn(root, setOf(within));
      expect(nearest && paths.evaluate(root, nearest)).toBe(
        ascending(finite.filter((state) => within.includes(state)))[0],
      );
    }),
  );
});

test('the union of MTMDDs is their minimum, and an increment adds one', () => {
  const { constantOn, increment, support } = createMtmdd(kernel);
  const build = (table) =>
    table.reduce(
      (root, value, at) =>
        value === undefined ? root : union(root, constantOn(singleton(STATES[at]), value)),
      EMPTY,
    );
  fc.assert(
    fc.property(functionsTo(fc.nat(4)), functionsTo(fc.nat(4)), (left, right) => {
      const least = left.map((value, at) => Math.min(value ?? Infinity, (right[at] ?? Infinity) + 1));
      const root = union(build(left), increment(build(right)));
      expect(tableOf(root)).toEqual(least.map((value) => (value === Infinity ? undefined : BigInt(value))));
      expect(support(root)).toBe(setOf(STATES.filter((_, at) => least[at] < Infinity)));
    }),
  );
});

test.each(['quasi', 'full'])('%s-reduced MDDs are canonical, and follow truth tables', (reduction) => {
  const { apply, atMost, constant, select } = createFixedDomain(kernel, reduction, domains);
  const inequality = fc.record({
    levels: fc.subarray([1, 2, 3]),
    weights: fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 9, maxLength: 9 }),
    bound: fc.integer({ min: -4, max: 4 }),
  });
  const build = ({ levels, weights, bound }) => atMost(levels, (local) => weights[local], bound);
  const holds = ({ levels, weights, bound }, state) =>
    Number(levels.reduce((sum, level) => sum + weights[state[level - 1]], 0) <= bound);
  const XOR = 0b0110;
  fc.assert(
    fc.property(inequality, inequality, fc.nat(15), (left, right, operator) => {
      const [a, b] = [build(left), build(right)];
      const expected = STATES.filter((state) => valueAt(operator, holds(left, state), holds(right, state)));
      expect(select(setOf(STATES), apply(operator, a, b))).toBe(setOf(expected));
      expect(apply(XOR, apply(XOR, a, b), b)).toBe(a);
      expect(apply(XOR, a, a)).toBe(constant(false));
    }),
  );
  // A condition on the middle level: one node, or one above it and both constants below.
  const middle = atMost([2], domains.rank, 1);
  expect(kernel.size([middle]).finalNodes).toBe(reduction === 'full' ? 1 : 4);
});
