/** The sentential kinds as variants of `compile`. They number the variables as the instance declares them. */
import { buildVtreeProgram } from '../../../variants/algorithms/compile/along-vtree.ts';
import {
  executeOnVtree,
  executeWithSearch,
  type VtreeBuildResult,
} from '../../../variants/algorithms/compile/vtree-search.ts';
import {
  createSententialForest,
  type SententialForest,
} from '../../../variants/diagrams/sentential/forest.ts';
import { sdd } from '../../../variants/diagrams/sentential/kinds/sdd.ts';
import {
  countLiveNodes,
  measureBytes,
  measureExtent,
} from '../../../variants/diagrams/sentential/measures.ts';
import { drawPicture } from '../../../variants/diagrams/sentential/picture.ts';
import type { SententialKind } from '../../../variants/diagrams/sentential/rule.ts';
import { buildCircuitVtree } from '../../../variants/diagrams/sentential/vtrees/from-circuit.ts';
import { buildCnfVtree } from '../../../variants/diagrams/sentential/vtrees/from-cnf.ts';
import {
  balanced,
  rightLinear,
  type Shape,
  variablesUpTo,
} from '../../../variants/diagrams/sentential/vtrees/shape.ts';
import type { Observer } from '../../../variants/diagrams/execute.ts';
import { type Probe, SILENT } from '../../../variants/kernel/probe.ts';
import { buildProgram } from '../../../variants/problems/program/build-program.ts';
import type { Program } from '../../../variants/problems/program/program.ts';
import type { Metric } from '../../core/metrics.ts';

import type { Outcome, Variant } from '../../core/task.ts';
import { readVtree, writeVtree } from '../../formats/clauses/vtree.ts';
import { Source } from '../../formats/io/source.ts';
import { withPicture } from '../picture-option.ts';
import type { Compilation, Counts } from './compile-kinds.ts';
import { isVtreeFile, vtree } from './vtree-option.ts';

export const size: Metric = { name: 'size', label: 'elements', unit: 'count', tracked: true };

/**
 * A vtree search starts from the structure of the problem. For a word list, that is the right-linear vtree
 * of its order.
 */
function firstVtree(
  { problem, variables, order = variablesUpTo(variables) }: Compilation,
  method: string,
): Shape {
  if (isVtreeFile(method)) return readVtree(Source.read(method), variables);
  if (method === 'balanced') return balanced(order);
  if (method === 'right' || problem.type === 'word-list') return rightLinear(order);
  return problem.type === 'cnf' ? buildCnfVtree(problem) : buildCircuitVtree(problem);
}

function createBuilder(
  forest: SententialForest,
  { problem, variables }: Compilation,
  shape: Shape,
  method: string,
  maxNodes: number,
): (probe: Probe, observer: Observer) => VtreeBuildResult {
  const program = problem.type === 'cnf' ? buildVtreeProgram(problem, shape) : buildProgram(problem);
  const programOn = (found: Shape): Program =>
    problem.type === 'cnf' ? buildVtreeProgram(problem, found) : program;
  if (method === 'sdd-search' && forest.algebra.kind !== sdd) {
    const searchForest = createSententialForest(sdd, variables, shape, { maxNodes });
    return (probe, observer) => {
      probe.phase('order');
      searchForest.clear(shape);
      const { searchPasses } = executeWithSearch(program, searchForest, { progress: observer.progress });
      const found = searchForest.algebra.vtree.shape();
      probe.phase('build');
      forest.clear(found);
      return { ...executeOnVtree(programOn(found), forest, observer), searchPasses };
    };
  }
  const run = method === 'search' || method === 'sdd-search' ? executeWithSearch : executeOnVtree;
  return (probe, observer) => {
    probe.phase('build');
    forest.clear(shape);
    return run(program, forest, observer);
  };
}

export function sententialVariant(kind: SententialKind): Variant<Compilation, Counts> {
  return {
    name: kind.name,
    summary: kind.summary,
    options: [vtree],
    metrics: [size],
    prepare(job, options, host) {
      const { maxNodes } = host;
      if (job.sifts)
        return () => ({ status: 'unsupported', message: 'a vtree is not sifted: give vtree=search instead' });
      const method = vtree.of(options);
      const shape = firstVtree(job, method);
      if (method === 'right' || method === 'balanced') job.keepOrder(host);
      const forest = createSententialForest(kind, job.variables, shape, { maxNodes });
      const { algebra } = forest;
      const build = createBuilder(forest, job, shape, method, maxNodes);
      return (probe): Outcome<Counts> => {
        const { roots, searchPasses } = build(probe, probe);
        probe.phase('count');
        const solved = {
          answer: { counts: forest.count(roots).map(String) },
          metrics: () => ({
            finalNodes: measureExtent(algebra.store, roots).nodes,
            finalBytes: measureBytes(algebra.store, roots),
            size: forest.size(roots),
            ...forest.counters(),
            ...(searchPasses !== undefined && { searchPasses }),
          }),

          replay() {
            const liveNodes = countLiveNodes(algebra.store);
            build(SILENT, { liveNodes });
            return { peakLiveNodes: liveNodes.peak() };
          },
          ...(Object.hasOwn(options, vtree.name) && {
            witness: { file: { extension: '.vtree', text: writeVtree(algebra.vtree.shape()) } },
          }),
        };
        const { names } = job;
        if (names === undefined) return solved;
        const named = new Map(roots.map((root, at) => [names.ofOutputs[at], root]));
        return withPicture(solved, { nodes: forest.size(roots) + roots.length, levels: job.variables }, () =>
          drawPicture(algebra, named, names.ofDeclared),
        );
      };
    },
  };
}
