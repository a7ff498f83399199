import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toDot } from '../../../../reports/diagrams/dot.ts';
import { dotToSvg } from '../../../../reports/diagrams/svg.ts';
import { readVtree, writeVtree } from '../../../../suites/formats/clauses/vtree.ts';
import { Source } from '../../../../suites/formats/io/source.ts';
import { tseitin } from '../../../../suites/generators/boolean/circuit-cnf.ts';
import { families } from '../../../../suites/generators/index.ts';
import { compile } from '../../../../suites/tasks/boolean/compile.ts';
import { buildCnfVtree } from '../../../../variants/diagrams/sentential/vtrees/from-cnf.ts';
import { CircuitBuilder, not, TRUE } from '../../../../variants/problems/circuit.ts';
import { arbitraryShape, variablesIn } from '../../../support/sentential.ts';
import { assignmentOf, tabulate } from '../../../support/truth-table.ts';

const KINDS = ['sdd', 'zsdd', 'tsdd'];
const METHODS = ['right', 'balanced', 'structure', 'search', 'sdd-search'];

function solve(name, problem, options) {
  const variant = compile.variants.find((candidate) => candidate.name === name);
  return variant.prepare(compile.toInput(problem, options), options, { maxNodes: 1 << 20 })({ phase() {} });
}
const generated = (name, size) =>
  families.find((family) => family.name === name).tasks.compile.problem(size, {});

const arbitraryCnf = fc.integer({ min: 1, max: 9 }).chain((variables) => {
  const literal = fc
    .tuple(fc.integer({ min: 1, max: variables }), fc.constantFrom(1, -1))
    .map(([a, b]) => a * b);
  const clauses = fc.array(fc.array(literal, { minLength: 1, maxLength: 4 }), { maxLength: 14 });
  return fc.record({ type: fc.constant('cnf'), variables: fc.constant(variables), clauses });
});

describe.each(KINDS)('%s', (kind) => {
  test('counts the models of a CNF on every sort of vtree', () => {
    const edgeCases = [[], [[]]].map((clauses) => [{ type: 'cnf', variables: 0, clauses }, 'search']);
    fc.assert(
      fc.property(arbitraryCnf, fc.constantFrom(...METHODS), (cnf, vtree) => {
        expect(compile.check(cnf, solve(kind, cnf, { vtree }), {}).check).toBe('verified');
      }),
      { numRuns: 15, examples: edgeCases },
    );
  });

  test.each(METHODS)('compiles circuits and word lists with vtree=%s', (vtree) => {
    for (const problem of [
      generated('multiplier', 2),
      { ...generated('dictionary', 1), words: ['ab', 'b', 'ca'] },
    ])
      expect(compile.check(problem, solve(kind, problem, { vtree, order: 'force' }), {}).check).toBe(
        'verified',
      );
  });
});

test('an SDD on a right-linear vtree has the nodes of the BDD, less those that are literals', () => {
  const queens = generated('queens', 6);
  const [bdd, sdd] = ['fbdd', 'sdd'].map((kind) => solve(kind, queens, {}).metrics());
  // The last square is empty in every solution, so the BDD ends in one literal.
  expect([sdd.finalNodes, sdd.size]).toEqual([bdd.finalNodes - 1, 2 * (bdd.finalNodes - 1)]);
});

test('sdd-search gives every kind the vtree that search gives the SDD', () => {
  const cnf = generated('adder-cnf', 2);
  const { witness } = solve('sdd', cnf, { vtree: 'search' });
  for (const kind of KINDS) expect(solve(kind, cnf, { vtree: 'sdd-search' }).witness).toEqual(witness);
});

test('the structure of a CNF keeps its diagram linear, however its variables are numbered', () => {
  const sizes = [16, 32].map(
    (bits) => solve('sdd', generated('adder-cnf', bits), { vtree: 'structure' }).metrics().size,
  );
  expect(sizes[1] / sizes[0]).toBeLessThan(2.3);
});

