/** The Boolean library as its users meet it, on every ordered kind. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createBooleanForest, InputError, StoreFullError } from '../../library/diagrams.ts';
import { kinds } from '../../variants/diagrams/boolean/kinds/index.ts';
import { createRandom } from '../../variants/problems/random.ts';
import { arbitraryTable, assignmentOf, tabulate } from '../support/truth-table.ts';

const NAMES = ['a', 'b', 'c', 'd', 'e'];
const KINDS = kinds.map(({ name }) => name);
const SMALL = { maxNodes: 1 << 14 };

const build = (forest, table, names = NAMES) =>
  names.length === 0
    ? forest.constant(table[0])
    : forest
        .variable(names[0])
        .ite(
          build(forest, table.slice(table.length / 2), names.slice(1)),
          build(forest, table.slice(0, table.length / 2), names.slice(1)),
        );

const tableOf = (f) =>
  tabulate(NAMES.length, (row) =>
    f.evaluate(new Map(assignmentOf(NAMES.length, row).map((value, at) => [NAMES[at], value]))),
  );

/** Two words are equal. With one word above the other that takes exponentially many nodes. */
function equality(forest, bits) {
  return forest.scope(() => {
    let all = forest.constant(true);
    for (let bit = 1; bit <= bits; bit++)
      all = all.and(forest.variable(bit).iff(forest.variable(bits + bit)));
    return all;
  });
}

