import { expect, test } from 'vitest';
import { createForest } from '../../../../variants/diagrams/boolean/forest.ts';
import { kinds } from '../../../../variants/diagrams/boolean/kinds/index.ts';

const kindOf = (name) => kinds.find((kind) => kind.name === name);

/** How often the operations call on the rule of a kind while `work` runs. */
function ruleCalls(name, levels, prepare) {
  const kind = kindOf(name);
  let calls = 0;
  const counting =
    (call) =>
    (...operands) => (calls++, call(...operands));
  const createRule = (...given) => {
    const rule = kind.createRule(...given);
    return {
      ...rule,
      node: counting(rule.node),
      cofactor: counting(rule.cofactor),
      cross: counting(rule.cross),
    };
  };
  const work = prepare(createForest({ ...kind, createRule }, levels));
  calls = 0;
  work();
  return calls;
}

test.each(['zbdd', 'esrbdd', 'cesrbdd', 'rexbdd', 'tagged-fz', 'tagged-zf', 'chain-fbdd', 'chain-zbdd'])(
  '%s crosses a run of zeros in a number of steps that does not grow with it',
  (name) => {
    const [short, long] = [100, 10_000].map((levels) =>
      ruleCalls(
        name,
        levels,
        (forest) => () =>
          forest.count([forest.or(forest.minterm([1, levels - 5]), forest.minterm([1, levels - 2]))]),
      ),
    );
    expect(long).toBe(short);
  },
);

test.each([
  ['Low', 1, 1],
  ['High', -1, -1],
])('rexbdd joins two %s patterns in one step', (_, first, second) => {
  const [short, long] = [100, 10_000].map((levels) =>
    ruleCalls('rexbdd', levels, (forest) => {
      const run = (sign) => Array.from({ length: levels - 4 }, (_, at) => sign * (at + 1));
      const [f, g] = [forest.cube([...run(first), levels - 3]), forest.cube([...run(second), levels - 1])];
      return () => forest.xor(f, g);
    }),
  );
  expect(long).toBe(short);
});

test.each(['cqbdd', 'csqbdd', 'cfbdd', 'csfbdd', 'cesrbdd', 'rexbdd'])(
  '%s negates without touching a node',
  (name) => {
    const calls = ruleCalls(name, 20, (forest) => {
      const f = forest.xor(forest.cube([1, 5, 9]), forest.clause([2, 12]));
      return () => forest.not(f);
    });
    expect(calls).toBe(0);
  },
);

test.each(kinds.map(({ name }) => name))(
  '%s counts a cube on every other variable in linear time',
  (name) => {
    const [short, long] = [16, 32].map((levels) =>
      ruleCalls(name, levels, (forest) => {
        const cube = forest.cube(Array.from({ length: levels / 2 }, (_, at) => -2 * (at + 1)));
        return () => expect(forest.count([cube])).toEqual([2n ** BigInt(levels / 2)]);
      }),
    );
    expect(long).toBeLessThan(2.5 * short);
  },
);

test.each(['chain-fbdd', 'chain-zbdd'])(
  '%s stays canonical where a chain is too long for one node',
  (name) => {
    const levels = 70_000;
    const forest = createForest(kindOf(name), levels);
    const f = name === 'chain-fbdd' ? forest.minterm([]) : forest.cube([levels]);
    const rebuilt = forest.or(forest.and(f, forest.cube([30_000])), forest.and(f, forest.cube([-30_000])));
    expect([rebuilt, forest.size([f])]).toEqual([f, Math.ceil(levels / 2 ** 14)]);
  },
);
