import {
  createSententialForest as createForest,
  type SententialForest as Forest,
} from '../variants/diagrams/sentential/forest.ts';
import { sententialKinds } from '../variants/diagrams/sentential/kinds/index.ts';
import type { Edge } from '../variants/kernel/edge.ts';
import { AND, OR, XOR } from '../variants/problems/program/operator.ts';
import { BaseHandle, findKind, type ForestOptions, ForestOwner, requireVariables } from './holding.ts';

/** A variable, or a left and a right vtree: `[[1, 2], [3, 4]]`. */
export type Vtree = number | readonly [left: Vtree, right: Vtree];

/** A Boolean function of all the variables of its vtree. */
export interface SententialDiagram {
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
  /** Frees its nodes for reuse now. It cannot be used again. */
  release(): void;
}

export interface SententialForest {
  readonly variables: number;
  constant(value: boolean): SententialDiagram;
  variable(variable: number): SententialDiagram;
}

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

/** `kind` is `sdd`, `zsdd` or `tsdd`. */
export function createSententialForest(
  kind: string,
  vtree: Vtree,
  options?: ForestOptions,
): SententialForest {
  const variables = countVariables(vtree);
  requireVariables(variables);
  const forest = createForest(findKind(kind, sententialKinds), variables, vtree, options);
  const owner = new ForestOwner<Edge, Forest>(forest, variables, (live) =>
    forest.collectionIsDue() ? forest.collect(live()) : undefined,
  );
  return {
    variables,
    constant: (value) => new Handle(owner, () => (value ? forest.cube([]) : forest.clause([]))),
    variable: (variable) => new Handle(owner, () => forest.cube([owner.checkVariable(variable)])),
  };
}

class Handle extends BaseHandle<Edge, Forest> implements SententialDiagram {
  #apply(operator: number, other: SententialDiagram): SententialDiagram {
    return new Handle(this.owner, (forest) => forest.apply(operator, this.value, this.valueIn(other)));
  }

  not(): SententialDiagram {
    return new Handle(this.owner, (forest) => forest.not(this.value));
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
    return new Handle(this.owner, (forest) =>
      forest.condition(this.value, this.owner.checkVariable(variable), value),
    );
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
