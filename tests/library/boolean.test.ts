import { expect, test } from 'vitest';
import { createBooleanForest } from '../../library/index.ts';

test('the operations of a diagram are those of its function', () => {
  const forest = createBooleanForest('zbdd', 3);
  const [a, b, c] = [1, 2, 3].map((variable) => forest.variable(variable));
  const majority = a.ite(b.or(c), b.and(c));
  expect([majority.count(), majority.pick(), majority.evaluate([true, false, true])]).toEqual([
    4n,
    [false, true, true],
    true,
  ]);
  expect(majority.restrict(1, true).equals(b.or(c))).toBe(true);
  expect(majority.compose(1, b.not()).equals(c)).toBe(true);
  expect(majority.forall([1]).equals(b.and(c))).toBe(true);
  expect(majority.andExists(a.xor(b), [1, 2]).equals(majority.and(a.xor(b)).exists([1, 2]))).toBe(true);
  expect(majority.equals(forest.constant(true))).toBe(false);
});

test('a diagram that is held survives while released ones make room', () => {
  const forest = createBooleanForest('cfbdd', 16, { maxNodes: 400 });
  const variables = Array.from({ length: 16 }, (_, at) => forest.variable(at + 1));
  const parity = variables.reduce((sum, variable) => sum.xor(variable));
  const models = parity.assignments();
  const negations = variables.map((variable) => variable.not());
  for (let row = 0; row < 500; row++) {
    let minterm = forest.constant(true);
    variables.forEach((variable, at) => {
      const next = minterm.and((row >> at) & 1 ? variable : negations[at]);
      minterm.release();
      minterm = next;
    });
    minterm.release();
    expect(models.next().value.filter(Boolean).length % 2).toBe(1);
  }
  expect([parity.size(), parity.count()]).toEqual([16, 2n ** 15n]);
});

test('misuse is an error, never a wrong result', () => {
  const [one, other] = [createBooleanForest('fbdd', 2), createBooleanForest('fbdd', 2)];
  const released = one.variable(1);
  released.release();
  expect(() => one.variable(1).and(other.variable(1))).toThrow('same forest');
  expect(() => released.count()).toThrow('released');
  expect(() => one.variable(3)).toThrow('1 to 2, not 3');
  expect(() => one.variable(1).evaluate([true])).toThrow('expected 2 values');
  expect(() => createBooleanForest('bdd', 2)).toThrow('unknown kind');
});
