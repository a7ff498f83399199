import type { Diagrams } from '../variants/diagrams/arithmetic/diagrams.ts';
import { createEdgeValued } from '../variants/diagrams/arithmetic/edge-valued/algebra.ts';
import type { Diagram, Shape } from '../variants/diagrams/arithmetic/graph.ts';
import { createMultiTerminal } from '../variants/diagrams/arithmetic/multi-terminal.ts';
import { EQUAL, operatorNamed } from '../variants/diagrams/arithmetic/operator.ts';
import type { OperatorName } from '../variants/problems/integer-function.ts';
import { findKind, type ForestOptions, type KindName, readMaxNodes } from './arguments.ts';
import { BaseHandle } from './handle.ts';
import type { Held, Scoped } from './held.ts';
import { ForestOwner } from './owner.ts';
import { Variables } from './variables.ts';

export type IntegerKind = 'evbdd' | 'evplus-bdd' | 'mtbdd';

/** An integer function of all the bits of its forest, exact at any width. */
export interface IntegerDiagram extends Held {
  /**
   * A comparison gives 0 or 1. A remainder is never negative. Division by 0 gives the quotient 0, and the
   * dividend as the remainder.
   */
  apply(
    operator: '+' | '-' | '*' | '/' | '%' | 'min' | 'max' | '<' | '<=' | '=' | '!=',
    other: IntegerDiagram | bigint,
  ): IntegerDiagram;
  equals(other: IntegerDiagram): boolean;
  /** The least value, the greatest value and the sum of the values, over all assignments. */
  summary(): { min: bigint; max: bigint; sum: bigint };
  /** The number of nonterminal nodes. */
  size(): number;
}

export interface IntegerForest extends Scoped {
  readonly variables: number;
  constant(value: bigint): IntegerDiagram;
  /** The unsigned number whose bits are these variables, the most significant first. */
  word(variables: readonly number[]): IntegerDiagram;
}

const KINDS: readonly { name: IntegerKind; create: (shape: Shape) => Diagrams }[] = [
  { name: 'evbdd', create: createEdgeValued },
  { name: 'evplus-bdd', create: (shape) => createEdgeValued({ ...shape, normalization: 'lightest' }) },
  { name: 'mtbdd', create: createMultiTerminal },
];
const OPERATORS = ['+', '-', '*', '/', '%', 'min', 'max', '<', '<=', '=', '!='];

export function createIntegerForest<Kind extends string>(
  kind: KindName<Kind, IntegerKind>,
  variables: number,
  options?: ForestOptions,
): IntegerForest {
  const declared = new Variables(variables);
  const forest = findKind(kind, KINDS).create({ variables: declared.count, maxNodes: readMaxNodes(options) });
  const owner = new ForestOwner<Diagram, Diagrams>(kind, forest, {
    // A full store is always due for a collection.
    collect(live) {
      forest.collectGarbage(live);
      return undefined;
    },
  });
  const { apply, constant, variable } = forest;
  const appendBit = (word: Diagram, bit: number) =>
    apply(operatorNamed['+'], apply(operatorNamed['*'], word, constant(2n)), variable(declared.resolve(bit)));
  return {
    variables: declared.count,
    constant: (value) =>
      new Handle(
        owner,
        owner.build(() => constant(value)),
      ),
    word: (bits) =>
      new Handle(
        owner,
        owner.build(() => bits.reduce(appendBit, constant(0n))),
      ),
    scope: (work) => owner.scope(work),
  };
}

class Handle extends BaseHandle<Diagram, Diagrams> implements IntegerDiagram {
  apply(operator: OperatorName, other: IntegerDiagram | bigint): IntegerDiagram {
    if (!OPERATORS.includes(operator))
      throw new RangeError(`unknown operator "${operator}"; there are: ${OPERATORS.join(' ')}`);
    const root = this.owner.build(({ apply, constant }) =>
      apply(
        operatorNamed[operator],
        this.value,
        typeof other === 'bigint' ? constant(other) : this.valueIn(other),
      ),
    );
    return new Handle(this.owner, root);
  }

  equals(other: IntegerDiagram): boolean {
    return this.owner.run(
      ({ apply, constantOf }) => constantOf(apply(EQUAL, this.value, this.valueIn(other))) === 1n,
    );
  }

  summary(): { min: bigint; max: bigint; sum: bigint } {
    return this.owner.run((forest) => forest.summary(this.value));
  }

  size(): number {
    return this.owner.run((forest) => forest.size([this.value]));
  }
}
