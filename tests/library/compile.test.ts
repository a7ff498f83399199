import { expect, test } from 'vitest';
import { compile, InputError, solve } from '../../library/index.ts';
import { assignmentOf, tabulate } from '../support/truth-table.ts';

const CIRCUIT = `INPUT(a)\nINPUT(b)\nINPUT(c)\nINPUT(d)\nOUTPUT(y)\nOUTPUT(z)
t = AND(a, c)\nu = NOR(b, d)\ny = OR(t, u)\nz = XOR(d, t)\n`;
const ORDERS = ['input', 'reverse', 'structure', 'force', 'sift'];
const tabulateBy = (valueOf) => tabulate(4, (row) => valueOf(assignmentOf(4, row)));

test.each(['cfbdd', 'zbdd', 'rexbdd'].flatMap((kind) => ORDERS.map((order) => [kind, order])))(
  'as %s under the order %s, the variables mean what the file says',
  (kind, order) => {
    const { forest, outputs, outputNames } = compile({ text: CIRCUIT, kind, options: { order } });
    expect([forest.names(), outputNames, outputs[1].support()]).toEqual([
      [...'abcd'],
      ['y', 'z'],
      [...'acd'],
    ]);
    expect(tabulateBy((values) => outputs[0].evaluate(values))).toEqual(
      tabulateBy(([a, b, c, d]) => (a && c) || !(b || d)),
    );
    const cnf = compile({ text: 'p cnf 4 2\n4 -1 0\n3 1 0\n', kind, options: { order } });
    expect(tabulateBy((values) => cnf.outputs[0].evaluate(values))).toEqual(
      tabulateBy(([a, , c, d]) => (d || !a) && (c || a)),
    );
  },
);

test('a feature model keeps its names, and its notices are passed on', () => {
  const { outputs, notices } = compile({
    text: 'c 1 Root\nc 2 Heated seats\nc p show 1 0\np cnf 3 2\n1 0\n-2 3 0\n',
  });
  expect(outputs[0].support()).toEqual(['Root', 'Heated seats', 'x3']);
  expect(notices).toHaveLength(1);
});

test('solve reports the size that compile builds, and the time of each phase', async () => {
  const { metrics } = await solve({ instance: 'queens:6', variant: 'zbdd' });
  const [f] = compile({ instance: 'queens:6', kind: 'zbdd' }).outputs;
  expect([metrics.finalNodes, f.count()]).toEqual([f.size(), 4n]);
  expect(metrics.buildSeconds).toBeGreaterThan(0);
  expect(metrics.seconds).toBeGreaterThanOrEqual(metrics.buildSeconds);
});

test('compile refuses what is no Boolean function', () => {
  expect(() => compile({ instance: 'kanban:2' })).toThrow(InputError);
  expect(() => compile({ path: 'a.cnf' })).toThrow('give a path or a family as instance');
  expect(() => compile({ instance: 'queens:4', kind: 'sdd' })).toThrow('unknown kind');
  expect(() => compile({ instance: 'queens:4', options: { ordr: 'sift' } })).toThrow('"order"');
});
