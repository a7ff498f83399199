import fc from 'fast-check';
import { expect, test } from 'vitest';
import { qcir } from '../../../../suites/formats/clauses/qcir.ts';
import { writeUnorderedEncoding } from '../../../../suites/formats/clauses/write-unordered-encoding.ts';
import { qbf } from '../../../../suites/tasks/quantified/qbf.ts';
import { smallestBdd } from '../../../../suites/tasks/quantified/smallest-bdd.ts';
import { simulate } from '../../../support/circuits.ts';
import { generated, solveWith } from '../../../support/formulas.ts';
import { assignments, circuitOver, readText } from '../../../support/quantified.ts';

const minority = (size) => generated('minority', size, {}, 'smallest-bdd');

/** A multiplexer on the bits of a truth table. */
function circuitOf(table, inputs) {
  const gates = [];
  const signalOf = (input, offset) => {
    if (input === 0) return (table >> offset) & 1;
    const operands = [2 * input, signalOf(input - 1, offset + 2 ** (input - 1)), signalOf(input - 1, offset)];
    return 2 * (inputs + gates.push({ type: 'ite', operands }));
  };
  const outputs = [{ name: 'f', signal: signalOf(inputs, 0) }];
  return { type: 'circuit', inputs: Array.from({ length: inputs }, (_, at) => `x${at}`), gates, outputs };
}

test('minority is true where at most half the inputs are', () => {
  for (let size = 1; size <= 6; size++)
    for (const values of assignments(size))
      expect(simulate(minority(size), values)).toEqual([2 * values.filter(Boolean).length <= size]);
});

test('breaking symmetries loses the smallest diagram of no function of three inputs', async () => {
  for (let table = 0; table < 256; table += 2) {
    const circuit = circuitOf(table, 3);
    expect(smallestBdd.check(circuit, await solveWith(smallestBdd, 'cegar', circuit), {}).check).toBe(
      'verified',
    );
  }
});

test.each(['qdpll', 'qbdd-dpll', 'qprez', 'nzqsat'])('%s finds a smallest diagram too', (name) =>
  fc.assert(
    fc.asyncProperty(circuitOver(2), async (circuit) => {
      expect(smallestBdd.check(circuit, await solveWith(smallestBdd, name, circuit), {}).check).toBe(
        'verified',
      );
    }),
    { numRuns: 6 },
  ),
);

test.each([{}, { symmetry: 'kept', values: 'gates' }])(
  'minority takes 4 and 6 nodes, with %j',
  async (options) => {
    for (const [size, nodes] of [
      [3, 4],
      [4, 6],
    ]) {
      const { answer, metrics } = await solveWith(smallestBdd, 'cegar', minority(size), { options });
      expect([answer.nodes, metrics.orderedNodes]).toEqual([nodes, nodes]);
    }
  },
);

test('the check refuses the diagram of another function, and one that is not the smallest', () => {
  const verdictOn = (...nodes) => {
    const witness = { diagram: { root: nodes.length + 1, nodes } };
    return smallestBdd.check(minority(1), { answer: { nodes: nodes.length }, witness }, {}).check;
  };
  const negation = { input: 0, low: 1, high: 0 };
  expect(verdictOn(negation)).toBe('verified');
  expect(verdictOn({ input: 0, low: 0, high: 1 })).toBe('wrong');
  expect(verdictOn(negation, { input: 0, low: 2, high: 2 })).toBe('wrong');
});

test('the encoding as QCIR is true from the smallest size up', async () => {
  for (const nodes of [3, 4, 5]) {
    const { answer } = await solveWith(
      qbf,
      'cegar',
      readText(qcir, writeUnorderedEncoding(minority(3), nodes)),
    );
    expect(answer.valid).toBe(nodes >= 4);
  }
});
