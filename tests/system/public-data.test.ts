/** The public benchmark files against the answers that come with them, which other programs found. */
import { describe, expect, test } from 'vitest';
import { executeWithSifting } from '../../dist/variants/algorithms/compile/sifting.js';
import { createForest } from '../../dist/variants/diagrams/boolean/forest.js';
import { kinds } from '../../dist/variants/diagrams/boolean/kinds/index.js';
import { execute } from '../../dist/variants/diagrams/execute.js';
import { buildOrderedProgram, findStaticOrder } from '../../dist/variants/orders/static-order.js';
import { buildProgram } from '../../dist/variants/problems/program/build-program.js';
import { compilerOf } from '../support/circuits.ts';
import { ddbench } from '../support/command.ts';
import { dataPath, expectedRows, hasData, readData } from '../support/data.ts';

const compileWith = compilerOf({ createForest, execute, programOf: buildProgram });
const forced = (problem) => buildOrderedProgram(problem, findStaticOrder(problem, 'force'));
const compileForced = compilerOf({ createForest, execute, programOf: forced });
const compileSifted = compilerOf({
  createForest,
  execute: (...given) => executeWithSifting(...given).roots,
  programOf: forced,
});
const kindOf = (name) => kinds.find((kind) => kind.name === name);
const NODE_COLUMNS = {
  fbdd: 'bdd_nodes',
  cfbdd: 'bdd_nodes_complement_edges',
  qbdd: 'qbdd_nodes',
  zbdd: 'zdd_nodes',
};

describe.skipIf(!hasData)('with DDBENCH_DATA', () => {
  test.each(expectedRows('circuits').map((row) => [row.file, row]))('%s', (file, row) => {
    // The published sizes are those of the outputs and the latches alone.
    const circuit = readData('circuits', file, { bad: 'ignore' });
    expect([circuit.inputs.length, circuit.outputs.length]).toEqual([
      +row.inputs + +row.latches,
      +row.outputs + +row.latches,
    ]);
    // The few very large ones are built in one kind only, to keep the suite short.
    const columns = Number(row.qbdd_nodes) > 400_000 ? { cfbdd: NODE_COLUMNS.cfbdd } : NODE_COLUMNS;
    for (const [kind, column] of Object.entries(columns)) {
      if (row[column] !== '')
        expect(compileWith(kindOf(kind), circuit).nodes, kind).toBe(Number(row[column]));
    }
    if (row.first_output_models === '') return;
    const first = { ...circuit, outputs: circuit.outputs.slice(0, 1) };
    for (const kind of ['cfbdd', 'rexbdd'])
      expect(compileWith(kindOf(kind), first).counts, kind).toEqual([row.first_output_models]);
  });

  const formulas = expectedRows('cnf').filter(({ file }) => !file.startsWith('malformed'));

  test('every CNF is read whole', () => {
    for (const row of formulas) {
      const { variables, clauses } = readData('cnf', row.file);
      expect([variables, clauses.length], row.file).toEqual([Number(row.variables), Number(row.clauses)]);
    }
  });

  // The others have no BDD of a size that a test can wait for, in the order of their variables.
  const compilable = formulas.filter(
    (row) => row.models_by.includes('buddy') || /^(uf50|uuf50)/.test(row.file),
  );

  test.each(compilable.map((row) => [row.file, row]))('%s', (file, row) => {
    const formula = readData('cnf', file);
    // These encode circuits gate by gate, and need millions of nodes in the order of their variables.
    if (/^(iscas89|sdd-package)/.test(file))
      expect(
        (file.endsWith('/count.cnf') ? compileSifted : compileForced)(kindOf('cfbdd'), formula).counts,
      ).toEqual([row.models]);
    else
      for (const kind of ['cfbdd', 'zbdd'])
        expect(compileWith(kindOf(kind), formula).counts, kind).toEqual([row.models]);
  });

  test('a CNF whose answer depends on how it is read is refused', () => {
    expect(() => readData('cnf', 'malformed/dubois100.cnf')).toThrow(
      /:\d+: the header announces 800 clauses, but there are 598/,
    );
  });

  test("web2 has the RexBDD paper's 651,993 ZBDD nodes", () => {
    expect(compileWith(kindOf('zbdd'), readData('words', 'web2'))).toMatchObject({
      nodes: 651_993,
      counts: ['235886'],
    });
  });

  test('run ranks the variants on c432', async () => {
    const { stdout, exitCode } = await ddbench([
      'run',
      dataPath('circuits/iscas85/c432.bench'),
      '--repeat',
      '2',
    ]);
    expect(exitCode).toBe(0);
    expect(stdout).toMatch(/63559696384[^]*\d +cfbdd .* 1,732 .*agreed/);
  });
});
