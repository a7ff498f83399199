import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { adderDesign } from '../../../../suites/generators/arithmetic/adders.ts';
import { withFault, withSpecification } from '../../../../suites/generators/arithmetic/design.ts';
import { aluOfChips } from '../../../../suites/generators/arithmetic/sn74181.ts';
import { comparatorOfChips } from '../../../../suites/generators/arithmetic/sn74l85.ts';
import { adder } from '../../../../suites/generators/boolean/adder.ts';
import { add, outputWord } from '../../../../suites/generators/boolean/arithmetic-parts.ts';
import {
  allAssignments,
  createInterpreter,
  decodeWord,
  simulateOutputs,
} from '../../../../suites/tasks/arithmetic/checkers/simulate-words.ts';
import { verify } from '../../../../suites/tasks/arithmetic/verify.ts';
import { fbdd } from '../../../../variants/diagrams/boolean/kinds/fbdd.ts';
import { CircuitBuilder, FALSE, not, TRUE } from '../../../../variants/problems/circuit.ts';
import { NUMBER_SYSTEMS } from '../../../../variants/problems/integer-function.ts';
import { createRandom, shuffle } from '../../../../variants/problems/random.ts';
import { compileWith } from '../../../support/circuits.ts';
import { expressionsOver } from '../../../support/expressions.ts';

const probe = { phase() {}, sample() {} };
const WAYS = [
  ['evbdd', {}],
  ['evbdd', { compare: 'bits' }],
  ['evbdd', { gates: 'obdd', parts: 'gates' }],
  ['sevbdd', {}],
  ['sevbdd', { cofactor: 'zero' }],
  ['sevbdd', { compare: 'bits' }],
  ['mtbdd', {}],
];

function solve(design, name = 'evbdd', options = {}, maxNodes = 1 << 17) {
  const variant = verify.variants.find((candidate) => candidate.name === name);
  return variant.prepare(verify.toInput(design, options), options, { maxNodes })(probe);
}

/** Every way gives one answer, and the simulation confirms it. */
function decide(design) {
  const outcomes = WAYS.map(([name, options]) => solve(design, name, options));
  const { equivalent } = outcomes[0].answer;
  expect(outcomes.map(({ answer }) => answer.equivalent)).toEqual(WAYS.map(() => equivalent));
  for (const outcome of equivalent ? outcomes.slice(0, 1) : outcomes)
    expect(verify.check(design, outcome, {}).check).toBe('verified');
  return equivalent;
}

const SMALL = {
  'a lookahead adder': adderDesign(5, 'lookahead'),
  'a ripple-carry adder': adderDesign(3, 'ripple'),
  'an adder of chips': adderDesign(5, 'sn74181'),
  'the SN74L85': comparatorOfChips(4),
  'a comparator of chips': comparatorOfChips(5),
  'a 2-bit SN74181': aluOfChips(2),
};

describe.each(Object.entries(SMALL))('%s', (_, design) => {
  test('meets its specification', () => {
    expect(decide(design)).toBe(true);
  });

  test('is refuted with a real counterexample where a seeded fault matters', () => {
    const answers = [1, 2, 3, 4, 5].map((seed) => decide(withFault(design, createRandom(seed))));
    expect(answers).toContain(false);
  });
});

test('the SN74181 gives what its function table says', () => {
  const { circuit } = aluOfChips(4);
  const bits = (value) => [0, 1, 2, 3].map((bit) => ((value >> bit) & 1) === 1);
  const run = (m, s, a, b, cn) =>
    decodeWord(
      { system: 'unsigned', bits: [0, 1, 2, 3, 4] },
      simulateOutputs(circuit, [m, ...bits(s), ...bits(a), ...bits(b), cn]),
    );
  const NO_CARRY = 16n;
  expect(run(false, 0b1001, 5, 3, true)).toBe(8n + NO_CARRY);
  expect(run(false, 0b1001, 15, 3, false)).toBe(3n);
  expect(run(false, 0b0110, 5, 3, false)).toBe(2n);
  expect(run(false, 0b0011, 5, 3, true)).toBe(15n + NO_CARRY);
  expect(run(true, 0b0110, 5, 3, true) % 16n).toBe(6n);
});

