/** One test for all kinds: each operation against truth tables, and each result canonical, across collections. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createForest } from '../../../../variants/diagrams/boolean/forest.ts';
import { kinds } from '../../../../variants/diagrams/boolean/kinds/index.ts';
import {
  arbitraryTable,
  assignmentOf,
  diagramOf,
  quantified,
  restricted,
  tableOf,
  tabulate,
} from '../../../support/truth-table.ts';

const VARIABLES = 6;
const table = arbitraryTable(VARIABLES);
const variable = fc.integer({ min: 1, max: VARIABLES });
const variables = fc.uniqueArray(variable);
const either = (a, b) => a || b;
const both = (a, b) => a && b;

describe.each(kinds.map((kind) => [kind.name, kind]))('%s', (_, kind) => {
  const forest = createForest(kind, VARIABLES);

  /** `operation` gets diagrams where `oracle` gets tables. Its result must be the one edge of that function. */
  function agrees(tables, others, operation, oracle) {
    fc.assert(
      fc.property(fc.tuple(...tables), fc.tuple(...others), fc.boolean(), (given, rest, collects) => {
        const operands = given.map((values) => diagramOf(forest, values));
        const result = operation(...operands, ...rest);
        if (collects) forest.collect([result]);
        const expected = oracle(...given, ...rest);
        expect(tableOf(forest, result)).toEqual(expected);
        expect(result).toBe(diagramOf(forest, expected));
      }),
      { numRuns: 80 },
    );
  }

  test('not', () => agrees([table], [], forest.not, (f) => f.map((value) => !value)));

  test.each([
    ['and', both],
    ['or', either],
    ['xor', (a, b) => a !== b],
  ])('%s', (name, join) =>
    agrees([table, table], [], forest[name], (f, g) => f.map((value, row) => join(value, g[row]))),
  );

  test('apply takes all sixteen operators, also those that map (0, 0) to 1', () => {
    fc.assert(
      fc.property(table, table, (f, g) => {
        const [left, right] = [diagramOf(forest, f), diagramOf(forest, g)];
        for (let operator = 0; operator < 16; operator++) {
          const expected = f.map((value, row) => ((operator >> (2 * value + g[row])) & 1) === 1);
          expect(forest.apply(operator, left, right)).toBe(diagramOf(forest, expected));
        }
      }),
      { numRuns: 25 },
    );
  });

  test('ite', () =>
    agrees([table, table, table], [], forest.ite, (f, g, h) =>
      f.map((value, row) => (value ? g[row] : h[row])),
    ));

  test('restrict', () => agrees([table], [variable, fc.boolean()], forest.restrict, restricted));

  test('compose', () =>
    agrees(
      [table, table],
      [variable],
      (f, g, at) => forest.compose(f, at, g),
      (f, g, at) => g.map((value, row) => restricted(f, at, value)[row]),
    ));

  test('exists', () =>
    agrees([table], [variables], forest.exists, (f, bound) => quantified(f, bound, either)));

  test('forall', () => agrees([table], [variables], forest.forall, (f, bound) => quantified(f, bound, both)));

  test('and-exists', () =>
    agrees([table, table], [variables], forest.andExists, (f, g, bound) =>
      quantified(
        f.map((value, row) => value && g[row]),
        bound,
        either,
      ),
    ));

  test.each([
    ['cube', 'every'],
    ['clause', 'some'],
  ])('%s', (term, quantifier) => {
    const literals = fc.uniqueArray(
      fc.tuple(variable, fc.boolean()).map(([v, sign]) => (sign ? v : -v)),
      { selector: Math.abs },
    );
    agrees([], [literals], forest[term], (given) =>
      tabulate(VARIABLES, (row) =>
        given[quantifier]((literal) => assignmentOf(VARIABLES, row)[Math.abs(literal) - 1] === literal > 0),
      ),
    );
  });

  test('count, pick and enumerate give the rows that are true', () => {
    fc.assert(
      fc.property(table, (values) => {
        const f = diagramOf(forest, values);
        const models = values.flatMap((value, row) => (value ? [assignmentOf(VARIABLES, row)] : []));
        expect(forest.count([f, forest.not(f)])).toEqual(
          [models.length, values.length - models.length].map(BigInt),
        );
        expect([...forest.assignments(f)]).toEqual(models);
        expect(forest.pick(f)).toEqual(models[0]);
      }),
    );
  });

  test('counts beyond 2^53 are exact', () => {
    const wide = createForest(kind, 200);
    const all = Array.from({ length: 200 }, (_, at) => at + 1);
    const roots = [wide.clause(all), wide.cube([3, -150]), wide.xor(wide.cube(all), wide.cube([1]))];
    expect(wide.count(roots)).toEqual([2n ** 200n - 1n, 2n ** 198n, 2n ** 199n - 1n]);
  });

  test('runs of hundreds of levels give the same functions, canonically, as level by level', () => {
    const wide = createForest(kind, 300);
    const run = fc.tuple(
      fc.integer({ min: 1, max: 150 }),
      fc.integer({ min: 1, max: 150 }),
      fc.constantFrom(1, -1),
      fc.constantFrom('cube', 'clause'),
    );
    fc.assert(
      fc.property(run, run, (...runs) => {
        const literals = runs.map(([first, length, sign]) =>
          Array.from({ length }, (_, at) => sign * (first + at)),
        );
        const [f, g] = runs.map(([, , , term], at) => wide[term](literals[at]));
        const join = runs[1][3] === 'cube' ? wide.and : wide.or;
        expect(literals[1].map((literal) => wide.cube([literal])).reduce((a, b) => join(a, b))).toBe(g);
        const [all, any, odd] = [wide.and(f, g), wide.or(f, g), wide.xor(f, g)];
        wide.collect([f, g, all, any, odd]);
        expect([wide.xor(all, any), wide.xor(odd, f)]).toEqual([odd, g]);
        const [inF, inG, inBoth, inEither] = wide.count([f, g, all, any]);
        expect(inBoth + inEither).toBe(inF + inG);
      }),
      { numRuns: 8 },
    );
  });

  test('a forest without variables has the two constants', () => {
    const empty = createForest(kind, 0);
    expect(empty.count([empty.cube([]), empty.clause([]), empty.not(empty.constant(false))])).toEqual([
      1n,
      0n,
      1n,
    ]);
  });
});
