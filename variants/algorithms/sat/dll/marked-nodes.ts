/**
 * Unit propagation on clauses that share their nodes (Aloul, Mneimneh and Sakallah, "ZBDD-Based
 * Backtrack Search SAT Solver", section 4). A clause is a path, and marked nodes play the part of watched
 * literals: every path has two marked nodes that are not false, or one that is true.
 *
 * When a marked node becomes false, the paths after it are searched for other nodes to mark. Only if
 * one of them could be part of a unit or false clause are the paths before it searched too. The node
 * loses its mark if every path on one side gained one, so a clause may come to have more than two.
 */
import { FALSE, TRUE } from '../model.ts';
import { type ClauseStore, invertLists, type Lists, packLists, type Trail } from './clause-store.ts';

/** The nodes of a trie or a ZBDD, numbered from 0, and how they follow each other in clauses. */
export interface Paths {
  readonly literals: readonly number[];
  /** The paper's NextLit. Its PrevLit is the inverse. */
  readonly next: readonly (readonly number[])[];
  /** The nodes at which a clause begins, and those at which one ends. */
  readonly first: readonly number[];
  readonly last: readonly number[];
}

/** The results of a search, for the worst of its paths, from worst to best. */
const ALL_FALSE = 0;
const ONE_UNASSIGNED = 1;
/** A marked true node, or two marked unassigned ones. */
const SAFE = 2;
const NEWLY_MARKED = 3;

const UNMARKED = 0;

/** One of the two directions of search. */
class Side {
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
  readonly isEnd: Uint8Array;
  /**
   * The literals that are the only unassigned one on a path of the latest search: the paper's
   * PossibleUnitVar.
   */
  readonly units: Int32Array;
  unitCount = 0;

  constructor({ starts, items }: Lists, ends: readonly number[], maxUnits: number) {
    this.starts = starts;
    this.neighbours = items;
    this.isEnd = new Uint8Array(starts.length);
    for (const node of ends) this.isEnd[node] = 1;
    this.units = new Int32Array(maxUnits);
  }
}

export class MarkedNodes implements ClauseStore {
  readonly nodes: number;
  readonly #literals: Int32Array;
  readonly #after: Side;
  readonly #before: Side;
  /** The paper's PosNode and NegNode. A literal has room for all its nodes, and uses it up to `#ends`. */
  readonly #marked: Lists;
  readonly #ends: Int32Array;
  /**
   * For each node, the visit in which it was marked. Visits are counted in doubles, which do not overflow.
   */
  readonly #marks: Float64Array;
  #visit = 1;

  /** A search visits no path twice, so it finds no more units than there are `clauses`. */
  constructor({ literals, next, first, last }: Paths, nodes: number, variables: number, clauses: number) {
    const forward = packLists(next);
    this.nodes = nodes;
    this.#literals = Int32Array.from(literals);
    this.#after = new Side(forward, last, clauses);
    this.#before = new Side(invertLists(forward, literals.length), first, clauses);
    this.#marked = invertLists(packLists(literals.map((literal) => [literal])), 2 * variables + 2);
    this.#ends = this.#marked.starts.slice();
    this.#marks = new Float64Array(literals.length);
    for (const node of new Set([...first, ...last])) this.#mark(node);
  }

  propagate(literal: number, trail: Trail): boolean {
    const { values } = trail;
    const marked = this.#marked.items;
    const ends = this.#ends;
    const after = this.#after;
    const before = this.#before;
    for (let next = this.#marked.starts[literal]; next < ends[literal];) {
      const node = marked[next];
      this.#visit++;
      after.unitCount = before.unitCount = 0;
      const ahead = after.isEnd[node] === 1 ? ALL_FALSE : this.#search(after, node, false, values);
      let behind = SAFE;
      if (ahead < SAFE)
        behind = before.isEnd[node] === 1 ? ALL_FALSE : this.#search(before, node, false, values);
      if (ahead === NEWLY_MARKED || behind === NEWLY_MARKED) {
        this.#marks[node] = UNMARKED;
        marked[next] = marked[--ends[literal]];
        continue;
      }
      next++;
      if (ahead === ALL_FALSE && behind === ALL_FALSE) return false;
      if (ahead + behind !== ONE_UNASSIGNED) continue;
      const { units, unitCount } = ahead === ONE_UNASSIGNED ? after : before;
      for (let at = 0; at < unitCount; at++) if (!trail.imply(units[at])) return false;
    }
    return true;
  }

  /**
   * Searches the paths beyond `from`, at which none may end. `hasPassedOne` says whether a marked
   * unassigned node has been passed.
   */
  #search(side: Side, from: number, hasPassedOne: boolean, values: Int8Array): number {
    const { starts, neighbours, isEnd } = side;
    const literals = this.#literals;
    const marks = this.#marks;
    let worst = NEWLY_MARKED;
    for (let at = starts[from], end = starts[from + 1]; at < end; at++) {
      const node = neighbours[at];
      const value = values[literals[node]];
      let found = NEWLY_MARKED;
      if (value === FALSE) {
        found = isEnd[node] === 1 ? ALL_FALSE : this.#search(side, node, hasPassedOne, values);
        if (found === ALL_FALSE) return ALL_FALSE;
      } else if (marks[node] === UNMARKED) this.#mark(node);
      else if (marks[node] === this.#visit) continue;
      else if (value === TRUE || hasPassedOne) found = SAFE;
      else {
        found = isEnd[node] === 1 ? ALL_FALSE : this.#search(side, node, true, values);
        if (found === ALL_FALSE) {
          side.units[side.unitCount++] = literals[node];
          found = ONE_UNASSIGNED;
        }
      }
      if (found < worst) worst = found;
    }
    return worst;
  }

  #mark(node: number): void {
    this.#marks[node] = this.#visit;
    this.#marked.items[this.#ends[this.#literals[node]]++] = node;
  }
}
