/** Queries on the paths of a sparse diagram: a set, an MTMDD or an EV+MDD. */
import { add, CountTable, type ExactCount } from '../../../kernel/exact-count.ts';
import type { EdgeValues } from '../store/edge-values.ts';
import { EMPTY, type MultiwayStore, type Node, ONE, PLAIN, VALUED } from '../store/multiway-store.ts';
import type { State } from './sets.ts';

export type Paths = ReturnType<typeof createPaths>;

export function createPaths(store: MultiwayStore, values: EdgeValues) {
  const { level, width, first, end, localAt, childAt, valueAt, edgeOf } = store;
  const edgeValue = (node: Node, at: number): ExactCount =>
    width(node) === VALUED ? values.toCount(valueAt(at)) : 0;
  const terminalValue = (node: Node): number => (node === ONE ? 0 : localAt(first(node)));

  /** Returns the sum of the numbers of states in each of `roots`. */
  function count(roots: readonly Node[]): bigint {
    const counts = new CountTable(store.extent());
    const repeats = new Int32Array(store.extent());
    function visit(node: Node): ExactCount {
      if (level(node) === 0) return node === EMPTY ? 0 : 1;
      const known = counts.get(node);
      if (known !== undefined) return known;
      let total: ExactCount = 0;
      let hasLarge = false;
      for (let at = first(node), step = width(node); at < end(node); at += step) {
        const below = visit(childAt(at));
        if (typeof below === 'number') total = add(total, below);
        else {
          hasLarge = true;
          repeats[childAt(at)]++;
        }
      }
      // A count may have thousands of digits, so the edges to one child are added in one step.
      for (let at = first(node), step = width(node); hasLarge && at < end(node); at += step) {
        const child = childAt(at);
        if (repeats[child] === 0) continue;
        total = BigInt(total) + BigInt(visit(child)) * BigInt(repeats[child]);
        repeats[child] = 0;
      }
      return counts.set(node, total);
    }
    return roots.reduce((total, root) => total + BigInt(visit(root)), 0n);
  }

  /** Returns the sum over the paths of a set of the product of their local states' weights. */
  function countWeighted(root: Node, weigh: (local: number) => bigint): bigint {
    const counts = new Array<bigint | undefined>(store.extent());
    function visit(node: Node): bigint {
      if (level(node) === 0) return node === EMPTY ? 0n : 1n;
      let total = counts[node];
      if (total !== undefined) return total;
      total = 0n;
      for (let at = first(node); at < end(node); at += PLAIN)
        total += weigh(localAt(at)) * visit(childAt(at));
      return (counts[node] = total);
    }
    return visit(root);
  }

  /** Returns the greatest sum along a path. If `weigh` is given, it replaces the diagram's values. */
  function longest(root: Node, weigh?: (local: number) => number): bigint {
    const sums = new CountTable(store.extent());
    function visit(node: Node): ExactCount {
      if (level(node) === 0) return weigh === undefined ? terminalValue(node) : 0;
      const known = sums.get(node);
      if (known !== undefined) return known;
      let most: ExactCount = 0;
      for (let at = first(node), step = width(node); at < end(node); at += step) {
        const sum = add(weigh?.(localAt(at)) ?? edgeValue(node, at), visit(childAt(at)));
        if (sum > most) most = sum;
      }
      return sums.set(node, most);
    }
    return BigInt(visit(root));
  }

  /** Returns undefined if the state has no path, and 0 for a member of a set. */
  function evaluate(root: Node, state: State): bigint | undefined {
    let sum: ExactCount = 0;
    let node = root;
    while (level(node) > 0) {
      const at = edgeOf(node, state[level(node) - 1]);
      if (at < 0) return undefined;
      sum = add(sum, edgeValue(node, at));
      node = childAt(at);
    }
    return node === EMPTY ? undefined : BigInt(add(sum, terminalValue(node)));
  }

  /** Returns a state of `set` at which `root` is least, if the two have a state in common. */
  function leastIn(root: Node, set: Node): State | undefined {
    type Path = { readonly sum: ExactCount; readonly local: number; readonly rest?: Path };
    const best = new Map<number, Path | undefined>();
    function visit(node: Node, within: Node): Path | undefined {
      if (node === EMPTY || within === EMPTY) return undefined;
      if (level(node) === 0) return { sum: terminalValue(node), local: -1 };
      const key = node * store.extent() + within;
      if (best.has(key)) return best.get(key);
      let least: Path | undefined;
      for (let theirs = first(within); theirs < end(within); theirs += PLAIN) {
        const at = edgeOf(node, localAt(theirs));
        const rest = at < 0 ? undefined : visit(childAt(at), childAt(theirs));
        if (rest === undefined) continue;
        const sum = add(edgeValue(node, at), rest.sum);
        if (least === undefined || sum < least.sum) least = { sum, local: localAt(at), rest };
      }
      best.set(key, least);
      return least;
    }
    const state: number[] = [];
    for (let path = visit(root, set); path?.rest !== undefined; path = path.rest) state.push(path.local);
    return state.length === 0 ? undefined : state.reverse();
  }

  return { count, countWeighted, longest, evaluate, leastIn };
}
