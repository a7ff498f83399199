import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, createBooleanForest, solve } from '../../../../library/index.ts';
import { ddbench, scratch } from '../../../support/command.ts';
import { readAs } from '../../../support/samples.ts';
import { assignmentOf, tabulate } from '../../../support/truth-table.ts';

/** CUDD 3.0.0 stored these three functions, under the order d, c, a, b, as the two texts below. */
const FUNCTIONS = [([a, b, , d]) => (a ? b : !d), ([, b, , d]) => b !== d, () => false];
const WITH_NAMES = `.ver DDDMP-2.0
.mode A
.varinfo 3
.dd demo
.nnodes 6
.nvars 4
.nsuppvars 3
.suppvarnames a b d
.orderedvarnames d c a b
.ids 0 1 3
.permids 2 3 0
.auxids 9 8 6
.nroots 3
.rootnames p q r
.rootids 5 -6 -1
.nodes
1 T 1 0 0
2 b 2 1 -1
3 a 1 2 -1
4 a 1 2 1
5 d 0 3 4
6 d 0 2 -2
.end
`;
const WITHOUT_NAMES = `.ver DDDMP-2.0
.mode A
.varinfo 4
.dd demo
.nnodes 6
.nvars 4
.nsuppvars 3
.ids 0 1 3
.permids 2 3 0
.auxids 9 8 6
.nroots 3
.rootnames p q r
.rootids 5 -6 -1
.nodes
1 1 0 0
2 2 1 -1
3 1 2 -1
4 1 2 1
5 0 3 4
6 0 2 -2
.end
`;

const tableOf = (valueOf) => tabulate(4, (row) => valueOf(assignmentOf(4, row)));
const tablesOf = (diagrams) => diagrams.map((f) => tableOf((values) => f.evaluate(values)));

test.each([
  ['names', WITH_NAMES, [...'dcab']],
  ['no names', WITHOUT_NAMES, ['x4', 'x3', 'x1', 'x2']],
  [
    'the names of version 1.0',
    WITH_NAMES.replace('.suppvarnames', '.varnames').replace(/\.ordered.*\n/, ''),
    ['d', 'x3', 'a', 'b'],
  ],
  ['ordered names that contradict the ids', WITH_NAMES.replace('d c a b', 'a b c d'), [...'dcab']],
])("CUDD's file with %s holds its functions, for the library and as an instance", (_, text, order) => {
  expect(tablesOf(createBooleanForest('zbdd', [...'abcd']).load(text))).toEqual(FUNCTIONS.map(tableOf));
  const { forest, outputs, outputNames } = compile({ text, kind: 'rexbdd' });
  expect([forest.order(), outputNames]).toEqual([order, [...'pqr']]);
  expect(outputs.map((f) => tableOf(([a, b, c, d]) => f.evaluate([d, c, a, b])))).toEqual(
    FUNCTIONS.map(tableOf),
  );
});

test.each(['cfbdd', 'qbdd', 'chain-zbdd'])('%s writes the header and the nodes that CUDD wrote', (kind) => {
  const forest = createBooleanForest(kind, []);
  const [p, q, r] = forest.load(WITH_NAMES);
  /** Each root as a term, which does not depend on how the nodes are numbered. */
  function describe(text) {
    const [header, body] = text.split('.nodes\n');
    const nodes = body.split('\n').map((line) => line.split(' ').slice(2).map(Number));
    const term = (id) => {
      const [variable, high, low] = nodes[Math.abs(id) - 1];
      return [Math.sign(id), variable, ...(high === 0 ? [] : [term(high), term(low)])];
    };
    const fields = header.split('\n').filter((line) => !/^\.(varinfo|dd|auxids|rootids) /.test(line));
    return [fields, /rootids (.*)/.exec(header)[1].split(' ').map(Number).map(term)];
  }
  expect(describe(forest.save({ p, q, r }))).toEqual(describe(WITH_NAMES));
});

test.each([
  ['.mode A', '.mode B\n\0', ': is in binary mode; store it with DDDMP_MODE_TEXT'],
  ['.mode A', '.add', ':2: holds an ADD, and only BDDs are read'],
  ['.dd demo', '.nvars 4', ':6: .nvars is given twice'],
  ['.nvars 4', '.nvars 4000000', ':6: .nvars takes whole numbers from 0 to 2097151, not "4000000"'],
  ['.ids 0 1 3', '.ids 0 1', ':10: .ids needs 3 values, and has 2'],
  ['.permids 2 3 0', '.permids 2 2 0', ':11: .permids has "2" twice'],
  ['.permids 2 3 0\n', '', ': has no .permids'],
  ['d c a b', 'd c a e', ':9: .orderedvarnames lacks a name that .suppvarnames has'],
  ['5 -6 -1', '5 -7 -1', ':15: .rootids takes whole numbers from -6 to 6, not "-7"'],
  ['1 T 1', '1 T 0', ':17: the terminal of a BDD is 1, not 0'],
  ['2 b 2 1 -1', '2 2 1 -1', ':18: expected node 2 as 5 words, not "2 2 1 -1"'],
  ['2 b 2 1 -1', '2 b 3 1 -1', ':18: node 2 has variable 3, and .nsuppvars is 3'],
  ['3 a 1 2 -1', '3 a 1 4 -1', ':19: node 3 points to 4, which is no earlier node'],
  ['4 a 1 2 1', '4 a 1 3 1', ':20: node 4 does not lie above its child 3'],
  ['6 d 0 2 -2\n', '', ':22: has 5 nodes, and .nnodes is 6'],
  ['.end\n', '', ': ends before .end'],
  ['.end\n', '.end\n.ver DDDMP-2.0', ':24: has more text after .end'],
])('with %j changed to %j, the file is refused', (from, to, message) => {
  expect(() => readAs('a.dddmp', WITH_NAMES.replace(from, to), 'a.bdd')).toThrow(`a.bdd${message}`);
});

test.each([
  ['input', 'rexbdd'],
  ['reverse', 'zbdd'],
  ['sift', 'sdd'],
])(
  'export builds under the order %s, and run gets the same counts from the file as %s',
  async (order, variant) => {
    const cwd = scratch();
    const { stdout } = await ddbench(
      ['export', 'multiplier:3', '--set', `order=${order}`, '--out', 'm.dddmp'],
      { cwd },
    );
    expect(stdout).toBe('ddbench run m.dddmp --task compile');
    const [file, family] = [join(cwd, 'm.dddmp'), 'multiplier:3'];
    const [read, built] = [compile({ instance: file }), compile({ instance: family, options: { order } })];
    expect(read.forest.order()).toEqual(built.forest.order());
    expect(built.forest.load(readFileSync(file, 'utf8')).map((f) => f.id())).toEqual(
      built.outputs.map((f) => f.id()),
    );
    expect((await solve({ instance: file, variant })).answer).toEqual(
      (await solve({ instance: family, variant })).answer,
    );
  },
);
