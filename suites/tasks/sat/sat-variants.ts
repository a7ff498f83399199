/** Our own variants of `sat`: each algorithm, with the stores that it needs and the metrics that it gives. */
import { cassatt, type Observer } from '../../../variants/algorithms/sat/cassatt.ts';
import { solveOnce } from '../../../variants/algorithms/sat/cdcl/solve-once.ts';
import { computeCuts, findNarrowOrder, solveInOrder } from '../../../variants/algorithms/sat/cutwidth.ts';
import { ClassicLists } from '../../../variants/algorithms/sat/dll/classic.ts';
import type { ClauseStore } from '../../../variants/algorithms/sat/dll/clause-store.ts';
import { search } from '../../../variants/algorithms/sat/dll/search.ts';
import { trieStore } from '../../../variants/algorithms/sat/dll/trie.ts';
import { WatchedLists } from '../../../variants/algorithms/sat/dll/watched.ts';
import { zbddStore } from '../../../variants/algorithms/sat/dll/zbdd.ts';
import { createClauseForest } from '../../../variants/diagrams/sets/clause-forest.ts';
import { createSetForest } from '../../../variants/diagrams/sets/set-forest.ts';
import type { Kernel, KernelOptions } from '../../../variants/kernel/kernel.ts';
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { choice, contest } from '../../core/options.ts';
import { type SatVariant, solvedWith } from './sat-answer.ts';
import { symbolicVariants } from './sat-symbolic.ts';

function dll(
  name: string,
  stored: string,
  createBuilder: (cnf: Cnf, options: KernelOptions) => () => { store: ClauseStore; forest?: Kernel },
): SatVariant {
  return {
    name,
    summary: `DLL search with the clauses in ${stored}`,
    prepare(cnf, _options, { maxNodes }) {
      const build = createBuilder(cnf, { maxNodes });
      return (probe) => {
        probe.phase('build');
        const { store, forest } = build();
        probe.phase('search');
        const { model, ...counters } = search(cnf, store);
        return solvedWith(model, () => ({
          ...counters,
          storeNodes: store.nodes,
          ...(forest && { peakBytes: forest.counters().peakBytes }),
        }));
      };
    },
  };
}

const dllVariants = [
  dll('dll-classic', 'lists, with a pointer to every literal', (cnf) => () => ({
    store: new ClassicLists(cnf),
  })),
  dll('dll-watched', 'lists, with two watched literals each', (cnf) => () => ({
    store: new WatchedLists(cnf),
  })),
  dll('dll-trie', 'a trie with marked edges', (cnf) => () => ({ store: trieStore(cnf) })),
  dll('dll-zbdd', 'a ZBDD with marked nodes', (cnf, options) => {
    const forest = createClauseForest(cnf.variables, options);
    return () => {
      forest.clear();
      return { store: zbddStore(cnf, forest), forest };
    };
  }),
];

const order = contest('order', 'the order in which cassatt assigns the variables', ['cutwidth', 'input']);
const trace = choice('trace', 'whether cassatt counts its front after each variable, which takes time', [
  'off',
  'on',
]);

const compressedBfs: SatVariant = {
  name: 'cassatt',
  summary: 'compressed breadth-first search, with the sets of open clauses in a ZBDD',
  options: [order, trace],
  prepare(cnf, options, { maxNodes }) {
    const forest = createSetForest({ maxNodes });
    const isTraced = trace.of(options) === 'on';
    const isReordered = order.of(options) === 'cutwidth';
    return (probe) => {
      const observer: Observer = {
        onFront(front) {
          if (isTraced) probe.sample('frontNodes', forest.size([front]));
        },
        onSatisfiable() {
          probe.phase('model');
        },
      };
      probe.phase('order');
      const variables = isReordered
        ? findNarrowOrder(cnf)
        : Array.from({ length: cnf.variables }, (_, at) => at + 1);
      const model = solveInOrder(cnf, variables, (renamed) => {
        probe.phase('search');
        forest.clear();
        return cassatt(renamed, forest, observer);
      });
      return solvedWith(model, () => ({
        cutwidth: computeCuts(variables, cnf.clauses).reduce((a, b) => Math.max(a, b), 0),
        ...forest.counters(),
      }));
    };
  },
};

const cdcl: SatVariant = {
  name: 'cdcl',
  summary: 'conflict-driven clause learning, with no diagram',
  prepare: (cnf) => () => {
    const { model, counters } = solveOnce(cnf);
    return solvedWith(model, () => counters);
  },
};

export const satVariants: readonly SatVariant[] = [cdcl, compressedBfs, ...dllVariants, ...symbolicVariants];
