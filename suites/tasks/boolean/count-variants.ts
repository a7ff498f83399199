/** The variants of `count`: each ordered kind, and MTBDDs along a project-join tree. */
import { buildWithSifting } from '../../../variants/algorithms/compile/sifting.ts';
import { countAlongTree, countLiveNodes, planCount } from '../../../variants/algorithms/count/along-tree.ts';
import { project, scheduleProjection, type Step } from '../../../variants/algorithms/count/project.ts';
import { createQuestion, type Question, toCount } from '../../../variants/algorithms/count/question.ts';
import { weighModels } from '../../../variants/algorithms/count/weigh-models.ts';
import { createMultiTerminal } from '../../../variants/diagrams/arithmetic/multi-terminal.ts';
import {
  createForest,
  createForestOnKernel,
  type Forest,
} from '../../../variants/diagrams/boolean/forest.ts';
import { cfbdd } from '../../../variants/diagrams/boolean/kinds/cfbdd.ts';
import type { Kind } from '../../../variants/diagrams/boolean/rule.ts';
import { collectOnly, type Observer } from '../../../variants/diagrams/execute.ts';
import type { Edge } from '../../../variants/kernel/edge.ts';
import { createKernel } from '../../../variants/kernel/kernel.ts';
import { type Probe, SILENT } from '../../../variants/kernel/probe.ts';
import { createRenaming } from '../../../variants/orders/static-order.ts';
import { renameVariables } from '../../../variants/problems/cnf.ts';
import { formatFraction } from '../../../variants/problems/fraction.ts';
import { integer } from '../../core/options.ts';
import type { Host, Variant } from '../../core/task.ts';
import { type Compilation, USUAL_NAMES } from './compile-kinds.ts';

export type Count = { readonly count: string };

/** The input of every variant of `count`. Its variables are numbered in the chosen order, from the top. */
export interface Counting extends Question {
  readonly steps: readonly Step[];
  readonly sifts: boolean;
  readonly keepOrder: Compilation['keepOrder'];
}

const toAnswer = (question: Question, numerator: bigint): Count => ({
  count: formatFraction(toCount(question, numerator)),
});

interface Projection {
  readonly root: Edge;
  /** The question in the variables of the forest. */
  readonly question: Question;
  readonly siftings?: number;
}

function projectWithSifting(job: Counting, forest: Forest, observer: Observer): Projection {
  const { roots, siftings } = buildWithSifting(forest, (sifting) => [
    project(job.steps, forest, sifting, observer),
  ]);
  return { root: roots[0], question: job, siftings };
}

function createProjector(kind: Kind, job: Counting, forest: Forest, host: Host) {
  // As in `compile`, a kind that cannot swap levels is built under the order that sifting finds for cfbdd.
  const siftingForest =
    job.sifts && kind.swapsLevels !== true
      ? createForest(cfbdd, forest.variables, { maxNodes: host.maxNodes })
      : undefined;
  job.keepOrder(host, (siftingForest ?? forest).order);
  return (probe: Probe, observer: Observer): Projection => {
    let [question, steps]: [Question, readonly Step[]] = [job, job.steps];
    let siftings: number | undefined;
    if (siftingForest !== undefined) {
      probe.phase('order');
      siftingForest.clear();
      ({ siftings } = projectWithSifting(job, siftingForest, { progress: observer.progress }));
      question = createQuestion(renameVariables(job.cnf, createRenaming(siftingForest.order())));
      steps = scheduleProjection(question);
    }
    probe.phase('build');
    forest.clear();
    if (job.sifts && siftingForest === undefined) return projectWithSifting(job, forest, observer);
    return { root: project(steps, forest, collectOnly(forest), observer), question, siftings };
  };
}

export function countingVariant(kind: Kind): Variant<Counting, Count> {
  return {
    name: kind.name,
    summary: kind.summary,
    knownAs: USUAL_NAMES.get(kind.name),
    prepare(job, _options, host) {
      const { maxNodes } = host;
      const { variables, projection, weights } = job.cnf;
      const kernel = createKernel(kind.flagBits, { maxNodes });
      const forest = createForestOnKernel(kernel, kind, variables);
      const rule = kind.createRule(kernel.store, variables);
      const build = createProjector(kind, job, forest, host);

      /** The diagram does not depend on the hidden variables, so only one value of each may count. */
      function weigh({ root, question: { isShown, weightsOf } }: Projection): bigint {
        if (weights === undefined)
          return forest.count([root])[0] >> BigInt(variables - (projection?.length ?? variables));
        const order = forest.order();
        return weighModels(rule, kernel.store, variables, root, (level) => {
          const variable = order[variables - level];
          return isShown[variable] === 1 ? weightsOf(variable) : [1n, 0n];
        });
      }

      return (probe) => {
        const built = build(probe, probe);
        const { root, siftings } = built;
        probe.phase('count');
        return {
          answer: toAnswer(job, weigh(built)),
          metrics: () => ({
            finalNodes: forest.size([root]),
            finalBytes: forest.bytes([root]),
            ...forest.counters(),
            ...(siftings !== undefined && { siftings }),
          }),
          replay() {
            const liveNodes = forest.countLiveNodes();
            build(SILENT, { liveNodes });
            return { peakLiveNodes: liveNodes.peak() };
          },
        };
      };
    },
  };
}

const treewidth = integer('treewidth', 'planning ends with the first tree that is no wider', {
  default: 12,
  min: 0,
  max: 2 ** 31,
});
const planning = integer('planning', 'the steps after which planning settles for its narrowest tree', {
  default: 2_000_000,
  min: 0,
  max: 2 ** 50,
});

export const procount: Variant<Counting, Count> = {
  name: 'procount',
  summary: 'MTBDDs along a graded project-join tree',
  knownAs: ['dpmc', 'addmc', 'add', 'mtbdd'],
  options: [treewidth, planning],
  prepare(job, options, host) {
    if (job.sifts)
      return () => ({ status: 'unsupported', message: 'MTBDDs are not sifted: give a static order' });
    const diagrams = createMultiTerminal({ variables: job.cnf.variables, maxNodes: host.maxNodes });
    job.keepOrder(host);
    return (probe) => {
      probe.phase('planning');
      const plan = planCount(job, { width: treewidth.of(options), steps: planning.of(options) });
      probe.phase('count');
      diagrams.clear();
      return {
        answer: toAnswer(job, countAlongTree(job, plan, diagrams)),
        metrics: () => ({ treewidth: plan.width, planningSteps: plan.steps, ...diagrams.counters() }),
        replay() {
          const liveNodes = countLiveNodes(diagrams);
          diagrams.clear();
          countAlongTree(job, plan, diagrams, liveNodes);
          return { peakLiveNodes: liveNodes.peak() };
        },
      };
    };
  },
};