test('the chips have the published sizes, and the designs of 64 bits hold', () => {
  expect(solve(comparatorOfChips(4), 'sevbdd').metrics()).toMatchObject({ circuitNodes: 39, finalNodes: 25 });
  expect(solve(adderDesign(64, 'sn74181'), 'sevbdd').metrics()).toMatchObject({
    circuitNodes: 575,
    finalNodes: 129,
  });
  for (const design of [aluOfChips(4), aluOfChips(9), comparatorOfChips(64), adderDesign(64, 'sn74181')]) {
    expect([solve(design, 'sevbdd').answer.equivalent, solve(design).answer.equivalent]).toEqual([
      true,
      true,
    ]);
  }
});

test('a design of parts is proved without its own gates', () => {
  const design = comparatorOfChips(8);
  const broken = { ...design, circuit: withFault(design, createRandom(1)).circuit };
  expect([
    solve(broken).answer.equivalent,
    solve(broken, 'evbdd', { parts: 'gates' }).answer.equivalent,
  ]).toEqual([true, false]);
});

test('a fault in a 64-bit adder is found', () => {
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    const design = withFault(adderDesign(64, 'ripple'), createRandom(seed));
    const outcome = solve(design);
    expect([outcome.answer.equivalent, verify.check(design, outcome, {}).check]).toEqual([false, 'verified']);
  }
});

test('a proof survives collections', () => {
  for (const design of [adderDesign(64, 'lookahead'), adderDesign(64, 'sn74181'), aluOfChips(16)]) {
    const outcome = solve(design, 'sevbdd', {}, 12_000);
    expect([outcome.answer.equivalent, outcome.metrics().collections > 0]).toEqual([true, true]);
  }
});

/** A circuit over words a and b whose inputs are declared in a random order. */
function scrambled(bits, outputsOf) {
  const circuit = new CircuitBuilder();
  const names = ['a', 'b'].map((word) => Array.from({ length: bits }, (_, bit) => `${word}${bit}`));
  const signals = new Map(shuffle(names.flat(), createRandom(7)).map((name) => [name, circuit.input(name)]));
  outputWord(circuit, 's', outputsOf(circuit, ...names.map((word) => word.map((name) => signals.get(name)))));
  return circuit.build();
}

const over = (bits, outputs, statement, system = 'unsigned') =>
  `input ${system} a = a${bits - 1}..a0\ninput ${system} b = b${bits - 1}..b0\noutput ${system} s = s${outputs - 1}..s0\n${statement}`;

test('an adder verifies however its inputs were declared', () => {
  expect(solve(withSpecification(scrambled(48, add), over(48, 49, 's = a + b'))).metrics()).toMatchObject({
    finalNodes: 96,
    circuitNodes: compileWith(fbdd, adder.tasks.compile.problem(48, {})).nodes,
  });
});

test('words are interleaved by their coefficients, and with the limit that they are compared with', () => {
  const circuit = scrambled(40, add);
  const halves =
    'input unsigned high = a39..a20\ninput unsigned low = a19..a0\ninput unsigned b = b39..b0\noutput unsigned s = s40..s0\ns = b + low + (high << 20)';
  expect(solve(withSpecification(circuit, halves)).answer.equivalent).toBe(true);
  expect(
    solve(withSpecification(circuit, over(40, 41, 's = a < b ? a : 0')), 'sevbdd').answer.equivalent,
  ).toBe(false);
});

