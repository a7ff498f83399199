/** The state behind a Boolean forest of the library, and the changes that move all of its diagrams. */
import { appendVariables, siftThrough, transfer } from '../../variants/diagrams/boolean/change-order.ts';
import { createForest, type Forest } from '../../variants/diagrams/boolean/forest.ts';
import { cfbdd } from '../../variants/diagrams/boolean/kinds/cfbdd.ts';
import type { Kind } from '../../variants/diagrams/boolean/rule.ts';
import type { Edge } from '../../variants/kernel/edge.ts';
import { ForestOwner, type Root } from '../owner.ts';
import type { Variables } from '../variables.ts';

export class BooleanState {
  readonly kind: Kind;
  readonly variables: Variables;
  readonly owner: ForestOwner<Edge, BooleanState>;
  /** Within an operation that `owner` runs, it has all of `variables`. */
  forest: Forest;
  readonly #maxNodes: number;
  /** The diagrams of variables that `forest` does not have yet. */
  readonly #added = new Map<Root<Edge>, number>();
  #proxy: Forest | undefined;

  constructor(kind: Kind, variables: Variables, maxNodes: number) {
    this.kind = kind;
    this.variables = variables;
    this.#maxNodes = maxNodes;
    this.forest = createForest(kind, variables.count, { maxNodes });
    this.owner = new ForestOwner<Edge, BooleanState>(kind.name, this, {
      prepare: () => {
        if (this.#added.size > 0 || this.forest.variables < variables.count) this.#grow();
      },
      collect: (live, isForced) => {
        if (isForced || this.forest.collectionIsDue()) this.forest.collect(live());
        return undefined;
      },
    });
  }

  /**
   * Levels count from the bottom, so a new variable there moves every node. That is put off until the next
   * operation, and is then done once for all the variables added.
   */
  addVariable(name?: string): Root<Edge> {
    const variable = this.variables.add(name);
    const root = { value: this.forest.constant(false) };
    this.#added.set(root, variable);
    return root;
  }

  #grow(): void {
    if (this.forest.variables < this.variables.count) {
      this.owner.replaceAll((held) => {
        const { forest, roots } = appendVariables(this.forest, held, this.variables.count);
        this.forest = forest;
        return roots;
      });
    }
    for (const [root, variable] of this.#added) {
      if (root.home !== undefined) root.value = this.forest.cube([variable]);
      this.#added.delete(root);
    }
  }

  /** Returns an empty `cfbdd` forest on the same number of variables, with a store of its own. */
  clearProxy(): Forest {
    const { variables } = this.forest;
    this.#proxy ??= createForest(cfbdd, variables, { maxNodes: this.#maxNodes });
    this.#proxy.clear();
    if (this.#proxy.variables !== variables) this.#proxy = this.#proxy.withVariables(variables);
    return this.#proxy;
  }

  reorder(order?: readonly number[]): void {
    this.owner.run(({ forest }) => {
      this.owner.replaceAll((held) => {
        if (order !== undefined) return transfer(forest, held, forest, order);
        if (this.kind.swapsLevels !== true) return siftThrough(this.clearProxy(), forest, held);
        // The constants stay in the store. Near its end they must count, or the sifted nodes might not fit.
        const isTight = forest.size(held) + 2 * forest.variables > this.#maxNodes;
        return forest.sift(
          isTight ? [...held, forest.constant(false), forest.constant(true)] : held,
          'thorough',
        );
      });
    });
  }
}
