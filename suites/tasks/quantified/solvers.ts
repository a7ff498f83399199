/** Our own QBF solvers: each algorithm, with the stores that it needs and the metrics that it gives. */
import { cegar } from '../../../variants/algorithms/qbf/cegar.ts';
import { toPrefixOrder } from '../../../variants/algorithms/qbf/normal-form.ts';
import { buildClauseSet, nzqsat } from '../../../variants/algorithms/qbf/nzqsat.ts';
import { partition } from '../../../variants/algorithms/qbf/partition.ts';
import { findPolicy } from '../../../variants/algorithms/qbf/qbdd/qbdd.ts';
import { WalkSat } from '../../../variants/algorithms/qbf/qbdd/walksat.ts';
import { qdpll } from '../../../variants/algorithms/qbf/qdpll.ts';
import {
  createSchedule,
  qprez,
  qprezMonolithic,
  type Schedule,
} from '../../../variants/algorithms/qbf/qprez.ts';
import { Solver } from '../../../variants/algorithms/sat/cdcl/solver.ts';
import { type ClauseForest, createClauseForest } from '../../../variants/diagrams/sets/clause-forest.ts';
import { createKernel } from '../../../variants/kernel/kernel.ts';
import { buildPrimalGraph, eliminateGreedily } from '../../../variants/orders/elimination.ts';
import { toClausalQbf } from '../../../variants/problems/circuits/tseitin.ts';
import type { Cnf } from '../../../variants/problems/cnf.ts';
import type { Qbf } from '../../../variants/problems/qbf.ts';
import { createRandom } from '../../../variants/problems/random.ts';
import { choice, contest, integer, type Options } from '../../core/options.ts';
import type { QbfSolver } from './solver.ts';

/** A clause forest uses no memory per variable, so one with this many variables serves every formula. */
const ANY_VARIABLES = 2 ** 28;
const WALK_SEED = 1;

const toCnfMatrix = (qbf: Qbf): Qbf<Cnf> =>
  toClausalQbf(qbf.matrix.type === 'cnf' ? qbf : toPrefixOrder(toClausalQbf(qbf)));
const toggle = (name: string, help: string) => choice(name, help, ['on', 'off']);

const plainSearch: QbfSolver = {
  name: 'qdpll',
  summary: 'backtracking search with unit and monotone literals, with no diagram',
  open: () => (given) => {
    const qbf = toCnfMatrix(given);
    return () => {
      const { valid, decisions } = qdpll(qbf);
      return { valid, metrics: () => ({ decisions }) };
    };
  },
};

const implicants = toggle('implicants', 'whether each model shrinks to a prime implicant');
const cuts = toggle('cuts', 'whether a nogood from the BDD is added after each model');
const flips = integer('flips', 'the flips after which local search gives up', {
  default: 5_000_000,
  min: 0,
  max: 2 ** 50,
});

const readFeatures = (options: Options) => ({
  implicants: implicants.of(options) === 'on',
  cuts: cuts.of(options) === 'on',
});

const qbddDpll: QbfSolver = {
  name: 'qbdd-dpll',
  summary: 'models from clause learning, gathered in a BDD with existential reduction',
  options: [implicants, cuts],
  open(options, { maxNodes }) {
    const kernel = createKernel(0, { maxNodes });
    return (given) => {
      const qbf = toCnfMatrix(given);
      return () => {
        kernel.clear();
        const { isFound, models } = findPolicy(qbf, new Solver(qbf.matrix), readFeatures(options), kernel);
        return { valid: isFound, metrics: () => ({ models, ...kernel.counters() }) };
      };
    };
  },
};

export const qbddLs: QbfSolver = {
  name: 'qbdd-ls',
  summary: 'models from WalkSAT, gathered in the same BDD; it cannot refute',
  options: [implicants, cuts, flips],
  open(options, { maxNodes }) {
    const kernel = createKernel(0, { maxNodes });
    return (given) => {
      const qbf = toCnfMatrix(given);
      return () => {
        kernel.clear();
        const walk = new WalkSat(qbf.matrix, createRandom(WALK_SEED), flips.of(options));
        const { isFound, models } = findPolicy(qbf, walk, readFeatures(options), kernel);
        return isFound
          ? { valid: true, metrics: () => ({ models, flips: walk.flips, ...kernel.counters() }) }
          : { status: 'unknown', message: `no total policy in ${models} models and ${walk.flips} flips` };
      };
    };
  },
};

const order = contest(
  'order',
  'the order of elimination within a block: fewest neighbours first, or last listed first',
  ['degree', 'prefix'],
);
const parts = integer('parts', 'the number of ZBDDs among which qprez divides the clauses', {
  default: 8,
  min: 1,
  max: 1000,
});

function eliminationSolver(
  variant: Omit<QbfSolver, 'open'>,
  eliminate: (schedule: Schedule, forest: ClauseForest, options: Options) => boolean,
): QbfSolver {
  return {
    ...variant,
    open(options, { maxNodes }) {
      const forest = createClauseForest(ANY_VARIABLES, { maxNodes });
      return (given) => {
        const qbf = toCnfMatrix(given);
        const blocks = qbf.prefix.toReversed().map(({ variables }) => variables);
        return (probe) => {
          probe.phase('order');
          const greedy =
            order.of(options) === 'degree'
              ? eliminateGreedily(buildPrimalGraph(qbf.matrix), blocks, { cost: 'degree' })
              : undefined;
          const schedule = createSchedule(
            qbf,
            greedy?.order ?? blocks.flatMap((block) => block.toReversed()),
          );
          probe.phase('search');
          forest.clear();
          return { valid: eliminate(schedule, forest, options), metrics: forest.counters };
        };
      };
    },
  };
}

const memo = toggle('memo', 'whether nzqsat remembers the subproblems that it has solved');

const memoisedSearch: QbfSolver = {
  name: 'nzqsat',
  summary: 'memoised search on a ZBDD of clauses, which a circuit enters without new variables',
  options: [memo],
  open(options, { maxNodes }) {
    const forest = createClauseForest(ANY_VARIABLES, { maxNodes });
    return (qbf) => (probe) => {
      probe.phase('build');
      forest.clear();
      const matrix = buildClauseSet(qbf, forest);
      probe.phase('search');
      const { valid, ...counters } = nzqsat(qbf, matrix, forest, memo.of(options) === 'on');
      const sizes = () => ({ storeNodes: forest.size([matrix]), clauses: String(forest.count(matrix)) });
      return { valid, metrics: () => ({ ...counters, ...sizes(), ...forest.counters() }) };
    };
  },
};

const expansion: QbfSolver = {
  name: 'cegar',
  summary: 'counterexample-guided expansion over cdcl, on clauses or on gates, with no diagram',
  open: () => (qbf) => () => {
    const { refinements, ...decision } = cegar(qbf);
    return { ...decision, metrics: () => ({ refinements }) };
  },
};

/** The solvers that can both prove and refute a formula. */
export const completeSolvers: readonly QbfSolver[] = [
  expansion,
  plainSearch,
  qbddDpll,
  eliminationSolver(
    { name: 'qprez-monolithic', summary: 'elimination on one ZBDD of clauses', options: [order] },
    qprezMonolithic,
  ),
  eliminationSolver(
    { name: 'qprez', summary: 'elimination on a ZBDD for each part of the clauses', options: [order, parts] },
    (schedule, forest, options) => qprez(schedule, partition(schedule.matrix, parts.of(options)), forest),
  ),
  memoisedSearch,
];
