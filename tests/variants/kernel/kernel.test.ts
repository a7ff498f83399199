import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBigIntegerTable } from '../../../variants/kernel/big-integer-table.ts';
import { NO_EDGE } from '../../../variants/kernel/edge.ts';
import { add, addWide, CountTable, scale, shiftWide } from '../../../variants/kernel/exact-count.ts';
import { createKernel } from '../../../variants/kernel/kernel.ts';
import { StoreFullError } from '../../../variants/kernel/node-store.ts';
import { createOperationCache } from '../../../variants/kernel/operation-cache.ts';
import { createRandom } from '../../../variants/problems/random.ts';

function chain(store, length, label = 1) {
  let edge = 0;
  for (let at = 0; at < length; at++) edge = store.unique(label + at, edge, 0);
  return edge;
}

test.each([0, 1, 6])(
  'the store holds one node for each triple, through growth and collection (%i flag bits)',
  (flagBits) => {
    const { store, collect } = createKernel(flagBits);
    const random = createRandom(flagBits);
    const edges = [0, 1 << flagBits];
    const known = new Map();
    for (let step = 0; step < 20_000; step++) {
      const child = () =>
        edges[random.below(Math.min(edges.length, step % 2 ? 20 : Infinity))] | random.below(1 << flagBits);
      const triple = [1 + random.below(3), step % 5 === 0 ? edges.at(-1) : child(), child()];
      const edge = store.unique(...triple);
      expect(edge).toBe(known.get(triple.join()) ?? edge);
      if (!known.has(triple.join())) edges.push(edge);
      known.set(triple.join(), edge);
      if (step % 3000 === 0) {
        chain(store, 500, 10);
        collect(edges);
      }
    }
    expect(new Set(edges).size).toBe(edges.length);
    expect(store.held()).toBe(known.size);
    for (const [triple, edge] of known)
      expect([store.label(edge), store.low(edge), store.high(edge)].join()).toBe(triple);
  },
);

test('collection frees what the roots do not reach, at any depth, and its slots are used again', () => {
  const { store, collect, counters, size } = createKernel(0);
  const kept = chain(store, 200_000);
  chain(store, 1000, 300_000);
  collect([kept]);
  const extent = store.extent();
  chain(store, 600, 400_000);
  expect([size([kept]), store.held(), store.extent()]).toEqual([200_000, 200_600, extent]);
  expect(counters()).toMatchObject({
    peakNodes: 201_000,
    createdNodes: 201_600,
    collections: 1,
    bytesPerSlot: 20,
  });
});

test('collection and clearing both forget cached results', () => {
  const kernel = createKernel(0);
  for (const forget of [() => kernel.collect([]), kernel.clear]) {
    kernel.cache.put(1, 2, 3, 4);
    expect(kernel.cache.find(1, 2, 3)).toBe(4);
    forget();
    expect(kernel.cache.find(1, 2, 3)).toBe(NO_EDGE);
  }
});

test('a full store says so', () => {
  const { store } = createKernel(0, { maxNodes: 100 });
  chain(store, 100);
  expect(() => chain(store, 101)).toThrow(StoreFullError);
});

test('the cache may forget, but never returns the result of other operands, also as it grows', () => {
  const cache = createOperationCache();
  const random = createRandom(1);
  let [hits, misreads] = [0, 0];
  for (let call = 0; call < 200_000; call++) {
    const [a, b, c] = [random.below(40), random.below(40), random.below(10)];
    const [key, result] = call % 2 ? [[2, a, b, c], 1e6 + 1e4 * a + 100 * b + c] : [[1, a, b], 100 * a + b];
    const [find, put] = call % 2 ? [cache.findWide, cache.putWide] : [cache.find, cache.put];
    const found = find(...key);
    if (found === NO_EDGE) put(...key, result);
    else if (found === result) hits++;
    else misreads++;
  }
  expect([misreads, cache.misses()]).toEqual([0, 200_000 - hits]);
  expect(hits).toBeGreaterThan(50_000);
});

test('a cache that is overwritten again and again grows until the work fits', () => {
  const cache = createOperationCache();
  const missesOfRound = () => {
    const before = cache.misses();
    for (let key = 0; key < 20_000; key++) if (cache.find(1, key, 0) === NO_EDGE) cache.put(1, key, 0, key);
    return cache.misses() - before;
  };
  const rounds = Array.from({ length: 200 }, missesOfRound);
  expect(rounds[1]).toBeGreaterThan(19_000);
  expect(rounds[199]).toBeLessThan(10_000);
});

test('tallies are exact on both sides of 2^53', () => {
  const tally = fc.oneof(fc.maxSafeNat(), fc.nat(9), fc.bigInt(0n, 2n ** 70n));
  fc.assert(
    fc.property(tally, tally, fc.integer({ min: 1, max: 70 }), (a, b, bits) => {
      expect(BigInt(add(a, b))).toBe(BigInt(a) + BigInt(b));
      expect(BigInt(scale(a, bits, 2))).toBe(BigInt(a) * (2n ** BigInt(bits) - 2n));
      const table = new CountTable(2);
      table.set(1, a);
      expect([table.get(0), table.get(1)]).toEqual([undefined, a]);
    }),
  );
});

test('wide tallies are exact wherever their bits lie', () => {
  const bits = fc.oneof(fc.nat(60), fc.integer({ min: 960, max: 1030 }));
  const small = fc.oneof(fc.nat(9), fc.maxSafeNat());
  fc.assert(
    fc.property(small, bits, small, bits, (a, aBits, b, bBits) => {
      const table = new CountTable(1);
      table.set(0, addWide(shiftWide(a, aBits), shiftWide(b, bBits)));
      const sum = (BigInt(a) << BigInt(aBits)) + (BigInt(b) << BigInt(bBits));
      expect(BigInt(table.get(0))).toBe(sum);
      expect(BigInt(scale(table.get(0), 3, 2))).toBe(6n * sum);
    }),
  );
});

test('big integers get equal indices exactly if they are equal, also when their residues or low bits agree', () => {
  const number = fc
    .tuple(fc.bigInt(-3n, 3n), fc.constantFrom(1n, 1_000_000_007n, 2n ** 64n))
    .map(([a, b]) => a * b);
  fc.assert(
    fc.property(fc.array(number, { maxLength: 40 }), (given) => {
      const { numbers, indexOf } = createBigIntegerTable();
      expect(given.map((one) => numbers[indexOf(one)])).toEqual(given);
      expect(numbers).toEqual([...new Set(given)]);
    }),
  );
});
