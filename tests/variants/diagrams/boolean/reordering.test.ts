import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bench } from '../../../../suites/formats/circuits/bench.ts';
import { families } from '../../../../suites/generators/index.ts';
import { compile } from '../../../../suites/tasks/boolean/compile.ts';
import { executeWithSifting } from '../../../../variants/algorithms/compile/sifting.ts';
import { createForest, createForestOnKernel } from '../../../../variants/diagrams/boolean/forest.ts';
import { fbdd } from '../../../../variants/diagrams/boolean/kinds/fbdd.ts';
import { kinds } from '../../../../variants/diagrams/boolean/kinds/index.ts';
import { LevelTable } from '../../../../variants/diagrams/boolean/reordering/level-table.ts';
import { createKernel } from '../../../../variants/kernel/kernel.ts';
import { force, totalSpan } from '../../../../variants/orders/force.ts';
import { CircuitBuilder } from '../../../../variants/problems/circuit.ts';
import { buildProgram } from '../../../../variants/problems/program/build-program.ts';
import { createRandom, shuffle } from '../../../../variants/problems/random.ts';
import { readText } from '../../../support/quantified.ts';
import { arbitraryTable, diagramOf, tableOf } from '../../../support/truth-table.ts';

describe.each(kinds.filter((kind) => kind.swapsLevels).map((kind) => [kind.name, kind]))('%s', (_, kind) => {
  test('sifting keeps every function and canonicity, and never adds nodes', () => {
    const forest = createForest(kind, 6);
    fc.assert(
      fc.property(
        fc.array(arbitraryTable(6), { minLength: 1, maxLength: 3 }),
        fc.constantFrom('quick', 'thorough'),
        (tables, mode) => {
          const before = tables.map((table) => diagramOf(forest, table));
          const size = forest.size(before);
          const after = forest.sift(before, mode);
          expect(after.map((root) => tableOf(forest, root))).toEqual(tables);
          expect(after).toEqual(tables.map((table) => diagramOf(forest, table)));
          expect(forest.size(after)).toBeLessThanOrEqual(size);
        },
      ),
    );
  });
});

test('two variables are symmetric only if exchanging them, or their negations, changes nothing', () => {
  const { store } = createKernel(0);
  const { node } = fbdd.createRule(store, 3);
  const build = (bits, level) =>
    level === 0
      ? bits & 1
      : node(level, build(bits, level - 1), build(bits >> (2 ** (level - 1)), level - 1));
  for (let bits = 0; bits < 256; bits++) {
    const quarters = [bits & 15, bits >> 4];
    const keeps = (a, b) => quarters.every((half) => ((half >> a) & 1) === ((half >> b) & 1));
    const table = new LevelTable({ flagBits: 0, skipping: 'free', levels: 3 }, store, [build(bits, 3)]);
    const bothUsed = table.countOf(1) > 0 && table.countOf(2) > 0;
    expect(table.areSymmetric(2), `function ${bits}`).toBe(bothUsed && (keeps(1, 2) || keeps(0, 3)));
  }
});

/** a1 b1 + a2 b2 + …, with all a declared before all b: exponential as declared, and 2 nodes a pair at best. */
function badlyOrdered(pairs) {
  const circuit = new CircuitBuilder();
  const [a, b] = ['a', 'b'].map((word) => Array.from({ length: pairs }, (_, at) => circuit.input(word + at)));
  circuit.output(
    'y',
    a.reduce((sum, signal, at) => circuit.or([sum, circuit.and([signal, b[at]])]), 0),
  );
  return circuit.build();
}

function solve(problem, variant, order) {
  const outcome = compile.variants
    .find(({ name }) => name === variant)
    .prepare(
      compile.toInput(problem, { order }),
      {},
      { maxNodes: 2 ** 20 },
    )({ phase() {} });
  return { ...outcome.answer, ...outcome.metrics() };
}

test.each(['structure', 'sift'])(
  'order=%s finds the linear order, where the declared one would not fit in memory',
  (order) => {
    expect(solve(badlyOrdered(30), 'fbdd', order)).toMatchObject({
      counts: [String(4n ** 30n - 3n ** 30n)],
      finalNodes: 60,
    });
  },
);

test.each(kinds.map(({ name }) => name))(
  '%s counts the same in every order, and is smaller when sifted',
  (name) => {
    const [declared, ...others] = ['input', 'structure', 'force', 'sift'].map((order) =>
      solve(badlyOrdered(13), name, order),
    );
    for (const { counts } of [declared, ...others]) expect(counts).toEqual([String(4 ** 13 - 3 ** 13)]);
    expect(others[2].finalNodes).toBeLessThan(declared.finalNodes / 20);
  },
);

