import { EMPTY_SET } from '../../variants/diagrams/sets/context.ts';
import { type ForestOptions, readMaxNodes } from '../arguments.ts';
import { Variables } from '../variables.ts';
import { FamilyHandle } from './family.ts';
import { createSetState } from './state.ts';
import type { SetForest } from './types.ts';

/** `declared` are the names of the elements, or their number. The first is at the top of the order. */
export function createSetForest(declared: number | readonly string[], options?: ForestOptions): SetForest {
  const elements = new Variables(declared, 'element');
  const state = createSetState(elements, readMaxNodes(options));
  const { owner, toLabels } = state;
  return {
    get elements() {
      return elements.count;
    },
    family(sets) {
      const labelled = [...sets].map(toLabels);
      return new FamilyHandle(
        state,
        owner.build(({ family }) => family(labelled)),
      );
    },
    powerSet(members = elements.list()) {
      const labels = toLabels(members).sort((a, b) => a - b);
      return new FamilyHandle(
        state,
        owner.build(({ node }) => labels.reduce((rest, label) => node(label, rest, rest), EMPTY_SET)),
      );
    },
    addElement: (name) => elements.present(elements.add(name)),
    names: () => elements.list(),
    scope: (work) => owner.scope(work),
  };
}
