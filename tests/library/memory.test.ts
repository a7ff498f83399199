import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import * as library from '../../library/index.ts';
import { ROOT } from '../support/command.ts';

const { createBooleanForest, createIntegerForest, createSententialForest, createSetForest, StoreFullError } =
  library;
const ENTRY = pathToFileURL(join(ROOT, 'dist', 'library', 'diagrams.js')).href;

async function runScript(body, flags) {
  const script = `import { createBooleanForest } from ${JSON.stringify(ENTRY)};\n${body}`;
  return (await execa(process.execPath, [...flags, '--input-type=module', '--eval', script])).stdout;
}

test('a million releases or scopes in one synchronous loop fit in a heap of 16 MB', async () => {
  const body = `
    const forest = createBooleanForest('cfbdd', 2);
    const [a, b] = [forest.variable(1), forest.variable(2)];
    for (let at = 0; at < 1e6; at++) a.and(b).release();
    for (let at = 0; at < 1e6; at++) forest.scope(() => a.and(b).not()).release();
    console.log('done');`;
  expect(await runScript(body, ['--max-old-space-size=16'])).toBe('done');
});

test('forests that a synchronous loop drops are freed within that loop', async () => {
  const body = `
    for (let at = 0; at < 20; at++) createBooleanForest('fbdd', 2).variable(1).not();
    gc();
    gc();
    console.log(process.memoryUsage().arrayBuffers < 2 ** 30);`;
  expect(await runScript(body, ['--expose-gc'])).toBe('true');
});

test('diagrams that are dropped without a release are freed once JavaScript has collected them', async () => {
  const body = `
    const forest = createBooleanForest('fbdd', 20, { maxNodes: 1000 });
    const kept = forest.variable(1).xor(forest.variable(20));
    function dropMinterm(row) {
      let f = forest.constant(true);
      for (let bit = 20; bit > 0; bit--) f = f.and((row >> (20 - bit)) & 1 ? forest.variable(bit) : forest.variable(bit).not());
    }
    for (let row = 0; row < 200; row++) {
      dropMinterm(row);
      if (row % 10 > 0) continue;
      gc();
      await new Promise((resolve) => setTimeout(resolve));
    }
    console.log(kept.count());`;
  expect(await runScript(body, ['--expose-gc'])).toBe('524288n');
});

test('a scope releases all but its result, wherever that holds a diagram', () => {
  const forest = createBooleanForest('fbdd', 3);
  const outer = forest.variable(1);
  let dropped;
  const result = forest.scope(() => {
    dropped = forest.scope(() => forest.variable(2).not());
    expect(dropped.count()).toBe(4n);
    const cycle = { list: [forest.variable(2)], map: new Map([['f', forest.variable(3)]]), nothing: null };
    return Object.assign(cycle, { cycle });
  });
  expect([outer, result.list[0], result.map.get('f')].map((f) => f.top())).toEqual([1, 2, 3]);
  expect(() => dropped.count()).toThrow('released');
});

test('a scope that throws releases everything, and an async one is refused', () => {
  const forest = createSetForest(2);
  let made;
  const fail = () => {
    made = forest.family([[1]]);
    throw new Error('of the caller');
  };
  expect(() => forest.scope(fail)).toThrow('of the caller');
  expect(() => made.count()).toThrow('released');
  expect(() => forest.scope(async () => 1)).toThrow('not async');
});

test('a listing that was begun in a scope goes on after it', () => {
  const forest = createBooleanForest('fbdd', 2);
  const listing = forest.scope(() => {
    const begun = forest.variable(1).assignments();
    begun.next();
    return begun;
  });
  expect([...listing]).toEqual([[true, true]]);
});

const BITS = Array.from({ length: 12 }, (_, at) => at + 1);
const VTREE = [...BITS, ...BITS.map((bit) => bit + 12)].reduceRight((right, left) => [left, right]);
const compare = (forest, bits) =>
  bits.reduce(
    (all, bit) => all.and(forest.variable(bit).xor(forest.variable(bit + 12))),
    forest.constant(true),
  );
const square = (forest, bits) => forest.word(bits).apply('*', forest.word(bits));
const pair = (forest, bits) =>
  bits.reduce((all, bit) => all.product(forest.family([[], [bit, bit + 12]])), forest.family([[]]));

const FORESTS = [
  ['cfbdd', (options) => createBooleanForest('cfbdd', 24, options), compare],
  ...['sdd', 'zsdd', 'tsdd'].map((kind) => [
    kind,
    (options) => createSententialForest(kind, VTREE, options),
    compare,
  ]),
  ...['evbdd', 'mtbdd'].map((kind) => [kind, (options) => createIntegerForest(kind, 12, options), square]),
  ['family', (options) => createSetForest(24, options), pair],
];

test.each(FORESTS)('a forest of %s works again after it was full', (_, create, build) => {
  const forest = create({ maxNodes: 2000 });
  const held = forest.scope(() => build(forest, [1, 2, 3]));
  for (let round = 0; round < 40; round++) {
    expect(() => forest.scope(() => build(forest, BITS))).toThrow(StoreFullError);
    expect(forest.scope(() => build(forest, [1, 2, 3]).equals(held))).toBe(true);
  }
});

test('an operation that fits only without the garbage succeeds', () => {
  // The product takes 765 nodes. No collection is due before it, at 500, but the garbage leaves it no room.
  const forest = createBooleanForest('fbdd', 300, { maxNodes: 1000 });
  const [upper, lower] = [compare(forest, [1, 2, 3, 4]), compare(forest, [5, 6, 7, 8])];
  for (let variable = 101; variable <= 300; variable++) forest.variable(variable).release();
  expect(upper.and(lower).size()).toBe(765);
});

test.each(FORESTS)('a diagram of %s prints briefly, and is disposed of', (kind, create, build) => {
  const f = build(create(), [1]);
  expect(inspect({ f })).toBe(`{ f: [${kind} of size ${f.size()}] }`);
  f[Symbol.dispose]();
  expect(inspect(f)).toBe(`[${kind}, released]`);
});

test.each([NaN, -1, 0, '100', null])('maxNodes cannot be %s', async (maxNodes) => {
  for (const [, create] of FORESTS) expect(() => create({ maxNodes })).toThrow('maxNodes must be');
  await expect(library.solve({ instance: 'queens:4', variant: 'fbdd', maxNodes })).rejects.toThrow(
    'maxNodes must be',
  );
});
