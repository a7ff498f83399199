/** One test for all kinds: each operation against truth tables, and each result canonical, across collections. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { appendVariables, transfer } from '../../../../variants/diagrams/boolean/change-order.ts';
import { createForest } from '../../../../variants/diagrams/boolean/forest.ts';
import { kinds } from '../../../../variants/diagrams/boolean/kinds/index.ts';
import { findSupport } from '../../../../variants/diagrams/boolean/unfolded/support.ts';
import {
  countWeighted,
  createSampler,
  findCheapest,
} from '../../../../variants/diagrams/boolean/unfolded/weighted.ts';
import { createRandom } from '../../../../variants/problems/random.ts';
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
const ALL = Array.from({ length: VARIABLES }, (_, at) => at + 1);
const permutation = fc.shuffledSubarray(ALL, { minLength: VARIABLES });
const byVariable = (value) =>
  fc.array(fc.tuple(variable, value), { maxLength: 8 }).map((entries) => new Map(entries));
const rowOf = (values) => values.reduce((row, value) => 2 * row + Number(value), 0);
const modelsOf = (values) => values.flatMap((value, row) => (value ? [assignmentOf(VARIABLES, row)] : []));
const supportOf = (values) => ALL.filter((at) => String(restricted(values, at, true)) !== String(values));
const either = (a, b) => a || b;
const both = (a, b) => a && b;

const otherForests = kinds.map((kind) => createForest(kind, VARIABLES));

describe.each(kinds.map((kind) => [kind.name, kind]))('%s', (_, kind) => {
  const forest = createForest(kind, VARIABLES);
  const shuffled = createForest(kind, VARIABLES);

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

  test('rename replaces all variables at once, also by the same one', () =>
    agrees([table], [byVariable(variable)], forest.rename, (f, renaming) =>
      f.map(
        (_, row) => f[rowOf(ALL.map((at) => assignmentOf(VARIABLES, row)[(renaming.get(at) ?? at) - 1]))],
      ),
    ));

  test('substitute replaces all variables at once', () =>
    agrees(
      [table, table, table],
      [byVariable(fc.nat(1))],
      (f, g, h, which) => forest.substitute(f, new Map([...which].map(([at, one]) => [at, [g, h][one]]))),
      (f, g, h, which) =>
        f.map(
          (_, row) =>
            f[rowOf(assignmentOf(VARIABLES, row).map((own, at) => [g, h][which.get(at + 1)]?.[row] ?? own))],
        ),
    ));

  /** `check` gets the diagram under a random order, and its table. */
  function holdsInAnyOrder(others, check) {
    fc.assert(
      fc.property(table, permutation, ...others, (values, order, ...rest) => {
        shuffled.clear();
        const [f] = transfer(forest, [diagramOf(forest, values)], shuffled, order);
        check(shuffled, f, values, ...rest);
      }),
      { numRuns: 40 },
    );
  }

  test('a diagram moves to any order, to any kind, and into a forest with more variables', () => {
    holdsInAnyOrder([fc.nat(kinds.length - 1)], (own, f, values, at) => {
      expect(f).toBe(diagramOf(own, values));
      expect(transfer(own, [f], otherForests[at])).toEqual([diagramOf(otherForests[at], values)]);
      const larger = appendVariables(own, [f], VARIABLES + 2);
      expect(larger.roots).toEqual([
        diagramOf(
          larger.forest,
          values.flatMap((value) => Array(4).fill(value)),
        ),
      ]);
    });
  });

  test('the support has the variables that matter, and the top is the first of them', () =>
    holdsInAnyOrder([], (own, f, values) => {
      const support = supportOf(values);
      expect(findSupport(own.unfold([f]))).toEqual(support);
      expect(own.top(f)).toBe(own.order().find((at) => support.includes(at)));
    }));

  test('a weighted count is the sum over the rows, with zeros and negative weights too', () => {
    const weight = fc.integer({ min: -4, max: 8 }).map((quarters) => quarters / 4);
    holdsInAnyOrder([byVariable(fc.tuple(weight, weight))], (own, f, values, weights) => {
      const weightOf = (model) =>
        model.reduce((all, value, at) => all * (weights.get(at + 1)?.[+value] ?? 1), 1);
      expect(countWeighted(own.unfold([f]), weights)).toBe(
        modelsOf(values).reduce((sum, one) => sum + weightOf(one), 0),
      );
    });
  });

  test('the cheapest assignment is a model, and no row is cheaper', () =>
    holdsInAnyOrder([byVariable(fc.integer({ min: -5, max: 9 }))], (own, f, values, prices) => {
      const costOf = (model) =>
        model.reduce((sum, value, at) => sum + (value ? (prices.get(at + 1) ?? 0) : 0), 0);
      const found = findCheapest(own.unfold([f]), prices);
      const cost = Math.min(...modelsOf(values).map(costOf));
      if (cost === Infinity) expect(found).toBeUndefined();
      else
        expect([found.cost, costOf(found.assignment), values[rowOf(found.assignment)]]).toEqual([
          cost,
          cost,
          true,
        ]);
    }));

  test('samples are models, each about as often as its weight says', () => {
    const { fraction } = createRandom(1);
    const weight = fc.integer({ min: 1, max: 2 });
    fc.assert(
      fc.property(table, fc.tuple(weight, weight), (values, pair) => {
        const draw = createSampler(forest.unfold([diagramOf(forest, values)]), new Map([[3, pair]]));
        const shares = values.map((value, row) => (value ? pair[+assignmentOf(VARIABLES, row)[2]] : 0));
        const draws = 40 * shares.reduce((sum, share) => sum + share);
        if (draws === 0) expect(draw(fraction)).toBeUndefined();
        const seen = values.map(() => 0);
        for (let at = 0; at < draws; at++) seen[rowOf(draw(fraction))]++;
        expect(seen.map(Boolean)).toEqual(values);
        // Pearson's statistic has at most 63 degrees of freedom, and exceeds 140 once in ten million times.
        const terms = seen.map((count, row) => count && (count - 40 * shares[row]) ** 2 / (40 * shares[row]));
        expect(terms.reduce((sum, term) => sum + term)).toBeLessThan(140);
      }),
      { numRuns: 12 },
    );
  });

  test('weights lose no precision on a long run, and do not overflow on the way', () => {
    const wide = createForest(kind, 3000);
    const all = Array.from({ length: 3000 }, (_, at) => at + 1);
    const weigh = (f, pairOf) => countWeighted(wide.unfold([f]), new Map(all.map((at) => [at, pairOf(at)])));
    expect(weigh(wide.clause(all), () => [1, 1e-30]) / 3e-27).toBeCloseTo(1, 10);
    expect(weigh(wide.cube([1]), (at) => (at > 1500 ? [1, 1] : [0.25, 0.25]))).toBe(0.5);
  });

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
        const models = modelsOf(values);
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