test("the paper's x <= y ? x + y : x - y stays linear as a structured diagram", () => {
  const bits = 32;
  const circuit = scrambled(bits, (gates, a, b) => {
    const atMost = add(gates, b, a.map(not), TRUE)[bits];
    const [sum, difference] = [add(gates, a, b), add(gates, a, b.map(not), TRUE).with(bits, FALSE)];
    return sum.map((bit, at) => gates.ite(atMost, bit, difference[at]));
  });
  const outcome = solve(
    withSpecification(circuit, over(bits, bits + 1, 's = a <= b ? a + b : a - b')),
    'sevbdd',
    {},
    1 << 20,
  );
  expect(outcome.answer.equivalent).toBe(true);
  expect(outcome.metrics().finalNodes).toBeLessThanOrEqual(7 * bits);
});

test.each([
  [
    'signed',
    (gates, a) =>
      add(
        gates,
        a.map(not),
        a.map(() => FALSE),
        TRUE,
      ).slice(0, 20),
    's = a = -(1 << 19) ? a : -a',
  ],
  ['ones-complement', (_, a) => a.map(not), 's = -a'],
  ['sign-magnitude', (_, a) => a.with(19, not(a[19])), 's = -a'],
])('negation holds in %s words, and only in those', (system, outputsOf, statement) => {
  const holdsIn = ['unsigned', 'signed', 'ones-complement', 'sign-magnitude'].filter(
    (other) =>
      solve(withSpecification(scrambled(20, outputsOf), over(20, 20, statement, other))).answer.equivalent,
  );
  expect(holdsIn).toEqual([system]);
});

test('a circuit made from the table of a random specification meets it, and fails with one entry changed', () => {
  const cases = fc
    .tuple(fc.constantFrom(...NUMBER_SYSTEMS), fc.constantFrom(...NUMBER_SYSTEMS))
    .chain((systems) => {
      const inputs = [
        [3, 0],
        [1, 4, 2],
      ].map((bits, at) => ({ name: `w${at}`, system: systems[at], bits }));
      return fc.tuple(
        fc.constant(inputs),
        expressionsOver(fc.constantFrom(...inputs), 3, fc.bigInt(-5n, 5n)),
        fc.integer({ min: -1, max: 31 }),
        fc.boolean(),
      );
    });
  fc.assert(
    fc.property(cases, ([inputs, value, row, spoils]) => {
      const circuit = new CircuitBuilder();
      const pins = [0, 1, 2, 3, 4].map((at) => circuit.input(`x${at}`));
      const rows = Array.from(allAssignments(5), (assignment, at) => ({
        term: circuit.and(pins.map((pin, bit) => (assignment[bit] ? pin : not(pin)))),
        number: createInterpreter(assignment)(value) + BigInt(spoils && at === row),
      }));
      const bits = [...Array(26).keys()];
      outputWord(
        circuit,
        's',
        bits.map((bit) =>
          circuit.or(rows.filter(({ number }) => (number >> BigInt(bit)) & 1n).map(({ term }) => term)),
        ),
      );
      const outputs = [{ name: 's', system: 'twos-complement', bits, value }];
      expect(decide({ type: 'design', circuit: circuit.build(), specification: { inputs, outputs } })).toBe(
        !spoils || row < 0,
      );
    }),
    { numRuns: 25 },
  );
});

test('the checker refuses a false proof, an invented counterexample, and none', () => {
  const right = adderDesign(3, 'ripple');
  const wrong = withSpecification(right.circuit, over(3, 4, 's = a + b'));
  const refutation = solve(wrong);
  expect(refutation.witness.counterexample.text).toBe('a = 0, b = 0, c = 1: s is 1, should be 0');
  const large = withSpecification(adderDesign(40, 'ripple').circuit, over(40, 41, 's = a + b'));
  const verdicts = [
    verify.check(wrong, { answer: { equivalent: true } }, {}),
    verify.check(large, { answer: { equivalent: true } }, {}),
    verify.check(right, refutation, {}),
    verify.check(wrong, { answer: { equivalent: false } }, {}),
  ];
  expect(verdicts.map(({ check }) => check)).toEqual(['wrong', 'wrong', 'wrong', 'wrong']);
});
