import { expect, test } from 'vitest';
import { checkKind } from '../../../../suites/tasks/boolean/check-kind.ts';
import { cfbdd } from '../../../../variants/diagrams/boolean/kinds/cfbdd.ts';
import { fbdd } from '../../../../variants/diagrams/boolean/kinds/fbdd.ts';
import { kinds } from '../../../../variants/diagrams/boolean/kinds/index.ts';
import { zbdd } from '../../../../variants/diagrams/boolean/kinds/zbdd.ts';

test.each(kinds.map((kind) => [kind.name, kind]))('%s passes the test that users get', (_, kind) => {
  expect(checkKind(kind, 4)).toBeUndefined();
});

const altered = (kind, alter) => ({
  ...kind,
  createRule(store, levels) {
    const rule = kind.createRule(store, levels);
    return { ...rule, ...alter(rule, store) };
  },
});

test.each([
  [
    'complement flags that are not normalized',
    altered(cfbdd, (_, { unique }) => ({
      node: (level, low, high) => (low === high ? low : unique(level, low, high)),
    })),
    /^on 1 variable, it is not canonical: operator 1 on 00 and 01 gives edge \d+ for the function 10/,
  ],
  [
    'two reductions that leave the same edge',
    altered(zbdd, ({ node }) => ({
      node: (level, low, high) => (low === high ? low : node(level, low, high)),
    })),
    /^on 1 variable, the functions 10 and 11 both get edge 1$/,
  ],
  [
    'a cross that ignores its pattern',
    altered(zbdd, () => ({ cross: (edge) => edge })),
    /^on 1 variable, cross of 10 .* should be 0, but is 1$/,
  ],
  [
    'a false claim about skipping',
    altered(zbdd, () => ({ skipping: 'free' })),
    /^on [12] variables?, .* should be /,
  ],
  [
    'a missing member',
    altered(fbdd, () => ({ cofactor: undefined })),
    /^on 1 variable, the cofactor .* throws: /,
  ],
  [
    'a fault that needs six levels',
    altered(fbdd, ({ node }, { unique }) => ({
      node: (level, low, high) => (level < 6 ? node : unique)(level, low, high),
    })),
    /^on [67] variables, /,
  ],
])('it catches %s', (_, kind, counterexample) => {
  expect(checkKind(kind)).toMatch(counterexample);
});
