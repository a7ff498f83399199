/** Each kind has the nodes that its definition says, counted from truth tables alone. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createForest } from '../../../../variants/diagrams/boolean/forest.ts';
import { kinds } from '../../../../variants/diagrams/boolean/kinds/index.ts';
import { arbitraryTable, diagramOf, halves, subfunctions } from '../../../support/truth-table.ts';

const VARIABLES = 6;
const dependsOnTop = (text) => halves(text)[0] !== halves(text)[1];
const negated = (text) => text.replace(/./g, (bit) => 1 - bit);

const swapped = (text) => halves(text).reverse().join('');
const least = (...texts) => texts.sort()[0];
const leastOfFour = (text) => least(text, negated(text), swapped(text), negated(swapped(text)));

/** Of the subfunctions at one level, those that take a node. */
const NODES = {
  qbdd: (all) => all,
  fbdd: (all) => all.filter(dependsOnTop),
  cfbdd: (all) => all.filter(dependsOnTop).map((text) => least(text, negated(text))),
  cqbdd: (all) => all.map((text) => least(text, negated(text))),
  sqbdd: (all) => all.map((text) => least(text, swapped(text))),
  csqbdd: (all) => all.map(leastOfFour),
  sfbdd: (all) => all.filter(dependsOnTop).map((text) => least(text, swapped(text))),
  csfbdd: (all) => all.filter(dependsOnTop).map(leastOfFour),
  zbdd: (all) => all.filter((text) => halves(text)[1].includes('1')),
};

test.each(Object.keys(NODES))('%s has a node for just the subfunctions that its rule cannot skip', (name) => {
  const forest = createForest(
    kinds.find((kind) => kind.name === name),
    VARIABLES,
  );
  fc.assert(
    fc.property(fc.array(arbitraryTable(VARIABLES), { minLength: 1, maxLength: 3 }), (tables) => {
      const expected = new Set(subfunctions(tables).flatMap(NODES[name])).size;
      expect(forest.size(tables.map((table) => diagramOf(forest, table)))).toBe(expected);
    }),
  );
});

const forests = Object.fromEntries(kinds.map((kind) => [kind.name, createForest(kind, VARIABLES)]));

function forAllSizes(check) {
  fc.assert(
    fc.property(arbitraryTable(VARIABLES), (table) => {
      check(
        Object.fromEntries(
          Object.entries(forests).map(([name, forest]) => [name, forest.size([diagramOf(forest, table)])]),
        ),
      );
    }),
    { numRuns: 400 },
  );
}

test('Theorem 4 of the RexBDD paper orders the kinds by size', () => {
  const chains = [
    'qbdd zbdd rexbdd',
    'qbdd cqbdd csqbdd',
    'qbdd sqbdd csqbdd',
    'fbdd cfbdd csfbdd',
    'fbdd sfbdd csfbdd',
    'qbdd fbdd',
    'cqbdd cfbdd rexbdd',
    'sqbdd sfbdd rexbdd',
    'csqbdd csfbdd',
    'csqbdd rexbdd',
  ].map((chain) => chain.split(' '));
  forAllSizes((size) => {
    for (const chain of chains)
      chain
        .slice(1)
        .forEach((smaller, at) =>
          expect(size[smaller], `${smaller} and ${chain[at]}`).toBeLessThanOrEqual(size[chain[at]]),
        );
  });
});

test("a CSFBDD can be smaller than a RexBDD: the paper's Fig. 9", () => {
  const [csfbdd, rexbdd] = ['csfbdd', 'rexbdd'].map((name) => {
    const forest = createForest(
      kinds.find((kind) => kind.name === name),
      5,
    );
    return forest.size([forest.or(forest.cube([-1, -3, 4]), forest.cube([1, 3, 4]))]);
  });
  expect(csfbdd).toBeLessThan(rexbdd);
});

test("an ESRBDD is within the bounds of Ciardo and Miner's survey, section III", () => {
  forAllSizes((size) => {
    expect(size.esrbdd).toBeLessThanOrEqual(Math.min(size.fbdd, size.zbdd));
    expect(size.esrbdd).toBeLessThanOrEqual(2 * Math.min(size['chain-fbdd'], size['chain-zbdd']));
    // A tagged edge to a terminal takes no node at all, so this bound needs the terminals counted.
    expect(size.esrbdd + 2).toBeLessThanOrEqual(3 * (2 + Math.min(size['tagged-fz'], size['tagged-zf'])));
  });
});

test('tags and chains never cost nodes over the rule that they extend', () => {
  forAllSizes((size) => {
    expect(Math.max(size['tagged-fz'], size['tagged-zf'])).toBeLessThanOrEqual(
      Math.min(size.fbdd, size.zbdd),
    );
    expect(size['chain-fbdd']).toBeLessThanOrEqual(size.fbdd);
    expect(size['chain-zbdd']).toBeLessThanOrEqual(size.zbdd);
  });
});

describe('Löbbing, Schröer and Wegener, who count the terminals that are reached', () => {
  const { fbdd, zbdd } = forests;
  const sizeOf = (forest, edge) => forest.picture(new Map([['f', edge]]), String).nodes.length;
  const withFalse = (edge) =>
    zbdd.picture(
      new Map([
        ['f', edge],
        ['0', zbdd.constant(false)],
      ]),
      String,
    ).nodes.length;

  test('Theorem 5: restricting a ZBDD adds no node for 1, and at most half as many again for 0', () => {
    fc.assert(
      fc.property(arbitraryTable(VARIABLES), fc.integer({ min: 1, max: VARIABLES }), (table, variable) => {
        const f = diagramOf(zbdd, table);
        expect(sizeOf(zbdd, zbdd.restrict(f, variable, true))).toBeLessThanOrEqual(withFalse(f));
        expect(sizeOf(zbdd, zbdd.restrict(f, variable, false))).toBeLessThanOrEqual(
          withFalse(f) + Math.ceil(sizeOf(zbdd, f) / 2),
        );
      }),
      { numRuns: 400 },
    );
  });

  test('Theorems 6 and 7: OBDD and ZBDD are within a factor n + 1 of each other, and that is reached', () => {
    fc.assert(
      fc.property(arbitraryTable(VARIABLES), (table) => {
        const [ordered, suppressed] = [fbdd, zbdd].map((forest) => sizeOf(forest, diagramOf(forest, table)));
        expect(ordered).toBeLessThanOrEqual((VARIABLES + 1) * suppressed + 1);
        expect(suppressed).toBeLessThanOrEqual((VARIABLES + 1) * ordered);
      }),
    );
    expect([fbdd, zbdd].map((forest) => sizeOf(forest, forest.minterm([])))).toEqual([VARIABLES + 2, 1]);
    expect([fbdd, zbdd].map((forest) => sizeOf(forest, forest.constant(true)))).toEqual([1, VARIABLES + 1]);
    expect(sizeOf(zbdd, zbdd.not(zbdd.minterm([])))).toBe(2 * VARIABLES + 1);
  });
});
