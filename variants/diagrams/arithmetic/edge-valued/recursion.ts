/**
 * The nodes of edge-valued diagrams, and the one recursion that all their operations share (Lai, Pedram
 * and Vrudhula, "Edge-Valued Binary-Decision Diagrams", section 2.2; for multiway nodes, Roux and
 * Siminiceanu, "Model Checking with Edge Valued Decision Diagrams").
 *
 * A function is a constant and a node, written `cf` and `f`. A step returns the node of its result, and
 * leaves the constant in a register, so that no pair is ever allocated.
 */
import { DEFAULT_MAX_NODES } from '../../../kernel/kernel.ts';
import { createArithmeticStore, type Node } from '../arithmetic-store.ts';
import { createBounds } from '../bounds.ts';
import { childIn, computeLevels, type Graph, type Shape } from '../graph.ts';
import { createValues, type Value } from '../values.ts';
import { ABSENT, createEdgeValuedCache } from './memo.ts';

/**
 * Which edge of a node has the weight 0: the first, or the lightest as in an EV+BDD (Ciardo and Miner,
 * "Research Directions in Decision Diagram Technology", section IV). An EV+BDD is binary, and the sign of
 * a node's one stored value says which edge carries it.
 */
export type Normalization = 'first' | 'lightest';

/** One recursive step of an operation on two functions. `tag` is its operator, or another cache tag. */
export type Step = (tag: number, cf: Value, f: Node, cg: Value, g: Node) => Node;

export type Recursion = ReturnType<typeof createRecursion>;

export function createRecursion(shape: Shape, normalization: Normalization) {
  const layout = computeLevels(shape);
  const { levels, radix, branches } = layout;
  if (normalization === 'lightest' && radix !== 2) throw new Error('an EV+BDD is binary');
  const cache = createEdgeValuedCache();
  const store = createArithmeticStore(
    { levels, branches, fields: 2 * radix - 1 },
    shape.maxNodes ?? DEFAULT_MAX_NODES,
    (buckets) => {
      cache.growTo(buckets / 2);
    },
  );
  const { level, field, draft, drafted } = store;
  const values = createValues();
  const { plus, minus, isLess } = values;
  const child = childIn(store);
  /** For each level, the constant on the first branch of its draft. */
  const firsts = new Int32Array(levels + 1);
  let register: Value = 0;

  function weightAfterFirst(node: Node, from: number, branch: number): Value {
    return branch === 0 || level(node) < from ? 0 : field(node, radix + branch - 1);
  }

  function weightAfterLightest(node: Node, from: number, branch: number): Value {
    const rise = weightAfterFirst(node, from, 1);
    if (isLess(rise, 0)) return branch === 0 ? minus(0, rise) : 0;
    return branch === 0 ? 0 : rise;
  }

  const weight = normalization === 'first' ? weightAfterFirst : weightAfterLightest;

  function result(constant: Value, node: Node): Node {
    register = constant;
    return node;
  }

  /** Stores the last result as a branch of the draft node. Branches must be set in order. */
  function setBranch(top: number, branch: number, node: Node): void {
    draft(top, branch, node);
    if (branch === 0) firsts[top] = register;
    else draft(top, radix + branch - 1, minus(register, firsts[top]));
  }

  function reduce(top: number): Node {
    const rise = drafted(top, radix);
    register = normalization === 'lightest' && isLess(rise, 0) ? plus(firsts[top], rise) : firsts[top];
    for (let branch = 1; branch < branches(top); branch++) {
      if (drafted(top, branch) !== drafted(top, 0) || drafted(top, radix + branch - 1) !== 0)
        return store.unique(top);
    }
    return drafted(top, 0);
  }

  /** Applies `step` to each branch of the top level, unless the result is cached. */
  function expand(step: Step, tag: number, cf: Value, f: Node, cg: Value, g: Node): Node {
    const entry = cache.find(tag, cf, f, cg, g);
    if (entry !== ABSENT) return result(cache.constantAt(entry), cache.nodeAt(entry));
    const top = Math.max(level(f), level(g));
    for (let branch = 0; branch < branches(top); branch++) {
      const left = plus(cf, weight(f, top, branch));
      const right = plus(cg, weight(g, top, branch));
      setBranch(top, branch, step(tag, left, child(f, top, branch), right, child(g, top, branch)));
    }
    const node = reduce(top);
    cache.put(tag, cf, f, cg, g, register, node);
    return node;
  }

  const graph: Graph = { ...layout, store, values, child, weight };
  return {
    graph,
    cache,
    bounds: createBounds(graph),
    result,
    /** The constant of the last result. */
    constant: (): Value => register,
    /** Adds `offset` to the last result, whose node is `node`. */
    addConstant: (offset: Value, node: Node): Node => result(plus(register, offset), node),
    setBranch,
    reduce,
    expand,
  };
}
