import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { aiger } from '../../../../suites/formats/circuits/aiger.ts';
import { qcir } from '../../../../suites/formats/clauses/qcir.ts';
import { qdimacs } from '../../../../suites/formats/clauses/qdimacs.ts';
import { families } from '../../../../suites/generators/index.ts';
import { synthesize } from '../../../../suites/tasks/quantified/synthesize.ts';
import { TRUE } from '../../../../variants/problems/circuit.ts';
import { GateGraph } from '../../../../variants/problems/circuits/gate-graph.ts';
import { createQbf, exists, forall } from '../../../../variants/problems/qbf.ts';
import { simulate } from '../../../support/circuits.ts';
import { generated, solveWith } from '../../../support/formulas.ts';
import { assignments, holds, readText, smallQbf } from '../../../support/quantified.ts';

const bound = ({ prefix }, wanted) =>
  prefix.flatMap(({ quantifier, variables }) => (quantifier === wanted ? variables : []));
const smallSpecification = smallQbf.map((qbf) =>
  createQbf([forall(bound(qbf, 'forall')), exists(bound(qbf, 'exists'))], qbf.matrix),
);

test.each([
  ['zsynth', {}],
  ['zsynth', { skolem: 'chained' }],
  ['dpsynth', {}],
  ['dpsynth', { skolem: 'chained', order: 'force' }],
  ['dpzynth', {}],
  ['dpzynth', { treewidth: 0, planning: 2000 }],
])('%s %j counts the realizable inputs, and its functions succeed on them', (name, options) =>
  fc.assert(
    fc.asyncProperty(smallSpecification, async (specification) => {
      const [inputs, outputs] = [bound(specification, 'forall'), bound(specification, 'exists')];
      function isMet(given, chosen) {
        const values = [];
        [...inputs, ...outputs].forEach((variable, at) => (values[variable - 1] = [...given, ...chosen][at]));
        return holds(specification.matrix, values);
      }
      const realizable = assignments(inputs.length).filter((given) =>
        assignments(outputs.length).some((chosen) => isMet(given, chosen)),
      );
      const solved = await solveWith(synthesize, name, specification, { options, maxNodes: 1 << 14 });
      expect(solved.answer).toEqual({
        realizability: { 0: 'nullary', [2 ** inputs.length]: 'full' }[realizable.length] ?? 'partial',
        realizableInputs: String(realizable.length),
      });
      expect(synthesize.check(specification, solved, options).check).toBe('verified');
      const functions = solved.witness && readText(aiger, solved.witness.file.text);
      for (const given of realizable) expect(isMet(given, simulate(functions, given))).toBe(true);
    }),
    { numRuns: 35 },
  ),
);

test('the check refuses wrong functions, a wrong count and a false "nullary"', () => {
  // Output 3 copies input 1, and input 2 must be true.
  const specification = readText(qdimacs, 'p cnf 3 3\na 1 2 0\ne 3 0\n1 -3 0\n-1 3 0\n2 0\n');
  const verdictOn = (realizability, count, literal) => {
    const witness = literal && { file: { text: `aag 2 2 0 1 0\n2\n4\n${literal}\n` } };
    return synthesize.check(
      specification,
      { answer: { realizability, realizableInputs: count }, witness },
      {},
    ).check;
  };
  expect(verdictOn('partial', '2', 2)).toBe('verified');
  for (const wrong of [
    ['partial', '1', 4],
    ['partial', '3', 2],
    ['full', '4', 2],
    ['nullary', '0'],
    ['partial', '2'],
  ])
    expect(verdictOn(...wrong)).toBe('wrong');
});

test('a prefix that is not inputs and then outputs is refused', () => {
  expect(() => synthesize.validate(() => readText(qdimacs, 'p cnf 2 1\na 1 0\n1 2 0\n'), {})).toThrow(
    /free variable/,
  );
});

test('planning goes on while the tree is too wide and steps are left, and repeats exactly', async () => {
  const planned = async (options) => {
    const problem = generated('factorization', 6, {}, 'synthesize');
    const { metrics } = await solveWith(synthesize, 'dpsynth', problem, {
      options: { ...options, skolem: 'none' },
    });
    return [metrics.treewidth, metrics.planningSteps];
  };
  const [first, longer] = [await planned({}), await planned({ treewidth: 0, planning: 100_000 })];
  expect(await planned({ treewidth: 0, planning: 0 })).toEqual(first);
  expect(longer[0]).toBeLessThanOrEqual(first[0]);
  expect([first[1] < 100_000, longer[1] >= 100_000]).toEqual([true, true]);
  expect(await planned({ treewidth: 0, planning: 100_000 })).toEqual(longer);
});

test.each([
  ['mutex', 8],
  ['qshifter', 3],
  ['factorization', 7],
  ['subtraction', 5],
])('what %s knows is what synthesis finds', async (name, most) => {
  const { sizes, tasks } = families.find((family) => family.name === name);
  for (let size = sizes.min; size <= most; size++) {
    const problem = tasks.synthesize.problem(size, {});
    const { answer } = await solveWith(synthesize, 'dpsynth', problem, { options: { skolem: 'none' } });
    expect(answer).toEqual(tasks.synthesize.answer(size, {}));
  }
});

test('the functions of subtraction subtract', async () => {
  const { witness } = await solveWith(synthesize, 'dpzynth', generated('subtraction', 3, {}, 'synthesize'));
  const functions = readText(aiger, witness.file.text);
  assignments(6).forEach((given, bits) =>
    expect(simulate(functions, given)).toEqual(assignments(3)[((bits & 7) - (bits >> 3)) & 7]),
  );
});

test('a fault in the gate graph, which the variants use, does not deceive the check', async () => {
  // The faulty graph reads every circuit as constant true, so any function seems to meet the specification.
  const specification = readText(qcir, 'forall(a)\nexists(b)\noutput(g)\ng = xor(a, b)\n');
  const faulty = vi.spyOn(GateGraph.prototype, 'add').mockReturnValue([TRUE]);
  onTestFinished(() => faulty.mockRestore());
  const solved = await solveWith(synthesize, 'dpsynth', specification);
  expect(solved.answer.realizability).toBe('full');
  expect(synthesize.check(specification, solved, {})).toEqual({
    check: 'wrong',
    message: 'its functions fail on an input that is realizable',
  });
});
