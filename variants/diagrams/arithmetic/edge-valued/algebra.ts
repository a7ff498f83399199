/** The algebra of EVBDDs, EV+BDDs and EVMDDs. Each operator uses the fastest algorithm that is enabled. */
import type { Edge } from '../../../kernel/edge.ts';
import { AND, OR, XOR } from '../../../problems/program/operator.ts';
import type { Forest } from '../../boolean/forest.ts';
import { ZERO } from '../arithmetic-store.ts';
import { completeAlgebra, type Diagrams } from '../diagrams.ts';
import type { Diagram, Shape } from '../graph.ts';
import * as op from '../operator.ts';
import { bitsOfValue, valueOfBits } from '../words.ts';
import { createScaling, createSum } from './additive.ts';
import { createAgainstZero } from './bounding.ts';
import { CONSTRAIN, createConstrain } from './constrain.ts';
import { createDecomposedProduct } from './decomposed-product.ts';
import { createDivision } from './domain-reducing.ts';
import { fromObdds } from './from-obdd.ts';
import { createGenericApply } from './generic-apply.ts';
import { createRecursion, type Normalization, type Step } from './recursion.ts';

export const SHORTCUTS = ['additive', 'scaling', 'bounding', 'domain-reducing', 'decomposition'] as const;
export type Shortcut = (typeof SHORTCUTS)[number];

export interface EdgeValuedOptions extends Shape {
  readonly normalization?: Normalization;
  /** These shortcuts are disabled, and the generic apply is used instead. */
  readonly without?: readonly Shortcut[];
}

export interface EdgeValued extends Diagrams {
  /** Returns `f` where the Boolean `condition` holds, and 0 elsewhere. */
  readonly mask: (condition: Diagram, f: Diagram) => Diagram;
  /**
   * Returns `f` where `condition` holds, and elsewhere its value at the nearest assignment where it does.
   * It works on binary diagrams only.
   */
  readonly constrain: (condition: Diagram, f: Diagram) => Diagram;
  readonly fromObdds: (obdds: Forest, roots: readonly Edge[]) => Diagram[];
}

const ZERO_DIAGRAM: Diagram = { constant: 0, node: ZERO };
const GATE_OF = new Map([
  [op.BITWISE_AND, AND],
  [op.BITWISE_OR, OR],
  [op.BITWISE_XOR, XOR],
]);

export function createEdgeValued({
  normalization = 'first',
  without = [],
  ...shape
}: EdgeValuedOptions): EdgeValued {
  const recursion = createRecursion(shape, normalization);
  const { graph, bounds } = recursion;
  const { values } = graph;
  const uses = (shortcut: Shortcut) => !without.includes(shortcut);
  const [bounding, reducing] = [uses('bounding'), uses('domain-reducing')];

  const generic = createGenericApply(recursion);
  const sum = uses('additive') ? createSum(recursion) : generic;
  const scale = uses('scaling') ? createScaling(recursion) : generic;
  const product = uses('decomposition') ? createDecomposedProduct(recursion, sum, scale) : generic;
  const againstZero = createAgainstZero(recursion);
  const divide = createDivision(recursion, { reducing, bounding });
  const constrain = createConstrain(recursion);

  function run(step: Step, tag: number, f: Diagram, g: Diagram): Diagram {
    const node = step(tag, f.constant, f.node, g.constant, g.node);
    return { constant: recursion.constant(), node };
  }

  /** Returns the number of bits that holds every value of `f` in two's complement. */
  function bitWidth({ constant, node }: Diagram): number {
    const ends = [bounds.least(node), bounds.greatest(node)].map((end) =>
      values.exact(values.plus(constant, end)),
    );
    return 1 + Math.max(...ends.map((end) => (end < 0n ? ~end : end).toString(2).length));
  }

  function bitByBit(gate: op.Operator, f: Diagram, g: Diagram): Diagram {
    const width = Math.max(bitWidth(f), bitWidth(g));
    const [left, right] = [f, g].map((operand) => bitsOfValue(diagrams, operand, width));
    return valueOfBits(
      diagrams,
      'twos-complement',
      left.map((bit, at) => apply(gate, bit, right[at])),
    );
  }

  function apply(operator: op.Operator, f: Diagram, g: Diagram): Diagram {
    if (operator < op.PLUS) return run(generic, operator, f, g);
    switch (operator) {
      case op.PLUS:
      case op.MINUS:
        return run(sum, operator, f, g);
      case op.TIMES:
        if (f.node === ZERO) return run(scale, operator, g, f);
        return run(g.node === ZERO ? scale : product, operator, f, g);
      case op.QUOTIENT:
      case op.REMAINDER:
        return run(g.node === ZERO && g.constant !== 0 ? divide : generic, operator, f, g);
    }
    const gate = GATE_OF.get(operator);
    if (gate !== undefined) return bounding && reducing ? bitByBit(gate, f, g) : run(generic, operator, f, g);
    if (!bounding) return run(generic, operator, f, g);
    const ofDifference = run(againstZero, operator, apply(op.MINUS, f, g), ZERO_DIAGRAM);
    return operator === op.MINIMUM || operator === op.MAXIMUM
      ? apply(op.PLUS, ofDifference, g)
      : ofDifference;
  }

  // Each constant that reaches a node of the condition gives a different node of the result, so no shortcut
  // beats the generic apply.
  const mask = (condition: Diagram, f: Diagram) => run(generic, op.TIMES, condition, f);

  const diagrams = completeAlgebra(
    {
      constant: (value) => ({ constant: values.encode(value), node: ZERO }),
      variable(variable) {
        const top = graph.levelOf(variable);
        for (let branch = 0; branch < graph.branches(top); branch++) {
          recursion.setBranch(top, branch, recursion.result(graph.bitOn(variable, branch), ZERO));
        }
        return { constant: 0, node: recursion.reduce(top) };
      },
      apply,
      ite: (condition, then, otherwise) =>
        apply(op.PLUS, otherwise, mask(condition, apply(op.MINUS, then, otherwise))),
    },
    graph,
    bounds,
    recursion.cache,
  );
  return {
    ...diagrams,
    mask,
    constrain: (condition, f) => run(constrain, CONSTRAIN, condition, f),
    fromObdds: (obdds, roots) => fromObdds(recursion, obdds, roots),
  };
}
