/** The interface between the DLL search and a clause store. Literals are codes throughout. */
import { FALSE, TRUE, UNASSIGNED } from '../model.ts';

/** The assignment, which the search and its store share. */
export class Trail {
  /** The value of each literal. */
  readonly values: Int8Array;
  /** The true literals, oldest first. */
  readonly literals: Int32Array;
  size = 0;

  constructor(variables: number) {
    this.values = new Int8Array(2 * variables + 2);
    this.literals = new Int32Array(variables);
  }

  /** Makes `literal` true, unless it is false. Returns whether it now holds. */
  imply(literal: number): boolean {
    if (this.values[literal] !== UNASSIGNED) return this.values[literal] === TRUE;
    this.values[literal] = TRUE;
    this.values[literal ^ 1] = FALSE;
    this.literals[this.size++] = literal;
    return true;
  }

  shrinkTo(size: number): void {
    while (this.size > size) {
      const literal = this.literals[--this.size];
      this.values[literal] = this.values[literal ^ 1] = UNASSIGNED;
    }
  }
}

export interface ClauseStore {
  /** The size of the representation: literals in lists, nodes in a trie or a ZBDD. */
  readonly nodes: number;
  /**
   * Called when `literal` has become false. It implies the resulting unit literals, and returns false on a
   * conflict. Stores are not told of backtracking, since none has anything to undo.
   */
  propagate(literal: number, trail: Trail): boolean;
}

/** Lists of integers laid end to end: list i runs from `starts[i]` to before `starts[i + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export function packLists(lists: readonly (readonly number[])[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, at) => (starts[at + 1] = starts[at] + list.length));
  const items = new Int32Array(starts[lists.length]);
  lists.forEach((list, at) => {
    items.set(list, starts[at]);
  });
  return { starts, items };
}

/** For each item below `bound`, returns the lists that hold it. */
export function invertLists({ starts, items }: Lists, bound: number): Lists {
  const ends = new Int32Array(bound + 1);
  for (const item of items) ends[item]++;
  for (let item = 1; item <= bound; item++) ends[item] += ends[item - 1];
  const holders = new Int32Array(items.length);
  for (let list = starts.length - 2; list >= 0; list--)
    for (let at = starts[list]; at < starts[list + 1]; at++) holders[--ends[items[at]]] = list;
  return { starts: ends, items: holders };
}
