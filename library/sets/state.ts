/** The state behind a set forest of the library. */
import { MAX_VARIABLES } from '../../variants/diagrams/boolean/forest.ts';
import type { Context } from '../../variants/diagrams/boolean/operations/context.ts';
import { viewAsBoolean } from '../../variants/diagrams/sets/boolean-view.ts';
import { createDivision } from '../../variants/diagrams/sets/division.ts';
import { createSelection } from '../../variants/diagrams/sets/selection.ts';
import { createSetForest } from '../../variants/diagrams/sets/set-forest.ts';
import type { Edge } from '../../variants/kernel/edge.ts';
import { ForestOwner } from '../owner.ts';
import type { Variable, Variables } from '../variables.ts';

/**
 * Turns the number of an element into the label of its nodes, and back. The first element has the highest
 * label there can be, so that later ones find room below it.
 */
const flip = (number: number): number => MAX_VARIABLES + 1 - number;

export type SetState = ReturnType<typeof createSetState>;
export type SetOperations = ReturnType<typeof createOperations>;

function createOperations(maxNodes: number) {
  const forest = createSetForest({ maxNodes });
  return { ...forest, ...createDivision(forest), ...createSelection(forest) };
}

export function createSetState(elements: Variables, maxNodes: number) {
  const operations = createOperations(maxNodes);
  return {
    elements,
    owner: new ForestOwner<Edge, SetOperations>('family', operations, {
      collect(live, isForced) {
        if (isForced || operations.collectionIsDue()) operations.collect(live());
        return undefined;
      },
    }),
    toLabel: (element: Variable): number => flip(elements.resolve(element)),
    /** Returns the distinct labels of a set. */
    toLabels: (set: Iterable<Variable>): number[] => [...new Set(elements.resolveAll(set))].map(flip),
    fromLabel: (label: number): Variable => elements.present(flip(label)),
    viewAsBoolean: (): Context => viewAsBoolean(operations, flip(1), elements.count),
  };
}
