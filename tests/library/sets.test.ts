import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSetForest } from '../../library/diagrams.ts';
import { createRandom } from '../../variants/problems/random.ts';

// The reference holds a set as a bit mask, and a family as a list of them.
const NAMES = ['v', 'w', 'x', 'y', 'z'];
const ALL = Array.from({ length: 32 }, (_, mask) => mask);
const family = fc.uniqueArray(fc.nat(31), { maxLength: 20, size: 'max' });
const few = fc.uniqueArray(fc.nat(31), { minLength: 1, maxLength: 3 });
const toSet = (mask) => NAMES.filter((_, at) => mask & (1 << at));
const within = (a, b) => (a & b) === a;
const minimal = (f) => f.filter((a) => !f.some((b) => b !== a && within(b, a)));
const product = (f, g) => f.flatMap((a) => g.map((b) => a | b));
const quotient = (f, g) => ALL.filter((a) => g.every((b) => !(a & b) && f.includes(a | b)));

const forest = createSetForest(NAMES, { maxNodes: 2000 });
const build = (f) => forest.family(f.map(toSet));
const check = (...given) => {
  const property = given.pop();
  fc.assert(
    fc.property(...given, (...values) => forest.scope(() => property(...values))),
    { numRuns: 150 },
  );
};

function expectFamily(result, masks) {
  expect([...result].map(String).sort()).toEqual([...new Set(masks)].map(toSet).map(String).sort());
  expect(result.equals(build(masks))).toBe(true);
}

test.each([
  ['union', (f, g) => [...f, ...g]],
  ['intersection', (f, g) => f.filter((a) => g.includes(a))],
  ['difference', (f, g) => f.filter((a) => !g.includes(a))],
  ['symmetricDifference', (f, g) => ALL.filter((a) => f.includes(a) !== g.includes(a))],
  ['product', product],
  ['supersetsOf', (f, g) => f.filter((a) => g.some((b) => within(b, a)))],
  ['subsetsOf', (f, g) => f.filter((a) => g.some((b) => within(a, b)))],
  ['minimal', minimal],
  ['maximal', (f) => f.filter((a) => !f.some((b) => b !== a && within(a, b)))],
  ['minimalHittingSets', (f) => minimal(ALL.filter((a) => f.every((b) => a & b)))],
])('%s gives the sets of its definition', (name, reference) =>
  check(family, fc.oneof(family, few), (f, g) => expectFamily(build(f)[name](build(g)), reference(f, g))),
);

test('weak division gives the quotient and remainder of its definition', () =>
  check(family, few, few, (rest, g, h) => {
    const f = [...rest, ...product(g, h)];
    expectFamily(build(f).quotient(build(g)), quotient(f, g));
    expectFamily(
      build(f).remainder(build(g)),
      f.filter((a) => !product(g, quotient(f, g)).includes(a)),
    );
  }));

test('the operations on one element, and the selection by size, give the sets of their definitions', () =>
  check(family, fc.nat(4), (f, at) => {
    const [sets, bit] = [build(f), 1 << at];
    expectFamily(
      sets.onset(NAMES[at]),
      f.filter((a) => a & bit).map((a) => a ^ bit),
    );
    expectFamily(
      sets.offset(NAMES[at]),
      f.filter((a) => !(a & bit)),
    );
    expectFamily(
      sets.change(NAMES[at]),
      f.map((a) => a ^ bit),
    );
    expectFamily(
      sets.ofSize(at),
      f.filter((a) => toSet(a).length === at),
    );
  }));

test('the queries agree with the list of sets', () =>
  check(
    family,
    fc.nat(31),
    fc.array(fc.integer({ min: -3, max: 5 }), { minLength: 5, maxLength: 5 }),
    (f, mask, numbers) => {
      const sets = build(f);
      const support = toSet(f.reduce((all, a) => all | a, 0));
      const prices = Object.fromEntries(NAMES.map((name, at) => [name, numbers[at]]));
      const costOf = (set) => set.reduce((sum, name) => sum + prices[name], 0);
      const weightOf = (set) => set.reduce((all, name) => all * prices[name], 1);
      expect([
        sets.count(),
        sets.isEmpty(),
        sets.has(toSet(mask).reverse()),
        sets.support(),
        sets.top(),
      ]).toEqual([BigInt(f.length), f.length === 0, f.includes(mask), support, support[0]]);
      expect(sets.weightedCount(new Map(NAMES.map((name) => [name, [1, prices[name]]])))).toBe(
        f.map(toSet).reduce((sum, set) => sum + weightOf(set), 0),
      );
      const [best, cost] = [sets.cheapest(prices), Math.min(...f.map(toSet).map(costOf))];
      expect(best && [best.cost, costOf(best.set), sets.has(best.set)]).toEqual(
        f.length === 0 ? undefined : [cost, cost, true],
      );
    },
  ));

test('samples are uniform, and a new element changes no family', () => {
  const { fraction } = createRandom(3);
  const own = createSetForest(['x', 'y', 'z']);
  const f = own.family([[], ['x', 'x'], ['z', 'y']]);
  expect(own.addElement('new')).toBe('new');
  const drawn = Array.from({ length: 3000 }, () => f.sample(fraction).join(''));
  for (const set of ['', 'x', 'yz'])
    expect(Math.abs(drawn.filter((one) => one === set).length - 1000)).toBeLessThan(120);
  expect([...f.change('new')].map(String).sort()).toEqual(['new', 'x,new', 'y,z,new']);
  expect(f.toDot().match(/node\d+ -> /g)).toHaveLength(2 * f.size());
});

test('the subsets of one size are counted by a binomial coefficient', () => {
  const numbered = createSetForest(100);
  expect(numbered.powerSet().ofSize(50).count()).toBe(100891344545564193334812497256n);
  expect([...numbered.powerSet([7])]).toEqual([[7], []]);
});

test('a family over more elements than the stack has frames is built, counted and listed', () => {
  const singletons = createSetForest(30_000).family(Array.from({ length: 30_000 }, (_, at) => [at + 1]));
  expect([singletons.count(), [...singletons].length, singletons.has([30_000])]).toEqual([
    30_000n,
    30_000,
    true,
  ]);
});

test('misuse is an error', () => {
  expect(() => forest.family([['q']])).toThrow('no element "q"');
  expect(() => forest.family(['xy'])).toThrow('expected a list of elements');
  expect(() => build([1]).quotient(build([]))).toThrow('the divisor is the empty family');
  expect(() => build([1]).union(createSetForest(NAMES).family([]))).toThrow('same forest');
  expect(() => build([1]).ofSize(1.5)).toThrow('whole number');
});
