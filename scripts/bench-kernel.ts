/**
 * Micro-benchmarks of the kernel's hot operations, each on a diagram that fits in the processor's cache
 * and on one that does not. An argument picks those whose names contain it.
 */
import { setFlagsFromString } from 'node:v8';
import { Bench } from 'tinybench';
import { createForestOnKernel } from '../variants/diagrams/boolean/forest.ts';
import { cfbdd } from '../variants/diagrams/boolean/kinds/cfbdd.ts';
import type { Edge } from '../variants/kernel/edge.ts';
import { createKernel } from '../variants/kernel/kernel.ts';
import { AND } from '../variants/problems/program/operator.ts';

// A cell's worker sets the same flag.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=2500');

/** Comparing two words of this many bits, one wholly above the other, takes 3 × 2^bits nodes. */
const BITS = [11, 18];
const VARIABLES = 2 * Math.max(...BITS);
const wanted = process.argv.at(2) ?? '';

const kernel = createKernel(cfbdd.flagBits);
const forest = createForestOnKernel(kernel, cfbdd, VARIABLES);
const { unique, label, low, high, extent } = kernel.store;
const { find, put } = kernel.cache;

/** Builds the function "the two words agree in every second bit, starting at `first`". */
function halfOfEquality(bits: number, first: number): Edge {
  let half = forest.constant(true);
  for (let bit = first; bit <= bits; bit += 2)
    half = forest.and(half, forest.xor(forest.cube([bit]), forest.cube([-(bits + bit)])));
  return half;
}

function measure(bits: number) {
  let [odd, even, root] = [0, 0, 0];
  function begin(): void {
    forest.clear();
    [odd, even] = [halfOfEquality(bits, 1), halfOfEquality(bits, 2)];
  }
  function build(): void {
    begin();
    root = forest.and(odd, even);
  }
  build();
  const nodes = forest.size([root]);
  /** Visits the fields of each node, in the order in which the nodes were created. */
  const eachNode = (visit: (level: number, low: Edge, high: Edge) => unknown) => () => {
    for (let node = extent() - nodes; node < extent(); node++) {
      const edge = node << cfbdd.flagBits;
      visit(label(edge), low(edge), high(edge));
    }
  };
  const operations: [name: string, run: () => unknown, beforeEach?: () => void][] = [
    ['apply', () => forest.and(odd, even), begin],
    ['unique, finding a node', eachNode(unique)],
    ['cache put', eachNode((_, f, g) => put(AND, f, g, f))],
    ['cache find', eachNode((_, f, g) => find(AND, f, g))],
    ['mark', () => forest.size([root])],
    ['collect', forest.collect.bind(forest, [root])],
    ['count', () => forest.count([root])],
    ['exists', () => forest.exists(root, [bits, 2 * bits]), build],
  ];
  const bench = new Bench({ time: 300, iterations: 5, warmupTime: 100, warmupIterations: 2, throws: true });
  for (const [name, run, beforeEach] of operations.filter(([name]) => name.includes(wanted)))
    bench.add(name, run, { async: false, beforeAll: build, beforeEach });
  return bench.runSync().flatMap(({ name, result }) => {
    if (result.state !== 'completed') return [];
    const perNode = (milliseconds: number) => Number(((milliseconds * 1e6) / nodes).toFixed(1));
    const { p50, min, mad } = result.latency;
    return { operation: name, nodes, 'ns per node': perNode(p50), spread: perNode(mad), least: perNode(min) };
  });
}

console.table(BITS.flatMap(measure));
