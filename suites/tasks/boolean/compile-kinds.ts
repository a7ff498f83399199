/** The ordered Boolean kinds as variants of `compile`. */
import { executeWithSifting } from '../../../variants/algorithms/compile/sifting.ts';
import { createForest, type Forest } from '../../../variants/diagrams/boolean/forest.ts';
import { cfbdd } from '../../../variants/diagrams/boolean/kinds/cfbdd.ts';
import type { Kind } from '../../../variants/diagrams/boolean/rule.ts';
import { execute, type Observer } from '../../../variants/diagrams/execute.ts';
import type { Edge } from '../../../variants/kernel/edge.ts';

import { type Probe, SILENT } from '../../../variants/kernel/probe.ts';
import { permuteProgram } from '../../../variants/orders/static-order.ts';
import type { Compilable } from '../../../variants/problems/program/build-program.ts';
import type { Program } from '../../../variants/problems/program/program.ts';
import { integer } from '../../core/options.ts';
import type { Host, Outcome, Solve, Variant } from '../../core/task.ts';
import { MAX_THREADS, startThreads } from '../../core/threads/start.ts';
import { withPicture } from '../picture-option.ts';

export type Counts = { readonly counts: readonly string[] };

/** The input of every variant of `compile`. */
export interface Compilation extends Program {
  readonly sifts: boolean;
  /** The problem that the program was built from. */
  readonly problem: Compilable;
  /** The declared variables in the program's order, if that is not the declared order. */
  readonly order?: readonly number[];
  /**
   * Has the host keep the order, if it was searched for. After sifting, `variables` gives those of the
   * program from the top.
   */
  readonly keepOrder: (host: Host, variables?: () => readonly number[]) => void;
  /** These names are present if a picture is requested. */
  readonly names?: {
    readonly ofVariable: (variable: number) => string;
    readonly ofDeclared: (variable: number) => string;
    readonly ofOutputs: readonly string[];
  };
}

interface BuildResult {
  readonly roots: Edge[];
  readonly siftings?: number;
  /** The program's variable for each variable of the forest, if they differ. */
  readonly standsFor?: readonly number[];
}

function createBuilder(
  kind: Kind,
  job: Compilation,
  forest: Forest,
  maxNodes: number,
): (probe: Probe, observer: Observer) => BuildResult {
  if (job.sifts && kind.swapsLevels !== true) {
    // No in-place level swap is known for this kind. It is built from scratch, under the order that sifting
    // finds for cfbdd.
    const siftingForest = createForest(cfbdd, job.variables, { maxNodes });
    return (probe, observer) => {
      probe.phase('order');
      siftingForest.clear();
      const { siftings } = executeWithSifting(job, siftingForest, { progress: observer.progress });
      probe.phase('build');
      forest.clear();
      return {
        roots: execute(permuteProgram(job, siftingForest.order()), forest, undefined, observer),
        siftings,
        standsFor: siftingForest.order(),
      };
    };
  }
  return (probe, observer) => {
    probe.phase('build');
    forest.clear();
    return job.sifts
      ? executeWithSifting(job, forest, observer)
      : { roots: execute(job, forest, undefined, observer) };
  };
}

/** This rate is reported only from a million nodes on. Below that, fixed costs dominate it. */
const timePerNode = (seconds: number, createdNodes: number) =>
  createdNodes >= 1e6 && { secondsPerMillionNodes: Number(((seconds * 1e6) / createdNodes).toFixed(6)) };

/**
 * One forest is reused and cleared for each solve, because V8 optimizes a second forest of the same kind
 * less well.
 */
function createSolve(forest: Forest, kind: Kind, job: Compilation, host: Host): Solve<Counts> {
  const build = createBuilder(kind, job, forest, host.maxNodes);
  let standsFor: BuildResult['standsFor'];
  job.keepOrder(host, () => standsFor ?? forest.order());
  return (probe): Outcome<Counts> => {
    const started = performance.now();
    const { roots, siftings, ...built } = build(probe, probe);
    standsFor = built.standsFor;
    const seconds = (performance.now() - started) / 1000;
    probe.phase('count');
    const solved = {
      answer: { counts: forest.count(roots).map(String) },
      metrics: () => ({
        finalNodes: forest.size(roots),
        finalBytes: forest.bytes(roots),
        ...forest.counters(),
        ...timePerNode(seconds, forest.counters().createdNodes),
        ...(siftings !== undefined && { siftings }),
      }),

      replay() {
        const liveNodes = forest.countLiveNodes();
        build(SILENT, { liveNodes });
        return { peakLiveNodes: liveNodes.peak() };
      },
    };
    const { names } = job;
    if (names === undefined) return solved;
    const named = new Map(roots.map((root, at) => [names.ofOutputs[at], root]));
    return withPicture(solved, { nodes: forest.size(roots) + roots.length, levels: job.variables }, () =>
      forest.picture(named, (variable) => names.ofVariable(standsFor?.[variable - 1] ?? variable)),
    );
  };
}

export const USUAL_NAMES = new Map([
  ['fbdd', ['bdd', 'obdd', 'robdd']],
  ['cfbdd', ['bdd', 'obdd', 'robdd']],
  ['zbdd', ['zdd']],
  ['chain-fbdd', ['cbdd']],
  ['chain-zbdd', ['czdd']],
  ['tagged-fz', ['tbdd']],
]);

export function orderedVariant(kind: Kind): Variant<Compilation, Counts> {
  return {
    name: kind.name,
    summary: kind.summary,
    knownAs: USUAL_NAMES.get(kind.name),
    prepare: (job, _options, host) =>
      createSolve(createForest(kind, job.variables, { maxNodes: host.maxNodes }), kind, job, host),
  };
}

const threads = integer('threads', 'the threads of parallel-bdd', { default: 2, min: 1, max: MAX_THREADS });

export const parallelBdd: Variant<Compilation, Counts> = {
  name: 'parallel-bdd',
  summary: 'cfbdd on several threads that share one store and steal work, as in Sylvan',
  options: [threads],
  cores: (options) => threads.of(options),
  async prepare(job, options, host) {
    const { maxNodes } = host;
    const { forest } = await startThreads('boolean', job.variables, threads.of(options), { maxNodes });
    return createSolve(forest, cfbdd, job, host);
  },
};
