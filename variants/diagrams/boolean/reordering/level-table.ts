/**
 * A copy of some diagrams whose levels can be swapped. That needs the nodes listed by variable and a reference
 * count on each, which would only slow the kernel. So the live nodes are copied here to be reordered, and then
 * copied back.
 *
 * A variable is identified by the level that it had before the reordering.
 */
import { type Edge, TERMINALS } from '../../../kernel/edge.ts';
import type { NodeStore } from '../../../kernel/node-store.ts';
import type { Rule } from '../rule.ts';
import { Interactions } from './interactions.ts';
import { FIRST_NODE, HIGH, LOW, Nodes, REFERENCES, VARIABLE, WORDS } from './nodes.ts';
import { Swapper } from './swap.ts';

/** The edges of a kind that can swap have no flag, or the complement flag alone. */
export interface Layout extends Pick<Rule, 'skipping'> {
  readonly flagBits: number;
  readonly levels: number;
}

export class LevelTable {
  readonly levels: number;
  readonly #flagBits: number;
  readonly #nodes: Nodes;
  readonly #swapper: Swapper;
  readonly #interactions: Interactions | undefined;
  readonly #roots: number[];
  readonly #variables: Int32Array;
  readonly #levelsOf: Int32Array;
  readonly #savedVariables: Int32Array;
  readonly #savedLevels: Int32Array;

  constructor({ flagBits, skipping, levels }: Layout, source: NodeStore, roots: readonly Edge[]) {
    const nodes = new Nodes(levels);
    this.levels = levels;
    this.#flagBits = flagBits;
    this.#nodes = nodes;
    this.#swapper = new Swapper(nodes, skipping);
    this.#variables = Int32Array.from({ length: levels + 1 }, (_, level) => level);
    this.#levelsOf = this.#variables.slice();
    this.#savedVariables = this.#variables.slice();
    this.#savedLevels = this.#variables.slice();
    const copies = new Int32Array(source.extent());
    this.#roots = roots.map((root) => this.#copyIn(root, source, copies));
    // A diagram shows which variables a function depends on only if skipped variables are free.
    this.#interactions = skipping === 'free' ? new Interactions(nodes, this.#roots) : undefined;
    for (const root of this.#roots) nodes.words[(root & ~1) + REFERENCES]++;
  }

  #copyIn(edge: Edge, source: NodeStore, copies: Int32Array): number {
    const index = edge >>> this.#flagBits;
    if (index < TERMINALS) return index * WORDS + (edge & this.#flagBits);
    if (copies[index] === 0) {
      const low = this.#copyIn(source.low(edge), source, copies);
      copies[index] = this.#nodes.add(
        source.label(edge),
        low,
        this.#copyIn(source.high(edge), source, copies),
      );
    }
    return copies[index] | (edge & this.#flagBits);
  }

  get size(): number {
    return this.#nodes.size;
  }

  /** The nodes that swaps have visited so far. */
  get work(): number {
    return this.#swapper.visited;
  }

  countOf(variable: number): number {
    return this.#nodes.counts[variable];
  }

  variableAt(level: number): number {
    return this.#variables[level];
  }

  levelOf(variable: number): number {
    return this.#levelsOf[variable];
  }

  interact(a: number, b: number): boolean {
    return this.#interactions?.holdsFor(a, b) ?? true;
  }

  /** Exchanges the variables at `level` and just below it. */
  swap(level: number): void {
    const upper = this.#variables[level];
    const lower = this.#variables[level - 1];
    if (this.interact(upper, lower)) this.#swapper.swap(upper, lower);
    this.#variables[level] = lower;
    this.#variables[level - 1] = upper;
    this.#levelsOf[lower] = level;
    this.#levelsOf[upper] = level - 1;
  }

  /** Remembers the present state. Copying it back is much quicker than undoing a long move swap by swap. */
  checkpoint(): void {
    this.#nodes.checkpoint();
    this.#savedVariables.set(this.#variables);
    this.#savedLevels.set(this.#levelsOf);
  }

  restore(): void {
    this.#nodes.restore();
    this.#variables.set(this.#savedVariables);
    this.#levelsOf.set(this.#savedLevels);
  }

  /** Tests whether exchanging the variables at `level` and below it, or their negations, changes no root. */
  areSymmetric(level: number): boolean {
    const [upper, lower] = [this.#variables[level], this.#variables[level - 1]];
    const { words, lists, counts } = this.#nodes;
    if (counts[upper] === 0 || counts[lower] === 0 || !this.interact(upper, lower)) return false;
    const swapper = this.#swapper;
    let [plain, negated] = [true, true];
    let edgesToLower = 0;
    for (let at = 0; at < counts[upper]; at++) {
      const [low, high] = [words[lists[upper][at] + LOW], words[lists[upper][at] + HIGH]];
      plain &&= swapper.cofactor(low, lower, HIGH) === swapper.cofactor(high, lower, LOW);
      negated &&= swapper.cofactor(low, lower, LOW) === swapper.cofactor(high, lower, HIGH);
      if (!plain && !negated) return false;
      edgesToLower +=
        Number(words[low + VARIABLE] === lower) + Number(words[(high & ~1) + VARIABLE] === lower);
    }
    // An edge that reaches the lower variable while skipping the upper one breaks the symmetry.
    for (let at = 0; at < counts[lower]; at++) edgesToLower -= words[lists[lower][at] + REFERENCES];
    return edgesToLower === 0;
  }

  /** For each level from the top, the level that its variable had before the reordering. */
  formerLevels(): number[] {
    return [...this.#variables.subarray(1)].reverse();
  }

  /** Copies the nodes into `store`, and returns the roots as its edges. */
  copyTo(store: NodeStore): Edge[] {
    const copies = new Int32Array(this.#nodes.end / WORDS);
    return this.#roots.map((root) => this.#copyOut(root, store, copies));
  }

  #copyOut(edge: number, store: NodeStore, copies: Int32Array): Edge {
    const [node, index] = [edge & ~1, edge >> 2];
    if (node < FIRST_NODE) return (index << this.#flagBits) | (edge & 1);
    if (copies[index] === 0) {
      const { words } = this.#nodes;
      const low = this.#copyOut(words[node + LOW], store, copies);
      const high = this.#copyOut(words[node + HIGH], store, copies);
      copies[index] = store.unique(this.#levelsOf[words[node + VARIABLE]], low, high);
    }
    return copies[index] | (edge & 1);
  }
}
