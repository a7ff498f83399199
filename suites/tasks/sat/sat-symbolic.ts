/** The variants of `sat` that van Dijk, Ehlers and Biere run on Sylvan. Each runs on either of our kernels. */
import { conjoinInOrder } from '../../../variants/algorithms/sat/bdd-direct.ts';
import { clauseSetToBdd } from '../../../variants/algorithms/sat/bdd-via-zdd.ts';
import { eliminate, type Strategy } from '../../../variants/algorithms/sat/eliminate.ts';
import { createForest, type Forest } from '../../../variants/diagrams/boolean/forest.ts';
import { cfbdd } from '../../../variants/diagrams/boolean/kinds/cfbdd.ts';
import { type ClauseForest, createClauseForest } from '../../../variants/diagrams/sets/clause-forest.ts';
import { integer, type Options } from '../../core/options.ts';
import type { Host } from '../../core/task.ts';
import { MAX_THREADS, startThreads } from '../../core/threads/start.ts';
import { type SatVariant, solvedWith } from './sat-answer.ts';

const threads = integer('threads', 'the threads of the parallel kernel; with 0, the sequential kernel runs', {
  default: 0,
  min: 0,
  max: MAX_THREADS,
});

const ON_EITHER_KERNEL = {
  options: [threads],
  cores: (options: Options) => Math.max(1, threads.of(options)),
};

async function booleanForest(variables: number, options: Options, { maxNodes }: Host): Promise<Forest> {
  if (threads.of(options) === 0) return createForest(cfbdd, variables, { maxNodes });
  return (await startThreads('boolean', variables, threads.of(options), { maxNodes })).forest;
}

async function clauseForest(variables: number, options: Options, { maxNodes }: Host): Promise<ClauseForest> {
  if (threads.of(options) === 0) return createClauseForest(variables, { maxNodes });
  return (await startThreads('clauses', variables, threads.of(options), { maxNodes })).forest;
}

const bddDirect: SatVariant = {
  name: 'bdd-direct',
  summary: 'the BDD of all models, conjoining the clauses as they come',
  ...ON_EITHER_KERNEL,
  async prepare({ variables, clauses }, options, host) {
    const forest = await booleanForest(variables, options, host);
    return () => {
      forest.clear();
      const models = conjoinInOrder(clauses, forest);
      return solvedWith(forest.pick(models), () => ({
        finalNodes: forest.size([models]),
        ...forest.counters(),
      }));
    };
  },
};

const bddViaZdd: SatVariant = {
  name: 'bdd-via-zdd',
  summary: 'the BDD of all models, built node by node from the ZBDD of the clauses',
  ...ON_EITHER_KERNEL,
  async prepare({ variables, clauses }, options, host) {
    const clauseSets = createClauseForest(variables, { maxNodes: host.maxNodes });
    const forest = await booleanForest(variables, options, host);
    return () => {
      clauseSets.clear();
      forest.clear();
      const clauseSet = clauseSets.ofClauses(clauses);
      const models = clauseSetToBdd(clauseSet, clauseSets, forest);
      return solvedWith(forest.pick(models), () => ({
        finalNodes: forest.size([models]),
        storeNodes: clauseSets.size([clauseSet]),
        ...forest.counters(),
      }));
    };
  },
};

function elimination(strategy: Strategy, how: string): SatVariant {
  return {
    name: `eliminate-${strategy}`,
    summary: `variable elimination on a ZBDD of clauses, ${how}`,
    ...ON_EITHER_KERNEL,
    async prepare(cnf, options, host) {
      const forest = await clauseForest(cnf.variables, options, host);
      return () => {
        forest.clear();
        return solvedWith(eliminate(cnf, strategy, forest), forest.counters);
      };
    },
  };
}

export const symbolicVariants: readonly SatVariant[] = [
  bddDirect,
  bddViaZdd,
  elimination('original', 'in the order of the variables'),
  elimination('node', 'postponing those that add nodes'),
  elimination('clause', 'postponing those that add clauses'),
];
