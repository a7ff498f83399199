import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  allAssignments,
  createInterpreter,
} from '../../../../suites/tasks/arithmetic/checkers/simulate-words.ts';
import { createBddForest } from '../../../../variants/diagrams/arithmetic/bdd-forest.ts';
import { createEdgeValued, SHORTCUTS } from '../../../../variants/diagrams/arithmetic/edge-valued/algebra.ts';
import { createEvaluator } from '../../../../variants/diagrams/arithmetic/expression.ts';
import { createMultiTerminal } from '../../../../variants/diagrams/arithmetic/multi-terminal.ts';
import { operatorNamed, PLUS } from '../../../../variants/diagrams/arithmetic/operator.ts';
import { createValues } from '../../../../variants/diagrams/arithmetic/values.ts';
import { bitsOfValue, valueOfBits } from '../../../../variants/diagrams/arithmetic/words.ts';
import { expressionsOver, integers, wordsOver } from '../../../support/expressions.ts';

const VARIABLES = 5;
const shape = { variables: VARIABLES, maxNodes: 1 << 20 };
const encodings = {
  mtbdd: createMultiTerminal(shape),
  mtmdd: createMultiTerminal({ ...shape, digitBits: 2 }),
  evbdd: createEdgeValued(shape),
  evmdd: createEdgeValued({ ...shape, digitBits: 2 }),
  'evplus-bdd': createEdgeValued({ ...shape, normalization: 'lightest' }),
  'generic evbdd': createEdgeValued({ ...shape, without: SHORTCUTS }),
  ...Object.fromEntries(
    SHORTCUTS.map((way) => [`evbdd without ${way}`, createEdgeValued({ ...shape, without: [way] })]),
  ),
  'bdd-forest': createBddForest(shape),
};

const expressions = expressionsOver(wordsOver(VARIABLES));
const assignments = Array.from(allAssignments(VARIABLES), (assignment) => [...assignment]);
const tableOf = (expression) => assignments.map((assignment) => createInterpreter(assignment)(expression));

const build = (algebra, expression) =>
  createEvaluator(algebra, ({ system, bits }) =>
    valueOfBits(
      algebra,
      system,
      bits.map((bit) => algebra.variable(bit + 1)),
    ),
  )(expression);

/** By Shannon expansion, with no arithmetic beyond `ite`. */
function fromTable(algebra, table, variable = VARIABLES) {
  if (variable === 0) return algebra.constant(table[0]);
  const [low, high] = [table.slice(0, table.length / 2), table.slice(table.length / 2)];
  return algebra.ite(
    algebra.variable(variable),
    fromTable(algebra, high, variable - 1),
    fromTable(algebra, low, variable - 1),
  );
}

/** Reads the stored edges. */
function valueAt({ graph, cofactor, constantOf }, f, assignment) {
  for (let level = graph.levels; level > 0; level--) {
    const digit = assignment.slice(VARIABLES - graph.bitsUpTo(level), VARIABLES - graph.bitsUpTo(level - 1));
    f = cofactor(
      f,
      level,
      digit.reduce((branch, bit) => 2 * branch + Number(bit), 0),
    );
  }
  return constantOf(f);
}

describe.each(Object.entries(encodings))('%s', (name, algebra) => {
  test('builds every expression as the one diagram of its table, with its range and sum', () => {
    fc.assert(
      fc.property(expressions, (expression) => {
        algebra.clear();
        const [f, table] = [build(algebra, expression), tableOf(expression)];
        if (name !== 'bdd-forest') expect(assignments.map((at) => valueAt(algebra, f, at))).toEqual(table);
        expect(f).toEqual(fromTable(algebra, table));
        const sorted = table.toSorted((a, b) => (a < b ? -1 : 1));
        expect(algebra.summary(f)).toEqual({
          min: sorted[0],
          max: sorted.at(-1),
          sum: table.reduce((a, b) => a + b),
        });
      }),
      { numRuns: 120 },
    );
  });
});

