/** Each C library must build the very diagram that our kind of the same rule builds. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { families } from '../../../suites/generators/index.ts';
import { abc } from '../../../suites/peers/abc.ts';
import { BUDDY, buddy } from '../../../suites/peers/buddy.ts';
import { CUDD } from '../../../suites/peers/cudd.ts';
import { buildDriver, driverPath } from '../../../suites/peers/driver-build.ts';
import { startDriver } from '../../../suites/peers/driver-process.ts';
import { encodeProgram } from '../../../suites/peers/driver-variant.ts';
import { SYLVAN } from '../../../suites/peers/sylvan.ts';
import { compile } from '../../../suites/tasks/boolean/compile.ts';
import { createForest } from '../../../variants/diagrams/boolean/forest.ts';
import { kinds } from '../../../variants/diagrams/boolean/kinds/index.ts';
import { execute } from '../../../variants/diagrams/execute.ts';
import { buildOrderedProgram } from '../../../variants/orders/static-order.ts';
import { buildProgram } from '../../../variants/problems/program/build-program.ts';
import { scratch } from '../../support/command.ts';
import { circuit, cnf } from '../../support/compilables.ts';

const generate = (family, size) =>
  families.find(({ name }) => name === family).tasks.compile.problem(size, {});

function ours(kind, problem, order) {
  const program = buildOrderedProgram(problem, order);
  const forest = createForest(
    kinds.find(({ name }) => name === kind),
    program.variables,
    { maxNodes: 2 ** 21 },
  );
  const roots = execute(program, forest);
  return [forest.count(roots).map(String), forest.size(roots)];
}

describe.each([
  ['buddy', 'sift=0', BUDDY, 'fbdd'],
  ['buddy', 'sift=1', BUDDY, 'fbdd'],
  ['cudd', 'cache=1024', CUDD, 'cfbdd'],
  ['cudd', 'cache=1024 sift=1', CUDD, 'cfbdd'],
  ['cudd', 'cache=1024 zdd=1', CUDD, 'zbdd'],
  ['cudd', 'cache=1024 zdd=1 sift=1', CUDD, 'zbdd'],
  ['sylvan', 'table=14 cache=14 largest=22 workers=2', SYLVAN, 'cfbdd'],
])('%s with %s', (_, words, library, kind) => {
  const whereInstalled = test.skipIf(buildDriver(library) !== undefined);

  async function expectSameAsOurs(problem) {
    const driver = await startDriver(
      driverPath(library),
      words.split(' '),
      encodeProgram(buildProgram(problem)),
    );
    const replies = [await driver.solve(), await driver.solve()];
    driver.process.kill();
    for (const { counts, metrics, levels } of replies) {
      const order = [...levels.keys()].sort((a, b) => levels[a] - levels[b]).map((variable) => variable + 1);
      expect([counts, metrics.finalNodes]).toEqual(ours(kind, problem, order.length > 0 ? order : undefined));
    }
  }

  whereInstalled(`gives the counts and nodes of ${kind} on random problems, solve after solve`, () =>
    fc.assert(fc.asyncProperty(fc.oneof(circuit, cnf), expectSameAsOurs)),
  );

  const sifts = words.includes('sift=1');
  whereInstalled.each([
    ['alu', sifts ? 12 : 70],
    ['dictionary', sifts ? 300 : 3000],
    ['multiplexer', sifts ? 5 : 8],
    ['queens', sifts ? 6 : 8],
  ])('and on %s:%i, with large counts and collections', (family, size) =>
    expectSameAsOurs(generate(family, size)),
  );
});

test.skipIf(buddy.absence() !== undefined)(
  'a library tries its settings, names the one it took, and keeps it',
  async () => {
    const job = compile.toInput(generate('queens', 5), {});
    const started = [];
    const host = { memoryBytes: 2 ** 30, restartClock: () => started.push(true) };
    const { answer, setting } = await buddy.prepare(job, {}, host)();
    expect([answer.counts, setting]).toEqual([['10'], expect.stringMatching(/^nodes=\d+ ratio=\d+$/)]);
    expect(started.length).toBeGreaterThan(2);
    const tried = started.length;
    const later = await buddy.prepare(job, {}, { ...host, setting: 'nodes=1234 ratio=2' })();
    expect([later.setting, started.length]).toEqual(['nodes=1234 ratio=2', tried + 1]);
  },
);

test.skipIf(abc.absence() !== undefined)(
  "ABC's BDDs have the circuit's counts, and the size of its order",
  async () => {
    const folder = join(scratch(), 'abc');
    mkdirSync(folder);
    const expectSameAsOurs = async (problem, order) => {
      let lines;
      const host = {
        maxNodes: 2 ** 20,
        watch() {},
        fileOf: () => join(folder, 'x'),
        keepOrder: (kept) => (lines = kept),
      };
      const { answer, metrics } = await abc.prepare(compile.toInput(problem, { order }), {}, host)();
      const found = lines().map((name) => problem.inputs.indexOf(name) + 1);
      expect([answer.counts, metrics().finalNodes]).toEqual(ours('cfbdd', problem, found));
      return metrics().finalNodes;
    };
    await fc.assert(
      fc.asyncProperty(circuit, async (problem) => void (await expectSameAsOurs(problem, 'reverse-sift'))),
      { numRuns: 10 },
    );
    // With its select lines last, a multiplexer of 16 inputs needs over 2^16 nodes. Sifted, it needs a few dozen.
    expect(await expectSameAsOurs(generate('multiplexer', 4), 'reverse-sift')).toBeLessThan(100);
  },
);