test('a clause too wide for an elimination order still gets a whole vtree', () => {
  const wide = Array.from({ length: 60 }, (_, at) => at + 1);
  const shape = buildCnfVtree({ variables: 62, clauses: [wide, [1, 61]] });
  expect(variablesIn(shape).sort((a, b) => a - b)).toEqual([...wide, 61, 62]);
});

test("the models of Tseitin's encoding are the values of the gates", () => {
  const circuit = new CircuitBuilder();
  const [a, b] = ['a', 'b'].map((name) => circuit.input(name));
  circuit.ite(circuit.xor([a, not(b)]), circuit.and([not(a), b]), not(circuit.or([a, b])));
  circuit.ite(a, TRUE, b);
  const { variables, clauses } = tseitin(circuit.build());
  const models = tabulate(variables, (row) => assignmentOf(variables, row))
    .filter((values) =>
      clauses.every((clause) => clause.some((literal) => values[Math.abs(literal) - 1] === literal > 0)),
    )
    .map((values) => values.map(Number).join(''));
  expect(models).toEqual(['00100000', '01011010', '10001010', '11101010']);
});

test("a picture keeps users' names as text", async () => {
  const circuit = new CircuitBuilder();
  circuit.output('<f>', circuit.and(['<b>&amp;', '"\\N|{'].map((name) => circuit.input(name))));
  const svg = await dotToSvg(toDot(solve('sdd', circuit.build(), { picture: 'yes' }).witness.picture, 'and'));
  for (const text of ['>&lt;f&gt;<', '>¬&lt;b&gt;&amp;amp; <', '>&quot;\\N|{ <', '>2: &quot;\\N|{<'])
    expect(svg).toContain(text);
});

describe('.vtree files', () => {
  const read = (text, variables) => readVtree(new Source('a.vtree', Buffer.from(text)), variables);

  test('what is written is read again', () => {
    fc.assert(
      fc.property(fc.nat(12).chain(arbitraryShape), (shape) => {
        expect(read(writeVtree(shape), variablesIn(shape).length)).toEqual(shape);
      }),
    );
  });

  test('nodes are numbered from left to right, and written children first', () => {
    expect(writeVtree([[2, 1], 3])).toMatch(/\nvtree 5\nL 0 2\nL 2 1\nI 1 0 2\nL 4 3\nI 3 1 4\n$/);
  });

  test('any ids are read', () => {
    expect(read('c two\r\nc\r\nvtree 3\r\nL 7 2\r\nL  1\t1\r\nI 0 1 7', 2)).toEqual([1, 2]);
  });

  test.each([
    ['', 'a.vtree: expected "vtree"'],
    ['c\nL 0 1', 'a.vtree:2: expected "vtree"'],
    ['vtree 3\nL 0', 'a.vtree:2: expected "L id variable"'],
    ['vtree 3\nL 0 1\nL 0 2', 'a.vtree:3: node 0 is defined twice'],
    ['vtree 3\nL 0 1\nL 2 1', 'a.vtree:3: variable 1 has two leaves'],
    ['vtree 3\nL 0 3', 'a.vtree:2: there is no variable 3'],
    ['vtree 3\nL 0 1\nI 1 0 2', 'a.vtree:3: node 2 is not defined before its parent'],
    ['vtree 3\nL 0 1\nI 1 0 0', 'a.vtree:3: node 0 already has a parent'],
    ['vtree 3\nL 0 1\nL 2 2', 'a.vtree:1: 3 nodes are declared, and 2 follow'],
    ['vtree 2\nL 0 1\nL 2 2', 'a.vtree: nodes 0 and 2 both lack a parent'],
    ['vtree 1\nL 0 1', 'a.vtree: has leaves for 1 of the 2 variables'],
  ])('%j is refused', (text, message) => {
    expect(() => read(text, 2)).toThrow(message);
  });
});
