import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { qbf } from '../../dist/suites/tasks/quantified/qbf.js';
import { smallestBdd } from '../../dist/suites/tasks/quantified/smallest-bdd.js';
import { synthesize } from '../../dist/suites/tasks/quantified/synthesize.js';
import { listFileNames } from '../../suites/experiments/quantified/listings.ts';
import { QBF_FILES, quantifierBlocks } from '../../suites/experiments/quantified/public-files.ts';
import { aiger } from '../../suites/formats/circuits/aiger.ts';
import { families } from '../../suites/generators/index.ts';
import { depqbf } from '../../suites/peers/depqbf.ts';
import { simulate } from '../support/circuits.ts';
import { ddbench, recordsOf, scratch } from '../support/command.ts';
import { expectedRows, hasData, readData } from '../support/data.ts';
import { generated, solveWith } from '../support/formulas.ts';
import { assignments, readText } from '../support/quantified.ts';

const hasDepqbf = depqbf.absence() === undefined;
const ONCE = ['--repeat', '1', '--jobs', '2'];
const NEGATION = 'p cnf 2 2\na 1 0\ne 2 0\n1 2 0\n-1 -2 0\n';

function saved(name, text) {
  const path = join(scratch(), name);
  writeFileSync(path, text);
  return path;
}

test('a QDIMACS file races every solver', async () => {
  const { records, exitCode } = await recordsOf(['run', saved('mine.qdimacs', NEGATION), ...ONCE]);
  expect(exitCode).toBe(0);
  expect(records.map(({ check, answer }) => [check, answer.valid])).toEqual(
    new Array(hasDepqbf ? 8 : 7).fill(['verified', true]),
  );
});

test.skipIf(!hasData)('the public files are grouped by the quantifier blocks that they have', () => {
  const blocks = new Map(
    expectedRows('qbf').map((row) => [`qbf/${row.file}`, Number(row.quantifier_blocks)]),
  );
  expect(
    listFileNames('qbf', QBF_FILES).filter(
      (name) => quantifierBlocks(name) !== Math.min(blocks.get(name), 8),
    ),
  ).toEqual([]);
});

test('Skolem functions are written out as AIGER', async () => {
  const out = join(scratch(), 'out');
  await ddbench([
    'run',
    saved('mine.qdimacs', NEGATION),
    '--task',
    'synthesize',
    '--with',
    'dpzynth',
    '--out',
    out,
    ...ONCE,
  ]);
  const [file] = readdirSync(join(out, 'witnesses'));
  const functions = readText(aiger, readFileSync(join(out, 'witnesses', file), 'utf8'));
  expect([simulate(functions, [false]), simulate(functions, [true])]).toEqual([[true], [false]]);
});

test("a user's formula is minimized and shown", async () => {
  const { stdout, exitCode } = await ddbench(['run', saved('mine.formula', '!rain | wet & wet\n'), ...ONCE]);
  expect(exitCode).toBe(0);
  expect(stdout).toContain('3 symbols: rain -> wet (verified');
});

test('a search for a diagram that runs out of time keeps its lower bound', async () => {
  const { records } = await recordsOf(['run', 'minority:7', '--with', 'cegar', '--timeout', '2']);
  expect(records[0].status).toBe('timeout');
  expect(records[0].atLeast.nodes).toBeGreaterThan(1);
});

test('minority on five inputs takes 9 nodes', async () => {
  const circuit = generated('minority', 5, {}, 'smallest-bdd');
  const solved = await solveWith(smallestBdd, 'cegar', circuit);
  expect(solved.answer).toEqual({ nodes: 9 });
  const { root, nodes } = solved.witness.diagram;
  expect(nodes).toHaveLength(9);
  for (const values of assignments(5)) {
    let at = root;
    while (at > 1) at = nodes[at - 2][values[nodes[at - 2].input] ? 'high' : 'low'];
    expect(at === 1).toBe(values.filter(Boolean).length <= 2);
  }
});

const SMALL =
  'z4ml/|qcir-spec/|qcir-quabs/(example|false|negated|unreach|aexp)|impl/impl06|tree/tree-exa10-10';
/** Files that each variant decides within about a second. */
const WITHIN_REACH = {
  cegar: `${SMALL}|toilet/|flipflop/|comp-term1/comp|qcir-quabs/(add2y|bosy|demo|ltl|equality)`,
  qdpll: `${SMALL}|impl/|flipflop/|counter/counter_2`,
  'qbdd-dpll': `${SMALL}|flipflop/flipflop-3`,
  'qprez-monolithic': `${SMALL}|impl/|tree/`,
  qprez: `${SMALL}|impl/|tree/|s27/s27_d[23]|modal/k_(d4_p-4|dum_p-8|path_n-4)`,
  nzqsat: `${SMALL}|impl/|counter/counter_2`,
  depqbf: `${SMALL}|impl/|toilet/|flipflop/`,
};

describe.skipIf(!hasData)('the public files', () => {
  const rows = expectedRows('qbf');

  test('every QBF is read', () => {
    for (const { file } of rows) expect(readData('qbf', file).prefix, file).toBeInstanceOf(Array);
  });

  test.for(Object.entries(WITHIN_REACH))('%s gives the known values', async ([name, files], { skip }) => {
    skip(name === 'depqbf' && !hasDepqbf);
    const chosen = rows.filter(({ file }) => new RegExp(`^(${files})`).test(file));
    expect(new Set(chosen.map(({ result }) => result))).toEqual(new Set(['true', 'false']));
    for (const { file, result } of chosen) {
      const { answer } = await solveWith(qbf, name, readData('qbf', file), { maxNodes: 1 << 23 });
      expect(String(answer.valid), file).toBe(result);
    }
  });

  test.for(synthesize.variants.map(({ name }) => name))(
    '%s gives the known counts, with sound functions',
    async (name) => {
      const within = /mutex-2-|qshifter_[34]|tree|stmt(1_145|1_20|24|44)/;
      const isChosen = ({ file }) =>
        within.test(file) || (name === 'dpsynth' && file.includes('factorization8'));
      for (const row of expectedRows('synthesis').filter(isChosen)) {
        const specification = readData('synthesis', row.file);
        const solved = await solveWith(synthesize, name, specification, { maxNodes: 1 << 23 });
        expect(solved.answer, row.file).toEqual({
          realizability: row.fully_realizable === 'true' ? 'full' : 'partial',
          realizableInputs: row.realizable_inputs,
        });
        expect(synthesize.check(specification, solved, {}).check, row.file).toBe('verified');
      }
    },
  );

  test('the generated qshifter and factorization are those of the files', () => {
    const clausesOf = ({ matrix }) => new Set(matrix.clauses.map(String));
    expect(clausesOf(generated('qshifter', 3, {}, 'synthesize'))).toEqual(
      clausesOf(readData('synthesis', 'qshifter/qshifter_3.qdimacs')),
    );
    const { answer } = families.find(({ name }) => name === 'factorization').tasks.synthesize;
    for (const row of expectedRows('synthesis').filter(({ file }) => file.startsWith('factorization')))
      expect(answer(Number(row.inputs)).realizableInputs).toBe(row.realizable_inputs);
  });
});
