import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { families } from '../../../../suites/generators/index.ts';
import { countBySearch } from '../../../../suites/tasks/boolean/checkers/search-cnf.ts';
import { countBySimulation } from '../../../../suites/tasks/boolean/checkers/simulate-circuit.ts';
import { createForest } from '../../../../variants/diagrams/boolean/forest.ts';
import { kinds } from '../../../../variants/diagrams/boolean/kinds/index.ts';
import { execute } from '../../../../variants/diagrams/execute.ts';
import { createSententialForest } from '../../../../variants/diagrams/sentential/forest.ts';
import { sententialKinds } from '../../../../variants/diagrams/sentential/kinds/index.ts';
import {
  countLiveNodes,
  measureBytes,
  measureExtent,
} from '../../../../variants/diagrams/sentential/measures.ts';
import { balanced, variablesUpTo } from '../../../../variants/diagrams/sentential/vtrees/shape.ts';
import { buildProgram } from '../../../../variants/problems/program/build-program.ts';
import { wordCode } from '../../../../variants/problems/word-list.ts';
import { simulate } from '../../../support/circuits.ts';
import { circuit, cnf, INPUTS } from '../../../support/compilables.ts';
import { assignmentOf, tableOf, tabulate } from '../../../support/truth-table.ts';

const circuitTables = (problem) =>
  problem.outputs.map((_, at) => tabulate(INPUTS, (row) => simulate(problem, assignmentOf(INPUTS, row))[at]));
const cnfTable = ({ clauses }) =>
  tabulate(INPUTS, (row) =>
    clauses.every((clause) => clause.some((l) => assignmentOf(INPUTS, row)[Math.abs(l) - 1] === l > 0)),
  );
const onesOf = (table) => BigInt(table.filter(Boolean).length);

/** Walks the results that are still needed, before each step and at the end. */
function peakByWalking(program, forest, sizeOf) {
  const sizes = [];
  const outputs = execute(program, forest, {
    isDue: () => true,
    run: (live) => (sizes.push(sizeOf(live)), live),
  });
  return Math.max(...sizes, sizeOf(outputs));
}

test.each(sententialKinds.map((kind) => [kind.name, kind]))(
  '%s counts its live nodes across compactions',
  (_, kind) => {
    const shape = balanced(variablesUpTo(INPUTS));
    const forest = createSententialForest(kind, INPUTS, shape, { maxNodes: 1 << 18 });
    const { store } = forest.algebra;
    fc.assert(
      fc.property(fc.oneof(circuit, cnf), (problem) => {
        const program = buildProgram(problem);
        const liveNodes = countLiveNodes(store);
        const roots = execute(
          program,
          forest,
          { isDue: () => true, run: (live) => forest.collect(live) },
          { liveNodes },
        );
        const bytes = measureBytes(store, roots);
        forest.collect(roots);
        expect(bytes).toBe(4 * (store.used() + store.held()));
        expect(liveNodes.peak()).toBe(
          peakByWalking(program, forest, (live) => measureExtent(store, live).nodes),
        );
      }),
      { numRuns: 30 },
    );
  },
);

describe.each(kinds.map((kind) => [kind.name, kind]))('%s', (_, kind) => {
  const forest = createForest(kind, INPUTS);
  const collectingAlways = { ...forest, collectionIsDue: () => true };
  const tablesOf = (problem) =>
    execute(buildProgram(problem), collectingAlways).map((root) => tableOf(forest, root));

  test('a circuit compiles to its outputs, with a collection before every step', () => {
    fc.assert(
      fc.property(circuit, (problem) => void expect(tablesOf(problem)).toEqual(circuitTables(problem))),
      { numRuns: 40 },
    );
  });

  test('a CNF compiles to its models, with empty, repeating and tautological clauses', () => {
    fc.assert(
      fc.property(cnf, (problem) => void expect(tablesOf(problem)).toEqual([cnfTable(problem)])),
      { numRuns: 40 },
    );
  });

  test('the peak of live nodes is the largest size of the results still needed, whenever garbage is collected', () => {
    fc.assert(
      fc.property(fc.oneof(circuit, cnf), fc.boolean(), (problem, collects) => {
        const program = buildProgram(problem);
        const liveNodes = forest.countLiveNodes();
        execute(program, { ...forest, collectionIsDue: () => collects }, undefined, { liveNodes });
        expect(liveNodes.peak()).toBe(peakByWalking(program, forest, (roots) => forest.size(roots)));
      }),
      { numRuns: 30 },
    );
  });

  test('a cleared forest does all the work again', () => {
    const program = buildProgram(families.find(({ name }) => name === 'queens').tasks.compile.problem(8, {}));
    const large = createForest(kind, program.variables);
    const [first, second] = [0, 1].map(() => {
      large.clear();
      execute(program, large);
      return large.counters();
    });
    expect(first.cacheMisses).toBeGreaterThan(1000);
    expect(second).toEqual(first);
  });
});

test("the task's own checkers count the rows of the truth table", () => {
  fc.assert(
    fc.property(
      circuit,
      (problem) => void expect(countBySimulation(problem)).toEqual(circuitTables(problem).map(onesOf)),
    ),
  );
  fc.assert(
    fc.property(cnf, (problem) => void expect(countBySearch(problem)).toBe(onesOf(cnfTable(problem)))),
  );
});

test.each([
  ['binary', 'compact', 4, [1, 2, 4]],
  ['one-hot', 'compact', 6, [1, 6]],
  ['binary', 'full', 14, [1, 2, 6, 7, 8, 9, 14]],
  ['one-hot', 'full', 254, [128 - 99, 127 + 128 - 97]],
])(
  'the %s code with the %s alphabet puts the first character and the highest bit on top',
  (encoding, alphabet, variables, ones) => {
    const code = wordCode({ type: 'word-list', words: ['b', 'ca'], encoding, alphabet });
    expect([code.variables, code.onesOf('ca')]).toEqual([variables, ones]);
  },
);