describe.each(KINDS)('%s', (kind) => {
  test('held diagrams keep their functions through any changes of the variables and their order', () => {
    const change = fc.constantFrom('sift', 'reverse', 'add', 'add twice');
    fc.assert(
      fc.property(
        fc.array(arbitraryTable(5), { minLength: 1, maxLength: 3 }),
        fc.array(change, { maxLength: 4 }),
        (tables, changes) => {
          const forest = createBooleanForest(kind, NAMES, SMALL);
          const held = forest.scope(() => tables.map((table) => build(forest, table)));
          const added = [];
          const add = () => added.push(forest.addVariable(`new${added.length}`));
          for (const one of changes) {
            if (one === 'sift') {
              const before = forest.size([...held, ...added]);
              forest.reorder();
              expect(forest.size([...held, ...added])).toBeLessThanOrEqual(before);
            } else if (one === 'reverse') forest.reorder(forest.order().reverse());
            else add();
            if (one === 'add twice') add();
          }
          expect(added.map((f) => f.support())).toEqual(added.map((_, at) => [`new${at}`]));
          expect(held.map(tableOf)).toEqual(tables);
          expect(held.every((f, at) => f.equals(build(forest, tables[at])))).toBe(true);
          expect(held[0].count()).toBe(BigInt(tables[0].filter(Boolean).length << added.length));
        },
      ),
      { numRuns: 8 },
    );
  });

  test('sifting interleaves two words that are compared', () => {
    const forest = createBooleanForest(kind, 16, SMALL);
    const f = equality(forest, 8);
    expect(f.size()).toBeGreaterThan(250);
    forest.reorder();
    expect(f.size()).toBeLessThan(60);
    expect([f.count(), f.equals(equality(forest, 8))]).toEqual([256n, true]);
  });

  test('a walk over top, low and high builds the function again', () => {
    const forest = createBooleanForest(kind, NAMES, SMALL);
    const copy = (f) =>
      f.top() === undefined
        ? forest.constant(f.isTrue())
        : forest.variable(f.top()).ite(copy(f.high()), copy(f.low()));
    fc.assert(
      fc.property(arbitraryTable(5), (table) =>
        forest.scope(() => {
          const f = build(forest, table);
          expect([copy(f).id(), f.isFalse()]).toEqual([f.id(), !table.includes(true)]);
        }),
      ),
      { numRuns: 20 },
    );
  });

  test('saved diagrams load into any kind and order, by name', () => {
    const forest = createBooleanForest(kind, NAMES, SMALL);
    const order = fc.shuffledSubarray(NAMES, { minLength: NAMES.length });
    fc.assert(
      fc.property(
        fc.array(arbitraryTable(5), { maxLength: 3 }),
        order,
        order,
        fc.constantFrom(...KINDS),
        (tables, first, second, otherKind) => {
          forest.reorder(first);
          const text = forest.scope(() => forest.save(tables.map((table) => build(forest, table))));
          expect(createBooleanForest(otherKind, second, SMALL).load(text).map(tableOf)).toEqual(tables);
          const empty = createBooleanForest(otherKind, [], SMALL);
          expect([empty.load(text).map(tableOf), empty.order()]).toEqual([tables, first]);
        },
      ),
      { numRuns: 6 },
    );
  });

  test('on runs of over a hundred levels, renaming and the queries agree with literal-by-literal building', () => {
    const run = fc.tuple(
      fc.integer({ min: 1, max: 100 }),
      fc.integer({ min: 1, max: 130 }),
      fc.boolean(),
      fc.boolean(),
    );
    fc.assert(
      fc.property(run, run, fc.integer({ min: 1, max: 25 }), (first, second, shift) => {
        const listOf = ([start, length]) => Array.from({ length }, (_, at) => start + at);
        const buildIn = (forest, offset) =>
          forest.scope(() =>
            [first, second]
              .map((one) =>
                listOf(one)
                  .map((at) => (one[2] ? forest.variable(at + offset) : forest.variable(at + offset).not()))
                  .reduceRight((f, g) => (one[3] ? f.and(g) : f.or(g))),
              )
              .reduce((f, g) => f.xor(g)),
          );
        // The 256th level changes how the chain kinds pack their labels.
        const forest = createBooleanForest(kind, 255, { maxNodes: 1 << 18 });
        const f = buildIn(forest, 0);
        forest.addVariable();
        const moved = f.rename(new Map(listOf([1, 230]).map((at) => [at, at + shift])));
        expect(moved.equals(buildIn(forest, shift))).toBe(true);
        expect(moved.support()).toEqual(f.support().map((at) => at + shift));
        expect(forest.load(forest.save([moved]))[0].equals(moved)).toBe(true);
        if (f.isFalse()) return;
        expect(f.weightedCount() / Number(f.count())).toBeCloseTo(1, 10);
        const drawn = [f.sample(createRandom(shift).fraction), f.cheapest({ 90: -1 }).assignment];
        expect(drawn.map((values) => f.evaluate(values))).toEqual([true, true]);
      }),
      { numRuns: 2 },
    );
  });

  test('a full store leaves the order and the diagrams as they were', () => {
    const forest = createBooleanForest(kind, 24, { maxNodes: 1000 });
    const declared = forest.order();
    const interleaved = declared.slice(0, 12).flatMap((bit) => [bit, bit + 12]);
    expect(() => equality(forest, 12)).toThrow(StoreFullError);
    forest.reorder(interleaved);
    const f = equality(forest, 12);
    expect(() => forest.reorder(declared)).toThrow(StoreFullError);
    expect([forest.order(), f.count(), f.equals(equality(forest, 12))]).toEqual([interleaved, 4096n, true]);
  });
});

test('variables go by name or number, and results give names', () => {
  const forest = createBooleanForest('rexbdd', ['b', '1', '__proto__']);
  const [b, one, proto] = ['b', '1', '__proto__'].map(forest.variable);
  const f = b.and(one.not());
  expect([forest.variable(1).equals(b), f.support(), f.top()]).toEqual([true, ['b', '1'], 'b']);
  expect(f.rename({ b: '1', 1: 'b' }).equals(one.and(b.not()))).toBe(true);
  expect(f.substitute({ b: proto, 1: false }).equals(proto)).toBe(true);
  expect(b.implies(one).equals(f.not())).toBe(true);
  expect(f.weightedCount({ b: [0.75, 0.25] })).toBe(0.5);
  expect(
    f.or(proto).cheapest(
      new Map([
        ['b', 3],
        ['__proto__', 1],
      ]),
    ),
  ).toEqual({ cost: 1, assignment: [false, false, true] });
  expect(Object.entries(forest.byName(f.pick())).sort()).toEqual([
    ['1', false],
    ['__proto__', false],
    ['b', true],
  ]);
  expect(forest.addVariable('d').top()).toBe('d');
  expect([forest.variables, forest.names(), forest.order().at(-1)]).toEqual([
    4,
    ['b', '1', '__proto__', 'd'],
    'd',
  ]);
});

