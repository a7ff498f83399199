/**
 * A vtree: a full binary tree with a variable at each leaf (Pipatsrisawat and Darwiche, "New
 * Compilation Languages Based on Structured Decomposability").
 *
 * A leaf has the number of its variable, and the inner nodes follow. A subtree's leaves are a range of
 * positions, so containment is two comparisons.
 */
import { EMPTY, type Shape } from './shape.ts';

export type VtreeNode = number;

export class Vtree {
  readonly variables: number;
  readonly #left: Int32Array;
  readonly #right: Int32Array;
  readonly #parent: Int32Array;
  readonly #first: Int32Array;
  readonly #last: Int32Array;
  readonly #revisions: Int32Array;
  #revision = 0;
  #root = EMPTY;

  constructor(variables: number) {
    const column = () => new Int32Array(2 * variables + 1);
    this.variables = variables;
    this.#left = column();
    this.#right = column();
    this.#parent = column();
    this.#first = column();
    this.#last = column();
    this.#revisions = column();
  }

  /** `shape` must hold each variable once. */
  reset(shape: Shape): void {
    let next = this.variables;
    const build = (part: Shape): VtreeNode => {
      if (typeof part === 'number') return part;
      const node = ++next;
      this.#link(node, build(part[0]), build(part[1]));
      return node;
    };
    this.#root = build(shape);
    this.#parent[this.#root] = EMPTY;
    if (this.#root !== EMPTY) this.#place(this.#root, 1);
    this.#revisions.fill((this.#revision = 0));
  }

  get root(): VtreeNode {
    return this.#root;
  }

  isLeaf(node: VtreeNode): boolean {
    return node <= this.variables;
  }

  left(node: VtreeNode): VtreeNode {
    return this.#left[node];
  }

  right(node: VtreeNode): VtreeNode {
    return this.#right[node];
  }

  parent(node: VtreeNode): VtreeNode {
    return this.#parent[node];
  }

  /** Returns the position of the node's first leaf, from the left. */
  position(node: VtreeNode): number {
    return this.#first[node];
  }

  /** Returns the number of variables under the node. */
  width(node: VtreeNode): number {
    return node === EMPTY ? 0 : this.#last[node] - this.#first[node] + 1;
  }

  /** A node contains itself. No other node contains EMPTY. */
  contains(outer: VtreeNode, inner: VtreeNode): boolean {
    return this.#first[outer] <= this.#first[inner] && this.#last[inner] <= this.#last[outer];
  }

  /** Returns the lowest node that contains both. If one is EMPTY, it returns the other. */
  commonAncestor(one: VtreeNode, other: VtreeNode): VtreeNode {
    if (one === EMPTY || other === EMPTY) return one + other;
    // The two nodes climb alternately, so the time depends on the one that is nearer to the ancestor.
    while (!this.contains(one, other)) {
      const above = this.#parent[one];
      one = other;
      other = above;
    }
    return one;
  }

  /** The revision changes whenever the subtree does, so it can be part of a cache key. */
  revision(node: VtreeNode): number {
    return this.#revisions[node];
  }

  /** Children come before their parents. */
  innerNodes(node = this.#root, found: VtreeNode[] = []): VtreeNode[] {
    if (this.isLeaf(node)) return found;
    this.innerNodes(this.#left[node], found);
    this.innerNodes(this.#right[node], found).push(node);
    return found;
  }

  shape(node = this.#root): Shape {
    return this.isLeaf(node) ? node : [this.shape(this.#left[node]), this.shape(this.#right[node])];
  }

  /** Returns a function that restores the tree as it is now, with the same number for each node. */
  bookmark(): () => void {
    const columns = [this.#left, this.#right, this.#parent, this.#first, this.#last];
    const copies = columns.map((column) => column.slice());
    return () => {
      columns.forEach((column, at) => {
        column.set(copies[at]);
      });
      this.#revisions.fill(++this.#revision);
    };
  }

  /** (a (b c)) becomes ((a b) c). As in every change, `node` stays on top. */
  rotateLeft(node: VtreeNode): void {
    const child = this.#right[node];
    const c = this.#right[child];
    this.#link(child, this.#left[node], this.#left[child]);
    this.#link(node, child, c);
    this.#rotated(child);
  }

  /** ((a b) c) becomes (a (b c)). */
  rotateRight(node: VtreeNode): void {
    const child = this.#left[node];
    const a = this.#left[child];
    this.#link(child, this.#right[child], this.#right[node]);
    this.#link(node, a, child);
    this.#rotated(child);
  }

  swap(node: VtreeNode): void {
    this.#link(node, this.#right[node], this.#left[node]);
    this.#place(node, this.#first[node]);
    this.#revise(node);
  }

  #link(node: VtreeNode, left: VtreeNode, right: VtreeNode): void {
    this.#left[node] = left;
    this.#right[node] = right;
    this.#parent[left] = this.#parent[right] = node;
  }

  /** Returns the next free position. */
  #place(node: VtreeNode, first: number): number {
    const next = this.isLeaf(node)
      ? first + 1
      : this.#place(this.#right[node], this.#place(this.#left[node], first));
    this.#first[node] = first;
    this.#last[node] = next - 1;
    return next;
  }

  #rotated(child: VtreeNode): void {
    this.#first[child] = this.#first[this.#left[child]];
    this.#last[child] = this.#last[this.#right[child]];
    this.#revise(child);
  }

  #revise(node: VtreeNode): void {
    this.#revision++;
    for (; node !== EMPTY; node = this.#parent[node]) this.#revisions[node] = this.#revision;
  }
}
