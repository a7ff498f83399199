/** The parallel kernel under stress: more threads than cores, tiny tables, and a task on offer at every spawn. */
import { availableParallelism } from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { startThreads } from '../../dist/suites/core/threads/start.js';
import { eliminate } from '../../dist/variants/algorithms/sat/eliminate.js';
import { createForest } from '../../dist/variants/diagrams/boolean/forest.js';
import { cfbdd } from '../../dist/variants/diagrams/boolean/kinds/cfbdd.js';
import { execute } from '../../dist/variants/diagrams/execute.js';
import { createClauseForest } from '../../dist/variants/diagrams/sets/clause-forest.js';
import { buildProgram } from '../../dist/variants/problems/program/build-program.js';
import { generated } from '../support/formulas.ts';

const CROWD = availableParallelism() + 4;
const maxNodes = 1 << 17;
const TINY = { maxNodes, firstBuckets: 2, maxCacheEntries: 1 << 10, regionSlots: 3, spawnsPerPoll: 1 };
const SETTINGS = [
  ['two threads and tiny tables', 2, TINY],
  ['more threads than cores and tiny tables', CROWD, TINY],
  ['more threads than cores', CROWD, { maxNodes }],
];
const MIN_ROUNDS = 3;

/** A node that two threads both made, or that one lost, shows in these counts. */
function nodeCounts(forest) {
  const { peakNodes, createdNodes, collections } = forest.counters();
  return { peakNodes, createdNodes, collections };
}

/** Repeats until other threads have had a part in enough rounds, which on a busy machine takes longer. */
async function stress(diagrams, variables, threads, sizes, solve, expected) {
  const { forest, memory, stop } = await startThreads(diagrams, variables, threads, sizes);
  onTestFinished(stop);
  let shared = 0;
  for (let round = 0; round < 200 && shared < MIN_ROUNDS; round++) {
    forest.clear();
    expect(solve(forest)).toEqual(expected);
    if (memory.misses.subarray(1).some((misses) => misses > 0)) shared++;
  }
  expect(shared).toBe(MIN_ROUNDS);
}

for (const [setting, threads, sizes] of SETTINGS) {
  test.each([
    ['queens', 8],
    ['multiplier', 8],
  ])(`%s:%i has the nodes of cfbdd, with ${setting}`, async (family, size) => {
    const program = buildProgram(generated(family, size, {}, 'compile'));
    function solve(forest) {
      const outputs = execute(program, forest);
      const roots = [
        ...outputs,
        forest.ite(outputs.at(-1), outputs.at(outputs.length >> 1), outputs.at(outputs.length >> 2)),
      ];
      return { counts: forest.count(roots), finalNodes: forest.size(roots), ...nodeCounts(forest) };
    }
    const expected = solve(createForest(cfbdd, program.variables, { maxNodes }));
    await stress('boolean', program.variables, threads, sizes, solve, expected);
  });

  test(`elimination makes the nodes of the sequential kernel, with ${setting}`, async () => {
    const cnf = generated('pigeonhole', 6);
    const solve = (forest) => ({ model: eliminate(cnf, 'original', forest), ...nodeCounts(forest) });
    const expected = solve(createClauseForest(cnf.variables, { maxNodes }));
    expect(expected.model).toBeUndefined();
    await stress('clauses', cnf.variables, threads, sizes, solve, expected);
  });
}