test('a forest without names takes numbers as keys, and saves by number', () => {
  const forest = createBooleanForest('zbdd', 2);
  const f = forest.variable(1).and(forest.addVariable().not());
  expect([f.support(), f.rename({ 3: 2 }).support(), f.weightedCount({ 3: [5, 7] })]).toEqual([
    [1, 3],
    [1, 2],
    10,
  ]);
  expect(
    createBooleanForest('fbdd', ['x', 'y', 'z'])
      .load(forest.save([f]))[0]
      .support(),
  ).toEqual(['x', 'z']);
});

test('samples of thousands of variables are balanced, and follow an added variable', () => {
  const { fraction } = createRandom(7);
  const forest = createBooleanForest('cfbdd', 2000);
  const f = forest.variable(1).xor(forest.variable(2000));
  const drawn = f.sample(fraction);
  expect([f.evaluate(drawn), Math.abs(drawn.filter(Boolean).length - 1000) < 120]).toEqual([true, true]);
  forest.addVariable();
  expect(f.sample(fraction)).toHaveLength(2001);
  expect(f.sample(() => 0, { 1: [0, 1] })[0]).toBe(true);
  expect(forest.constant(false).sample(fraction)).toBeUndefined();
});

test('any name survives saving, and stays text in a picture', () => {
  const names = ['heated seats', 'heated%20seats', '50%', '"\\<&\n', '.end', 'café'];
  const forest = createBooleanForest('esrbdd', names);
  const f = names.map(forest.variable).reduce((sum, next) => sum.xor(next));
  const other = createBooleanForest('cfbdd', []);
  expect(other.load(forest.save({ 'the parity': f }))[0].support()).toEqual(names);
  expect(forest.toDot({ 'the parity': f })).toContain('label="the parity"');
  expect(f.toDot()).toContain(String.raw`label="\"\\<&amp; "`);
});

test('misuse of names, weights and files is an error that names the cause', () => {
  const forest = createBooleanForest('fbdd', ['a', 'b']);
  const f = forest.variable('a').or(forest.variable('b'));
  const listing = f.assignments();
  listing.next();
  forest.reorder(['b', 'a']);
  for (const [misuse, message] of [
    [() => listing.next(), 'order changed'],
    [() => createBooleanForest('fbdd', ['a', 'a']), 'already has the variable "a"'],
    [() => forest.addVariable(), 'expected the name'],
    [() => forest.variable('c'), 'no variable "c"'],
    [() => f.exists('ab'), 'expected a list of variables'],
    [() => f.rename({ a: 'c' }), 'no variable "c"'],
    [() => f.substitute({ a: 'b' }), 'a diagram of the same forest'],
    [() => f.evaluate({ a: true }), 'no value for "b"'],
    [() => f.weightedCount({ a: 0.5 }), 'two finite numbers'],
    [() => f.weightedCount({ a: [NaN, 1] }), 'not [NaN, 1]'],
    [() => f.cheapest([1, 2]), 'an object or a map'],
    [() => f.cheapest({ a: '1' }), 'must be a finite number'],
    [() => f.sample(() => 7), 'from 0 to below 1, not 7'],
    [() => f.sample(Math.random, { b: [1, -1] }), 'no negative weight'],
    [() => forest.constant(true).low(), 'a constant has no children'],
    [() => forest.reorder(['a', 'a']), 'each of the 2 variables once'],
    [() => forest.save(f), 'an array of diagrams'],
    [() => forest.load('p cnf 1 0'), InputError],
    [
      () => createBooleanForest('fbdd', ['a']).load(forest.save([f])),
      'variable "b", which this forest does not have',
    ],
  ])
    expect(misuse).toThrow(message);
});
