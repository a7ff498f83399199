import { expect, test } from 'vitest';
import { cassatt } from '../../../../variants/algorithms/sat/cassatt.ts';
import { computeCuts, findNarrowOrder } from '../../../../variants/algorithms/sat/cutwidth.ts';
import { normalizeCnf } from '../../../../variants/algorithms/sat/model.ts';
import { createSetForest } from '../../../../variants/diagrams/sets/set-forest.ts';
import { createRandom, shuffle } from '../../../../variants/problems/random.ts';
import { generated } from '../../../support/formulas.ts';

const forest = createSetForest({ maxNodes: 1 << 18 });

function frontsOf(cnf, read) {
  const fronts = [];
  forest.clear();
  const model = cassatt(cnf, forest, { onFront: (front, clauses) => fronts.push(read(front, clauses)) });
  return { model, fronts };
}

test('the fronts for three pigeons are those of Appendix B', () => {
  const clauses = [
    [-1, -2],
    [-1, -3],
    [-2, -3],
    [-4, -5],
    [-4, -6],
    [-5, -6],
    [1, 4],
    [2, 5],
    [3, 6],
  ];
  const { model, fronts } = frontsOf({ type: 'cnf', variables: 6, clauses }, (front, byElement) =>
    [...forest.sets(front)]
      .map((set) =>
        set
          .map((element) => clauses.indexOf(byElement[element - 1]) + 1)
          .sort()
          .join(''),
      )
      .sort(),
  );
  expect(fronts).toEqual([
    ['12', '7'],
    ['28', '37', '78'],
    ['78', '79', '89'],
    ['458', '459', '89'],
    ['59', '69'],
    [],
  ]);
  expect(model).toBeUndefined();
});

test.each([3, 4, 9, 20])('with %i holes the front has (k + 1)(n + 1 - k) nodes after hole k', (holes) => {
  const { fronts } = frontsOf(generated('pigeonhole', holes), (front) => forest.size([front]));
  for (let hole = 1; hole < holes; hole++)
    expect(fronts[hole * (holes + 1) - 1]).toBe((hole + 1) * (holes + 1 - hole));
  expect(fronts.at(-1)).toBe(0);
});

test('a front with nothing open is no answer before the last variable', () => {
  const clauses = [[1], [2, 3], [2, -3], [-2, 3], [-2, -3]];
  const { model, fronts } = frontsOf({ type: 'cnf', variables: 3, clauses }, (front) => [
    ...forest.sets(front),
  ]);
  expect(fronts[0]).toEqual([[]]);
  expect(model).toBeUndefined();
});

const widthOf = (order, { clauses }) => Math.max(...computeCuts(order, clauses));

test('a cut counts the clauses with variables on both sides', () => {
  expect([...computeCuts([3, 1, 2, 4], [[1, -2], [3, 4], [-1], [1, 2, 3], []])]).toEqual([2, 3, 1, 0]);
});

test('the order finds the holes of a shuffled pigeonhole formula, and leaves a good order alone', () => {
  const cnf = generated('pigeonhole', 9);
  const own = Array.from({ length: cnf.variables }, (_, at) => at + 1);
  expect(findNarrowOrder(cnf)).toEqual(own);

  const names = shuffle(own, createRandom(5));
  const clauses = cnf.clauses.map((clause) =>
    clause.map((literal) => Math.sign(literal) * names[Math.abs(literal) - 1]),
  );
  const mixed = normalizeCnf({ ...cnf, clauses });
  const order = findNarrowOrder(mixed);
  expect(order.toSorted((a, b) => a - b)).toEqual(own);
  expect(widthOf(order, mixed)).toBe(5 * 5 + 10);
});
