import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createClauseForest } from '../../../../variants/diagrams/sets/clause-forest.ts';
import { createSetForest } from '../../../../variants/diagrams/sets/set-forest.ts';
import { literalOver, modelsOf } from '../../../support/formulas.ts';

// The reference holds a set as a bit mask, and a family as a list of them.
const ELEMENTS = [6, 5, 4, 3, 2, 1];
const ALL = Array.from({ length: 64 }, (_, mask) => mask);
const mask = fc.integer({ min: 0, max: 63 });
const family = fc.array(mask, { maxLength: 14, size: 'max' });
const elementsOf = (set) => ELEMENTS.filter((element) => set & (1 << (element - 1)));
const minimal = (f) => f.filter((a) => !f.some((b) => b !== a && (a & b) === b));

const forest = createSetForest({ maxNodes: 1 << 18 });
const edge = (f) => forest.family(f.map(elementsOf));
const listed = (f) => [...forest.sets(f)].map(String).sort();
const expected = (f) => [...new Set(f)].map(elementsOf).map(String).sort();

test.each([
  ['union', (f, g) => [...f, ...g]],
  ['intersection', (f, g) => f.filter((a) => g.includes(a))],
  ['difference', (f, g) => f.filter((a) => !g.includes(a))],
  ['product', (f, g) => f.flatMap((a) => g.map((b) => a | b))],
  ['subsumedDifference', (f, g) => f.filter((a) => !g.some((b) => (a & b) === b))],
  ['minimal', minimal],
  ['minimalHittingSets', (f) => minimal(ALL.filter((a) => f.every((b) => a & b)))],
])('%s gives the sets of its definition, as the one diagram of them', (name, reference) => {
  fc.assert(
    fc.property(family, family, (f, g) => {
      const result = forest[name](edge(f), edge(g));
      expect(listed(result)).toEqual(expected(reference(f, g)));
      expect(result).toBe(edge(reference(f, g)));
    }),
    { numRuns: 300 },
  );
});

test('the subsumption-free union keeps the minimal sets of both', () => {
  fc.assert(
    fc.property(family, family, (f, g) => {
      expect(forest.minimalUnion(edge(minimal(f)), edge(minimal(g)))).toBe(edge(minimal([...f, ...g])));
    }),
    { numRuns: 500 },
  );
});

test('abstraction, selection, counting and search agree with the lists', () => {
  fc.assert(
    fc.property(family, mask, fc.constantFrom(...ELEMENTS), (f, set, element) => {
      const [diagram, single, bit] = [edge(f), forest.set(elementsOf(set)), 1 << (element - 1)];
      expect(forest.abstract(diagram, single)).toBe(edge(f.map((a) => a & ~set)));
      expect(forest.minimalAbstract(edge(minimal(f)), single)).toBe(edge(minimal(f.map((a) => a & ~set))));
      expect(forest.avoiding(diagram, single)).toBe(edge(f.filter((a) => !(a & set))));
      expect(forest.containing(diagram, element)).toBe(edge(f.filter((a) => a & bit).map((a) => a ^ bit)));
      expect(forest.count(diagram)).toBe(new Set(f).size);
      expect(forest.hasSetWithin(diagram, (one) => elementsOf(set).includes(one))).toBe(
        f.some((a) => !(a & ~set)),
      );
    }),
    { numRuns: 300 },
  );
});

test('counts beyond 2^53 are exact', () => {
  let power = forest.family([[]]);
  for (let element = 1; element <= 80; element++)
    power = forest.product(power, forest.family([[], [element]]));
  expect(forest.count(forest.difference(power, forest.family([[7]])))).toBe(2n ** 80n - 1n);
});

const clauseForest = createClauseForest(5, { maxNodes: 1 << 18 });
const clauses = fc.array(fc.array(literalOver(5), { maxLength: 4 }), { maxLength: 8 });
const freeOf = (list) => clauseForest.minimal(clauseForest.ofClauses(list));

test('clause distribution gives every disjunction that is no tautology and is not subsumed', () => {
  fc.assert(
    fc.property(clauses, clauses, (f, g) => {
      expect(clauseForest.distribute(freeOf(f), freeOf(g))).toBe(
        freeOf(f.flatMap((a) => g.map((b) => [...a, ...b]))),
      );
    }),
    { numRuns: 500 },
  );
});

test('resolving on a variable quantifies it', () => {
  fc.assert(
    fc.property(clauses, fc.integer({ min: 1, max: 5 }), (f, variable) => {
      const result = clauseForest.resolve(clauseForest.split(freeOf(f), variable));
      const resolvents = [...clauseForest.sets(result)].map((set) => set.map(clauseForest.literalOf));
      const projected = (list) =>
        new Set(
          modelsOf({ variables: 5, clauses: list }).map((model) => String(model.toSpliced(variable - 1, 1))),
        );
      expect(projected(resolvents)).toEqual(projected(f));
      expect(resolvents.flat().map(Math.abs)).not.toContain(variable);
    }),
  );
});
