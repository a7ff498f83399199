import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Source } from '../../../../suites/formats/io/source.ts';
import { prolog } from '../../../../suites/formats/logic/prolog.ts';
import { entail } from '../../../../suites/tasks/sat/entail.ts';
import { generated, modelsOf, solveWith } from '../../../support/formulas.ts';

const parse = (text) => prolog.read(new Source('test.pl', Buffer.from(text)), {});
const PAPER = 'q :- p, r, s.  q :- p, w.  n :- p, t.  n :- w.  w :- s.  r :- t.  p.  t.';

const atom = fc.integer({ min: 1, max: 6 });
const program = fc.record({
  type: fc.constant('horn-program'),
  atoms: fc.constant(6),
  rules: fc.array(fc.record({ head: atom, body: fc.array(atom, { maxLength: 3 }) }), {
    maxLength: 16,
    size: 'max',
  }),
  query: fc.array(atom, { maxLength: 3 }),
});

function holdsInEveryModel({ atoms, rules, query }) {
  const clauses = rules.map(({ head, body }) => [head, ...body.map((one) => -one)]);
  return modelsOf({ variables: atoms, clauses }).every((model) => query.every((one) => model[one - 1]));
}

describe.each(entail.variants.map(({ name }) => name))('%s', (name) => {
  const follows = async (given) =>
    (await solveWith(entail, name, given, { maxNodes: 1 << 14 })).answer.entailed;

  test("proves GhasemZadeh and Meinel's example, but not without its last fact", async () => {
    expect(await follows(parse(`${PAPER} s. ?- q, n, w.`))).toBe(true);
    expect(await follows(parse(`${PAPER} ?- q, n, w.`))).toBe(false);
  });

  test('ends on cyclic programs', async () => {
    expect(await follows(parse('a :- b. b :- a. ?- a.'))).toBe(false);
    expect(await follows(parse('a :- a. ?- a.'))).toBe(false);
    expect(await follows(parse('b :- c. b :- a. a :- b. c. ?- a.'))).toBe(true);
  });

  test('proves the empty query from the empty program', async () => {
    expect(await follows(parse('?- true.'))).toBe(true);
  });

  test('says that a query follows exactly if it holds in every model', () =>
    fc.assert(
      fc.asyncProperty(program, async (given) => {
        expect(await follows(given)).toBe(holdsInEveryModel(given));
      }),
      { numRuns: 200 },
    ));
});

test('a collection loses no goal', async () => {
  const given = generated('random-horn', 12, { seed: 2 }, 'entail');
  const roomy = await solveWith(entail, 'bdd-nonlinear', given);
  const tight = await solveWith(entail, 'bdd-nonlinear', given, {
    maxNodes: Math.ceil(1.5 * roomy.metrics.peakNodes),
  });
  expect(tight.metrics.collections).toBeGreaterThan(roomy.metrics.collections);
  expect([tight.answer, tight.metrics.goals]).toEqual([roomy.answer, roomy.metrics.goals]);
});

test('the checker accepts the right answer and refutes the other', () => {
  fc.assert(
    fc.property(program, fc.boolean(), (given, entailed) => {
      expect(entail.check(given, { answer: { entailed } }, {}).check).toBe(
        entailed === holdsInEveryModel(given) ? 'verified' : 'wrong',
      );
    }),
  );
});
