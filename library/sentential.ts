import {
  createSententialForest as createForest,
  type SententialForest as Forest,
} from '../variants/diagrams/sentential/forest.ts';
import { sententialKinds } from '../variants/diagrams/sentential/kinds/index.ts';
import type { Edge } from '../variants/kernel/edge.ts';
import { AND, OR, XOR } from '../variants/problems/program/operator.ts';
import { findKind, type ForestOptions, type KindName, readMaxNodes } from './arguments.ts';
import { BaseHandle } from './handle.ts';
import type { Held, Scoped } from './held.ts';
import { ForestOwner } from './owner.ts';
import { Variables } from './variables.ts';

export type SententialKind = 'sdd' | 'zsdd' | 'tsdd';

/** A variable, or a left and a right vtree: `[[1, 2], [3, 4]]`. */
export type Vtree = number | readonly [left: Vtree, right: Vtree];

/** A Boolean function of all the variables of its vtree. */
export interface SententialDiagram extends Held {
  not(): SententialDiagram;
  and(other: SententialDiagram): SententialDiagram;
  or(other: SententialDiagram): SententialDiagram;
  xor(other: SententialDiagram): SententialDiagram;
  restrict(variable: number, value: boolean): SententialDiagram;
  /** Takes constant time. */
  equals(other: SententialDiagram): boolean;
  /** The number of satisfying assignments. */
  count(): bigint;
  /** The number of elements. */
  size(): number;
}

export interface SententialForest extends Scoped {
  readonly variables: number;
  constant(value: boolean): SententialDiagram;
  variable(variable: number): SententialDiagram;
}

type State = Forest & Pick<Variables, 'resolve'>;

function countVariables(vtree: Vtree): number {
  const [pending, leaves] = [[vtree], new Set<number>()];
  for (const part of pending) {
    if (typeof part === 'number') leaves.add(part);
    else pending.push(...part);
  }
  const isWhole = [...leaves].every((leaf) => Number.isInteger(leaf) && leaf >= 1 && leaf <= leaves.size);
  if (isWhole && pending.length === 2 * leaves.size - 1) return leaves.size;
  throw new RangeError('a vtree is made of pairs, and holds each of the variables 1 to N once');
}

export function createSententialForest<Kind extends string>(
  kind: KindName<Kind, SententialKind>,
  vtree: Vtree,
  options?: ForestOptions,
): SententialForest {
  const variables = countVariables(vtree);
  const { resolve } = new Variables(variables);
  const forest = createForest(findKind(kind, sententialKinds), variables, vtree, {
    maxNodes: readMaxNodes(options),
  });
  const owner = new ForestOwner<Edge, State>(
    kind,
    { ...forest, resolve },
    {
      collect(live, isForced) {
        // An operation that found the store full has left its elements on the stack.
        if (isForced) forest.algebra.store.popTo(0);
        return isForced || forest.collectionIsDue() ? forest.collect(live()) : undefined;
      },
    },
  );
  return {
    variables,
    constant: (value) =>
      new Handle(
        owner,
        owner.build(() => (value ? forest.cube([]) : forest.clause([]))),
      ),
    variable: (variable) =>
      new Handle(
        owner,
        owner.build(() => forest.cube([resolve(variable)])),
      ),
    scope: (work) => owner.scope(work),
  };
}

class Handle extends BaseHandle<Edge, State> implements SententialDiagram {
  #build(operation: (forest: State) => Edge): SententialDiagram {
    return new Handle(this.owner, this.owner.build(operation));
  }

  #apply(operator: number, other: SententialDiagram): SententialDiagram {
    return this.#build((forest) => forest.apply(operator, this.value, this.valueIn(other)));
  }

  not(): SententialDiagram {
    return this.#build((forest) => forest.not(this.value));
  }

  and(other: SententialDiagram): SententialDiagram {
    return this.#apply(AND, other);
  }

  or(other: SententialDiagram): SententialDiagram {
    return this.#apply(OR, other);
  }

  xor(other: SententialDiagram): SententialDiagram {
    return this.#apply(XOR, other);
  }

  restrict(variable: number, value: boolean): SententialDiagram {
    return this.#build((forest) => forest.condition(this.value, forest.resolve(variable), value));
  }

  equals(other: SententialDiagram): boolean {
    return this.value === this.valueIn(other);
  }

  count(): bigint {
    return this.owner.run((forest) => forest.count([this.value])[0]);
  }

  size(): number {
    return this.owner.run((forest) => forest.size([this.value]));
  }
}