test('an edge-valued diagram is never larger than the multi-terminal one', () => {
  fc.assert(
    fc.property(expressions, (expression) => {
      const size = (name) => encodings[name].size([build(encodings[name], expression)]);
      expect(size('evbdd')).toBeLessThanOrEqual(size('mtbdd'));
      expect(size('evmdd')).toBeLessThanOrEqual(size('mtmdd'));
      expect(size('evplus-bdd')).toBe(size('evbdd'));
    }),
  );
});

test('the constant of an EV+BDD is its minimum, and that of an EVBDD its value at zero', () => {
  fc.assert(
    fc.property(expressions, (expression) => {
      const constantIn = (algebra) => algebra.graph.values.exact(build(algebra, expression).constant);
      const table = tableOf(expression);
      expect(constantIn(encodings['evplus-bdd'])).toBe(table.reduce((a, b) => (a < b ? a : b)));
      expect(constantIn(encodings.evbdd)).toBe(table[0]);
    }),
  );
});

test('synthesized bits are those of each value', () => {
  const { evbdd } = encodings;
  fc.assert(
    fc.property(expressions, fc.integer({ min: 1, max: 7 }), (expression, width) => {
      const table = tableOf(expression);
      const wanted = Array.from({ length: width }, (_, bit) =>
        fromTable(
          evbdd,
          table.map((value) => (value >> BigInt(bit)) & 1n),
        ),
      );
      expect(bitsOfValue(evbdd, build(evbdd, expression), width)).toEqual(wanted);
    }),
  );
});

test('both cofactors keep a function where the condition holds, and nothing else of it', () => {
  const { evbdd } = encodings;
  const conditions = fc.array(fc.constantFrom(0n, 1n), { minLength: 32, maxLength: 32 });
  fc.assert(
    fc.property(conditions, expressions, expressions, (holds, one, other) => {
      const [condition, f] = [fromTable(evbdd, holds), build(evbdd, one)];
      const twin = evbdd.ite(condition, f, build(evbdd, other));
      expect(evbdd.mask(condition, f)).toEqual(
        fromTable(
          evbdd,
          tableOf(one).map((value, at) => value * holds[at]),
        ),
      );
      expect(evbdd.mask(condition, evbdd.constrain(condition, f))).toEqual(evbdd.mask(condition, f));
      expect(evbdd.constrain(condition, twin)).toEqual(evbdd.constrain(condition, f));
    }),
  );
});

test('values are exact on both sides of the size of a word, and equal numbers have one code', () => {
  const values = createValues();
  const operators = Object.keys(operatorNamed).filter((name) => operatorNamed[name] >= PLUS);
  fc.assert(
    fc.property(fc.constantFrom(...operators), integers, integers, (operator, x, y) => {
      const [left, right] = [x, y].map((value) => ({ type: 'constant', value }));
      const wanted = createInterpreter([])({ type: 'apply', operator, left, right });
      const code = values.operate(operatorNamed[operator], values.encode(x), values.encode(y));
      expect([values.exact(code), code]).toEqual([wanted, values.encode(wanted)]);
    }),
    { numRuns: 3000 },
  );
});

test.each([createEdgeValued, createMultiTerminal])('%o keeps what is live across collections', (create) => {
  const algebra = create({ variables: VARIABLES, maxNodes: 3000 });
  const table = assignments.map((_, at) => BigInt(at * at) - 40n);
  const kept = fromTable(algebra, table);
  for (let round = 1n; round < 200n; round++) {
    algebra.collectGarbage(() => [kept]);
    const other = table.map((value) => (value * value * round) % 1009n);
    expect(algebra.summary(fromTable(algebra, other)).max).toBe(other.reduce((a, b) => (a > b ? a : b)));
  }
  expect(algebra.counters().collections).toBeGreaterThan(2);
  expect(fromTable(algebra, table)).toEqual(kept);
});
