/** The options with which experiments follow their papers, and the causes that they give for differences. */
import '../../support/shared-kernel.ts';
import { expect, test } from 'vitest';
import { experiments } from '../../../suites/experiments/index.ts';
import * as sources from '../../../suites/experiments/sources.ts';
import { partialProductSum } from '../../../suites/generators/arithmetic/partial-products.ts';
import { encode } from '../../../suites/tasks/arithmetic/encode.ts';
import { verify } from '../../../suites/tasks/arithmetic/verify.ts';
import { compile } from '../../../suites/tasks/boolean/compile.ts';
import { bounded } from '../../../suites/tasks/nets/bounded.ts';
import { ctl } from '../../../suites/tasks/nets/ctl.ts';
import { reach } from '../../../suites/tasks/nets/reach.ts';
import { boundedMethods } from '../../../variants/algorithms/petri/bounded.ts';
import { createSymbolicNet } from '../../../variants/algorithms/petri/symbolic-net.ts';
import { createMultiwayKernel } from '../../../variants/diagrams/multiway/store/kernel.ts';
import { VALUED } from '../../../variants/diagrams/multiway/store/multiway-store.ts';
import { generatorOf, solveWith } from '../../support/nets.ts';

async function solve(task, variant, instance, options = {}) {
  const [family, size] = instance.split(':');
  const problem = generatorOf(family, task.name).problem(Number(size), options);
  const result = await solveWith(task, variant, problem, options);
  return { ...result, problem, metrics: result.metrics() };
}

test('empty=yes adds one member to a set of words', async () => {
  const counts = async (empty) => (await solve(compile, 'zbdd', 'dictionary:20', { empty })).answer.counts;
  expect([await counts('no'), await counts('yes')]).toEqual([['20'], ['21']]);
});

test.each([
  [4, 0],
  [5, 0],
  [5, 6],
  [6, 0],
  [4, 3],
])(
  'the circular code of the moves counts the same matchings on %i rows and %i columns',
  async (size, columns) => {
    const options = { moves: 'circular', columns };
    const { answer } = await solve(compile, 'zbdd', `knights:${size}`, options);
    expect(answer).toEqual(generatorOf('knights', 'compile').answer(size, options));
  },
);

test('the SN74181 meets its specification on all eight outputs, in the 765 nodes of the paper', async () => {
  const options = { outputs: 'all' };
  const result = await solve(verify, 'sevbdd', 'alu:4', options);
  expect(result.problem.circuit.outputs).toHaveLength(8);
  expect([result.answer.equivalent, result.metrics.circuitNodes]).toEqual([true, 765]);
  expect(verify.check(result.problem, result, options).check).toBe('verified');
  expect(() => generatorOf('alu', 'verify').problem(5, options)).toThrow('needs a single chip');
});

test('the sum of the partial products is the product, in m·n nodes', async () => {
  const { inputs, value } = partialProductSum(4, 2);
  function evaluate(term, bits) {
    if (term.type === 'constant') return Number(term.value);
    if (term.type === 'word') return term.word.bits.reduce((sum, input, at) => sum + (bits[input] << at), 0);
    const [left, right] = [term.left, term.right].map((side) => evaluate(side, bits));
    return term.operator === '+' ? left + right : left * right;
  }
  for (let x = 0; x < 16; x++) {
    for (let y = 0; y < 4; y++) {
      const bits = inputs.map((name) => (x >> Number(name[1])) & (y >> Number(name[3])) & 1);
      expect(evaluate(value, bits)).toBe(x * y);
    }
  }
  expect((await solve(encode, 'evbdd', 'partial-products:7', { width: 5 })).metrics.finalNodes).toBe(35);
});

test.each([
  ['counter:10', 512],
  ['queens:6', 6],
])('stop=empty saves the last round of an EG query that ends empty, on %s', async (instance, rounds) => {
  const query = { query: 'eg', paths: 'infinite' };
  const [plain, early] = [
    await solve(ctl, 'bfs', instance, query),
    await solve(ctl, 'bfs', instance, { ...query, stop: 'empty' }),
  ];
  expect([plain.metrics.iterations, early.metrics.iterations]).toEqual([rounds + 1, rounds]);
  expect(early.answer).toEqual(plain.answer);
});

test('on slot, rounds take far more steps with an image for each event, and find the same markings', async () => {
  const [descent, events] = [
    await solve(ctl, 'bfs', 'slot:10'),
    await solve(ctl, 'bfs', 'slot:10', { image: 'events' }),
  ];
  expect(events.witness).toEqual(descent.witness);
  expect(events.metrics.cacheMisses).toBeGreaterThan(5 * descent.metrics.cacheMisses);
});

test('the approximate bounded search leaves no edge above the bound', () => {
  const net = generatorOf('slot', 'bounded').problem(8, {});
  const kernel = createMultiwayKernel({ maxNodes: 1 << 20 });
  const space = createSymbolicNet(kernel, net, { levels: net.levels, form: 'by-event' });
  const { create } = boundedMethods.find(({ name }) => name === 'evplus-approx');
  const { level, first, end, childAt, valueAt } = kernel.store;
  const nodes = new Set([create(space, 10)(space.start()).explored]);
  let greatest = 0;
  for (const node of nodes) {
    for (let at = first(node); level(node) > 0 && at < end(node); at += VALUED) {
      greatest = Math.max(greatest, valueAt(at));
      nodes.add(childAt(at));
    }
  }
  expect(greatest).toBe(10);
});

test('what the approximate search explores depends on the order of the events, and its answer does not', () => {
  const net = generatorOf('slot', 'bounded').problem(8, {});
  const [given, reversed] = [net.transitions, net.transitions.toReversed()].map((transitions) =>
    solveWith(bounded, 'evplus-approx', { ...net, transitions }, { bound: 10 }),
  );
  expect(reversed.answer).toEqual(given.answer);
  expect(reversed.metrics().exploredMarkings).not.toBe(given.metrics().exploredMarkings);
});

test.each([
  [10, 92],
  [15, 177],
  [20, 287],
  [25, 422],
  [30, 582],
  [200, 20897],
])(
  'the MDD of robin:%i has one node more than the %i that are printed for its EV+MDD',
  async (size, printed) => {
    expect((await solve(reach, 'saturation-by-variable', `robin:${size}`)).metrics.finalNodes).toBe(
      printed + 1,
    );
  },
);

test('every row of a reprinted table has its labels, and a printed value for each column', () => {
  const reprints = experiments.flatMap(({ views }) => views.filter(({ kind }) => kind === 'reprint'));
  const ragged = reprints.filter(({ stub, columns, rows }) =>
    rows.some(({ labels, printed }) => labels.length !== stub.length || printed.length !== columns.length),
  );
  expect(reprints.length).toBeGreaterThan(20);
  expect(ragged.map(({ title }) => title)).toEqual([]);
});

test('every paper has a main claim', () => {
  const papers = Object.values(sources).filter((source) => source.includes('"'));
  const items = experiments.flatMap(({ claims = [], figures = [] }) => [...claims, ...figures]);
  const stated = items.filter(({ thesis }) => thesis !== undefined);
  expect(papers.filter((paper) => !stated.some(({ source }) => source.startsWith(paper)))).toEqual([]);
});