test('order=reverse puts the first variable at the bottom, in a CNF and in a circuit', () => {
  // x1 ? x2 : x3 takes a node for each variable with x1 on top, and five with x1 at the bottom.
  const cnf = {
    type: 'cnf',
    variables: 3,
    clauses: [
      [-1, 2],
      [1, 3],
    ],
  };
  const text =
    'INPUT(s)\nINPUT(a)\nINPUT(b)\nOUTPUT(f)\nn = NOT(s)\np = AND(s, a)\nq = AND(n, b)\nf = OR(p, q)\n';
  for (const problem of [cnf, readText(bench, text)]) {
    expect(solve(problem, 'fbdd', 'input')).toMatchObject({ counts: ['4'], finalNodes: 3 });
    expect(solve(problem, 'fbdd', 'reverse')).toMatchObject({ counts: ['4'], finalNodes: 5 });
  }
});

test('sifting while building keeps the counts of all outputs', () => {
  const { problem, answer } = families.find(({ name }) => name === 'multiplier').tasks.compile;
  for (const name of ['cfbdd', 'zbdd'])
    expect(solve(problem(7, {}), name, 'sift').counts).toEqual(answer(7, {}).counts);
});

test('FORCE shortens the clauses of a shuffled chain, and with them its diagram', () => {
  const names = shuffle(
    Array.from({ length: 30 }, (_, at) => at + 1),
    createRandom(1),
  );
  const cnf = { type: 'cnf', variables: 30, clauses: names.slice(1).map((next, at) => [names[at], next]) };
  const hyperedges = cnf.clauses.map((clause) => clause.map((variable) => variable - 1));
  const order = force(30, hyperedges);
  expect(
    totalSpan(
      order.map((_, vertex) => order.indexOf(vertex)),
      hyperedges,
    ),
  ).toBeLessThan(
    totalSpan(
      order.toSorted((a, b) => a - b),
      hyperedges,
    ) / 3,
  );
  const [declared, forced] = ['input', 'force'].map((method) => solve(cnf, 'fbdd', method));
  // The strings of 30 bits with no two zeros in a row: the Fibonacci number F(32).
  expect([declared.counts, forced.counts]).toEqual([['2178309'], ['2178309']]);
  expect(forced.finalNodes).toBeLessThan(declared.finalNodes / 3);
});

describe.each(kinds.filter((kind) => kind.swapsLevels).map((kind) => [kind.name, kind]))('%s', (_, kind) => {
  const LEVELS = 6;

  test('after any swaps, checkpoints and returns, a table is as large as the diagram built in its order', () => {
    const kernel = createKernel(kind.flagBits, { maxNodes: 2 ** 12 });
    const forest = createForestOnKernel(kernel, kind, LEVELS);
    const layout = {
      flagBits: kind.flagBits,
      skipping: kind.createRule(kernel.store, LEVELS).skipping,
      levels: LEVELS,
    };
    const move = fc.oneof(fc.integer({ min: 2, max: LEVELS }), fc.constantFrom('checkpoint', 'restore'));
    const tables = fc.array(arbitraryTable(LEVELS), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(tables, fc.array(move, { maxLength: 30, size: 'max' }), (functions, moves) => {
        forest.clear();
        const table = new LevelTable(
          layout,
          kernel.store,
          functions.map((one) => diagramOf(forest, one)),
        );
        for (const step of ['checkpoint', ...moves]) {
          if (typeof step === 'number') table.swap(step);
          else table[step]();
        }
        forest.clear();
        forest.setOrder(table.formerLevels().map((level) => LEVELS + 1 - level));
        const built = functions.map((one) => diagramOf(forest, one));
        expect([table.copyTo(kernel.store), table.size]).toEqual([built, forest.size(built)]);
      }),
    );
  });

  test('one operation that would not fit in memory is abandoned, sifted and done again', () => {
    // Each of the two sums needs 2^11 nodes as declared, and their disjunction 2^21.
    const circuit = new CircuitBuilder();
    const [a, b] = ['a', 'b'].map((word) => Array.from({ length: 20 }, (_, at) => circuit.input(word + at)));
    const sum = (parity) =>
      circuit.or(a.flatMap((signal, at) => (at % 2 === parity ? circuit.and([signal, b[at]]) : [])));
    circuit.output('y', circuit.or([sum(0), sum(1)]));
    const forest = createForest(kind, 40, { maxNodes: 2 ** 17 });
    const { roots } = executeWithSifting(buildProgram(circuit.build()), forest);
    expect(forest.count(roots)).toEqual([4n ** 20n - 3n ** 20n]);
    expect(forest.counters().peakNodes).toBeLessThan(2 ** 15);
  });
});
