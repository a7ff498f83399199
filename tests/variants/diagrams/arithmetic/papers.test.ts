import { expect, test } from 'vitest';
import { adderDesign } from '../../../../suites/generators/arithmetic/adders.ts';
import { parseFunction } from '../../../../suites/generators/arithmetic/expressions.ts';
import { createObligation } from '../../../../variants/algorithms/verification/obligation.ts';
import { prove } from '../../../../variants/algorithms/verification/prove.ts';
import { createBddForest } from '../../../../variants/diagrams/arithmetic/bdd-forest.ts';
import { createEdgeValued, SHORTCUTS } from '../../../../variants/diagrams/arithmetic/edge-valued/algebra.ts';
import { createEvaluator } from '../../../../variants/diagrams/arithmetic/expression.ts';
import { buildOutputs } from '../../../../variants/diagrams/arithmetic/gates.ts';
import { createMultiTerminal } from '../../../../variants/diagrams/arithmetic/multi-terminal.ts';
import { PLUS, TIMES } from '../../../../variants/diagrams/arithmetic/operator.ts';
import { bitsOfValue, valueOfBits } from '../../../../variants/diagrams/arithmetic/words.ts';
import { createForest } from '../../../../variants/diagrams/boolean/forest.ts';
import { fbdd } from '../../../../variants/diagrams/boolean/kinds/fbdd.ts';
import { execute } from '../../../../variants/diagrams/execute.ts';

const maxNodes = 1 << 18;

function built(text, bits, create = createEdgeValued, options = {}) {
  const { inputs, value } = parseFunction(text, bits);
  const algebra = create({ variables: inputs.length, maxNodes, ...options });
  const f = createEvaluator(algebra, (word) =>
    valueOfBits(
      algebra,
      'unsigned',
      word.bits.map((bit) => algebra.variable(bit + 1)),
    ),
  )(value);
  return { algebra, f, nodes: algebra.size([f]), steps: algebra.counters().cacheMisses };
}

/** In the paper's notation: the constant, and each node as [left child, right child, value]. */
function written({ algebra: { graph }, f }) {
  const nodeOf = (node, level = graph.store.level(node)) =>
    level === 0
      ? 0
      : [
          nodeOf(graph.child(node, level, 1)),
          nodeOf(graph.child(node, level, 0)),
          graph.weight(node, level, 1),
        ];
  return [f.constant, nodeOf(f.node)];
}

test("Lai's Fig. 1 is -2 + y(5 + 3x + 2xz + 2z) + (1 - y)(z - 2xz)", () => {
  const z = (value) => [0, 0, value];
  expect(written(built('-2+5*y+3*x*y+y*z+4*x*y*z-2*x*z+z', 1))).toEqual([
    -2,
    [[z(4), z(2), 3], [z(-1), z(1), 0], 5],
  ]);
});

test('Fig. 2: a sum keeps the constants apart from the nodes', () => {
  const x1 = [0, 0, 1];
  expect(written(built('(3 + 2 * x0) + x1', 1))).toEqual([3, [x1, x1, 2]]);
});

test('Fig. 3: the generic apply meets the nodes of a 3-bit number 1, 2 and 4 times, and scaling once each', () => {
  const stepsOfTripling = (without) => {
    const { algebra, f, steps } = built('x', 3, createEdgeValued, { without });
    algebra.apply(TIMES, f, algebra.constant(3n));
    return algebra.counters().cacheMisses - steps;
  };
  expect([stepsOfTripling(SHORTCUTS), stepsOfTripling([])]).toEqual([7, 3]);
});

test('Figs. 4, 6 and 7: the carry and the sum of a full adder make x + y + z', () => {
  const [sum, carry] = ['x+y+z-2*x*y-2*y*z-2*z*x+4*x*y*z', 'x*y+y*z+z*x-2*x*y*z'];
  const [z, notZ] = [
    [0, 0, 1],
    [0, 0, -1],
  ];
  expect(written(built(carry, 1))).toEqual([0, [[0, z, 1], [z, 0, 0], 0]]);
  expect(written(built(sum, 1))).toEqual([0, [[z, notZ, -1], [notZ, z, 1], 1]]);
  expect(written(built(`2 * (${carry}) + ${sum}`, 1))).toEqual([0, [[z, z, 1], [z, z, 1], 1]]);
  expect(written(built('(x + y + z) % 2', 1))).toEqual(written(built(sum, 1)));
  expect(written(built('(x + y + z) / 2', 1))).toEqual(written(built(carry, 1)));
});

