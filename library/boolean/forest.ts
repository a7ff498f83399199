import { kinds } from '../../variants/diagrams/boolean/kinds/index.ts';
import type { Edge } from '../../variants/kernel/edge.ts';
import { findKind, type ForestOptions, type KindName, readMaxNodes } from '../arguments.ts';
import { BaseHandle } from '../handle.ts';
import type { Root } from '../owner.ts';
import { type Variable, Variables } from '../variables.ts';
import { BooleanHandle, drawDiagrams } from './diagram.ts';
import { loadDiagrams, saveDiagrams } from './saving.ts';
import { BooleanState } from './state.ts';
import type { BooleanForest, BooleanKind, Diagram, Diagrams } from './types.ts';

/**
 * `kind` is the name of a variant, such as `cfbdd` or `zbdd`. `variables` are their names or their number; the
 * first is at the top of the order.
 */
export function createBooleanForest<Kind extends string>(
  kind: KindName<Kind, BooleanKind>,
  variables: number | readonly string[],
  options?: ForestOptions,
): BooleanForest {
  return presentForest(
    new BooleanState(findKind(kind, kinds), new Variables(variables), readMaxNodes(options)),
  );
}

export function presentForest(state: BooleanState): BooleanForest {
  const { owner, variables } = state;
  const wrap = (root: Root<Edge>): Diagram => new BooleanHandle(state, root);

  function unwrapAll(diagrams: Diagrams): Edge[] {
    if (diagrams instanceof BaseHandle || diagrams instanceof Map || diagrams instanceof Set)
      throw new TypeError('expected an array of diagrams, or an object that has them as its values');
    return Object.values(diagrams).map((diagram) => BaseHandle.unwrap(diagram, owner));
  }

  const rootNames = (diagrams: Diagrams) => (Array.isArray(diagrams) ? undefined : Object.keys(diagrams));

  function readOrder(order: Iterable<Variable>): number[] {
    const numbers = variables.resolveAll(order);
    if (numbers.length === variables.count && new Set(numbers).size === variables.count) return numbers;
    throw new RangeError(`an order has each of the ${variables.count} variables once`);
  }

  return {
    get variables() {
      return variables.count;
    },
    constant: (value) => wrap(owner.build(({ forest }) => forest.constant(value))),
    variable: (variable) => wrap(owner.build(({ forest }) => forest.cube([variables.resolve(variable)]))),
    addVariable: (name) => wrap(state.addVariable(name)),
    names: () => variables.list(),
    byName(assignment) {
      if (assignment.length !== variables.count)
        throw new RangeError(`expected ${variables.count} values, not ${assignment.length}`);
      return Object.fromEntries(assignment.map((value, at) => [variables.present(at + 1), value]));
    },
    order: () => owner.run(({ forest }) => forest.order()).map(variables.present),
    reorder(order) {
      state.reorder(order === undefined ? undefined : readOrder(order));
    },
    scope: (work) => owner.scope(work),
    size: (diagrams) => owner.run(({ forest }) => forest.size(unwrapAll(diagrams))),
    toDot: (diagrams) =>
      owner.run(() => {
        const names = rootNames(diagrams);
        return drawDiagrams(
          state,
          new Map(unwrapAll(diagrams).map((f, at) => [names?.[at] ?? `f${at + 1}`, f])),
        );
      }),
    save: (diagrams) => owner.run(() => saveDiagrams(state, unwrapAll(diagrams), rootNames(diagrams))),
    load: (text) => loadDiagrams(state, text).map((value) => wrap({ value })),
  };
}
