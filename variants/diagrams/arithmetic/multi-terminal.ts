/**
 * Multi-terminal diagrams, MTBDDs and MTMDDs (as in Ciardo and Miner, "Research Directions in Decision
 * Diagram Technology", section IV): a terminal for each value, and Bryant's apply. A node whose children
 * are all equal is left out.
 */
import { NO_EDGE } from '../../kernel/edge.ts';
import { DEFAULT_MAX_NODES } from '../../kernel/kernel.ts';
import { createOperationCache } from '../../kernel/operation-cache.ts';
import { createArithmeticStore, type Node, ZERO } from './arithmetic-store.ts';
import { createBounds } from './bounds.ts';
import { completeAlgebra, type Diagrams } from './diagrams.ts';
import { childIn, computeLevels, type Diagram, type Graph, type Shape, terminalValue } from './graph.ts';
import { NO_TERMINAL_CASE, type Operator, OPERATORS, OTHER_OPERAND, terminalCase } from './operator.ts';
import { createValues, type Value } from './values.ts';

const ITE = OPERATORS + 1;

export function createMultiTerminal(shape: Shape): Diagrams {
  const layout = computeLevels(shape);
  const { levels, radix, branches } = layout;
  const cache = createOperationCache();
  const store = createArithmeticStore(
    { levels, branches, fields: radix },
    shape.maxNodes ?? DEFAULT_MAX_NODES,
    (buckets) => {
      cache.growTo(buckets / 2);
    },
  );
  const { level, draft, drafted } = store;
  const values = createValues();
  const child = childIn(store);
  const graph: Graph = { ...layout, store, values, child, weight: () => 0 };

  function terminal(value: Value): Node {
    if (value === 0) return ZERO;
    draft(0, 0, value);
    return store.unique(0);
  }

  function reduce(top: number): Node {
    for (let branch = 1; branch < branches(top); branch++) {
      if (drafted(top, branch) !== drafted(top, 0)) return store.unique(top);
    }
    return drafted(top, 0);
  }

  function apply(operator: Operator, f: Node, g: Node): Node {
    const top = Math.max(level(f), level(g));
    if (top === 0)
      return terminal(values.operate(operator, terminalValue(store, f), terminalValue(store, g)));
    if (level(f) === 0 || level(g) === 0) {
      const isLeft = level(f) === 0;
      const result = terminalCase(operator, terminalValue(store, isLeft ? f : g), isLeft);
      if (result === OTHER_OPERAND) return isLeft ? g : f;
      if (result !== NO_TERMINAL_CASE) return terminal(result);
    }
    const known = cache.find(operator + 1, f, g);
    if (known !== NO_EDGE) return known;
    for (let branch = 0; branch < branches(top); branch++) {
      draft(top, branch, apply(operator, child(f, top, branch), child(g, top, branch)));
    }
    return cache.put(operator + 1, f, g, reduce(top));
  }

  function ite(f: Node, g: Node, h: Node): Node {
    if (level(f) === 0 || g === h) return f === ZERO ? h : g;
    const known = cache.findWide(ITE, f, g, h);
    if (known !== NO_EDGE) return known;
    const top = Math.max(level(f), level(g), level(h));
    for (let branch = 0; branch < branches(top); branch++) {
      draft(top, branch, ite(child(f, top, branch), child(g, top, branch), child(h, top, branch)));
    }
    return cache.putWide(ITE, f, g, h, reduce(top));
  }

  const diagram = (node: Node): Diagram => ({ constant: 0, node });
  return completeAlgebra(
    {
      constant: (value) => diagram(terminal(values.encode(value))),
      variable(variable) {
        const top = layout.levelOf(variable);
        for (let branch = 0; branch < branches(top); branch++)
          draft(top, branch, terminal(layout.bitOn(variable, branch)));
        return diagram(reduce(top));
      },
      apply: (operator, f, g) => diagram(apply(operator, f.node, g.node)),
      ite: (f, g, h) => diagram(ite(f.node, g.node, h.node)),
    },
    graph,
    createBounds(graph),
    cache,
  );
}