test('Fig. 5 and Theorem 2.1: an OBDD converts node for node to the EVBDD that the gates give', () => {
  const { program, variables } = createObligation(adderDesign(16, 'lookahead'));
  const [evbdds, obdds] = [
    createEdgeValued({ variables, maxNodes }),
    createForest(fbdd, variables, { maxNodes }),
  ];
  const [native, roots] = [buildOutputs(program, evbdds), execute(program, obdds)];
  expect(evbdds.fromObdds(obdds, roots)).toEqual(native);
  expect(evbdds.size(native)).toBe(obdds.size(roots));
});

test('the 65 outputs synthesized from a + b + c are those of the 64-bit adder, in 575 nodes against 129', () => {
  const diagrams = createEdgeValued({ variables: 129, maxNodes });
  const { circuit, specification } = prove(createObligation(adderDesign(64, 'lookahead')), { diagrams });
  expect(bitsOfValue(diagrams, specification[0], 65)).toEqual(circuit);
  expect([diagrams.size(circuit), diagrams.size(specification)]).toEqual([575, 129]);
});

test.each([1, 2, 7, 10])(
  'a number of %i bits takes n nodes against 2^n - 1, and a forest loses on it',
  (bits) => {
    const sizes = [createEdgeValued, createMultiTerminal, createBddForest].map(
      (create) => built('x', bits, create).nodes,
    );
    expect(sizes).toEqual([bits, 2 ** bits - 1, 2 ** (bits + 1) - 2]);
  },
);

test('a forest beats the MTBDD on a late choice between two words', () => {
  const [forest, mtbdd] = [createBddForest, createMultiTerminal].map(
    (create) => built('c % 2 ? a : b', 6, create).nodes,
  );
  expect(forest).toBeLessThan(mtbdd / 3);
});

test('a number of 300 bits is exact', () => {
  const { algebra, f, nodes } = built('x - 1', 300);
  const values = 1n << 300n;
  expect([nodes, algebra.summary(f)]).toEqual([
    300,
    { min: -1n, max: values - 2n, sum: (values * (values - 3n)) / 2n },
  ]);
});

// The paper says 2^K. The node of the last bit is redundant where the number is 0, and is left out here.
test('Roux and Siminiceanu, section 4.3: a number times a bit below it takes 2^K - 1 nodes with the terminal', () => {
  const K = 8;
  expect(built('(x / 2) * (x % 2)', K).nodes + 1).toBe(2 ** K - 1);
});

test('Theorem 2: the generic apply takes as many steps on an EVMDD as on the MTMDD', () => {
  const [edgeValued, multiTerminal] = [createEdgeValued, createMultiTerminal].map((create) => {
    const { algebra, f, steps } = built('x * x % 11', 4, create, { without: SHORTCUTS, digitBits: 2 });
    algebra.apply(PLUS, f, f);
    return algebra.counters().cacheMisses - steps;
  });
  expect(edgeValued).toBe(multiTerminal);
  expect(edgeValued).toBeGreaterThan(1);
});

test.each([
  ['additive', 'a + b'],
  ['scaling', '3 * (a + 64 * b)'],
  ['bounding', 'a < b'],
  ['bounding', 'max(a, b)'],
  ['domain-reducing', '(a + 64 * b) % 7'],
  ['decomposition', 'a * b'],
])('without the %s way, %s takes more steps for the same diagram', (way, text) => {
  const [fast, slow] = [[], [way]].map((without) => built(text, 6, createEdgeValued, { without }));
  expect(slow.nodes).toBe(fast.nodes);
  expect(slow.steps).toBeGreaterThan(fast.steps);
});
