/** Task `census`: the nodes that a kind needs for all functions of a few variables. */
import { takeCensus } from '../../../variants/diagrams/boolean/census.ts';
import { kinds } from '../../../variants/diagrams/boolean/kinds/index.ts';
import type { Kind } from '../../../variants/diagrams/boolean/rule.ts';
import { createKernel } from '../../../variants/kernel/kernel.ts';
import type { AllFunctions } from '../../../variants/problems/all-functions.ts';
import { finalNodes } from '../../core/metrics.ts';
import type { Task, Variant } from '../../core/task.ts';

type Functions = { readonly functions: string };

/** A 99% confidence interval extends this many standard errors on each side of the mean. */
const CONFIDENCE = 2.576;

function estimateMean(histogram: readonly number[], isSample: boolean): Record<string, number> {
  const total = (term: (nodes: number) => number) =>
    histogram.reduce((sum, functions, nodes) => sum + functions * term(nodes), 0);
  const size = total(() => 1);
  const meanNodes = total((nodes) => nodes) / size;
  const variance = total((nodes) => (nodes - meanNodes) ** 2) / (size - 1);
  return isSample ? { meanNodes, meanNodesMargin: CONFIDENCE * Math.sqrt(variance / size) } : { meanNodes };
}

export function censusVariant(kind: Kind): Variant<AllFunctions, Functions> {
  return {
    name: kind.name,
    summary: kind.summary,
    prepare(problem, _options, { maxNodes }) {
      const kernel = createKernel(kind.flagBits, { maxNodes });
      const rule = kind.createRule(kernel.store, problem.variables);
      return () => {
        kernel.clear();
        const { functions, nodesPerLevel, histogram } = takeCensus(problem, kernel, rule);
        return {
          answer: { functions: String(functions) },
          metrics: () => ({
            finalNodes: nodesPerLevel.reduce((sum, nodes) => sum + nodes),
            peakBytes: kernel.counters().peakBytes,
            nodesPerLevel,
            histogram,
            ...estimateMean(histogram, problem.sample !== undefined),
          }),
        };
      };
    },
  };
}

export const census: Task<AllFunctions, AllFunctions, Functions> = {
  name: 'census',
  summary: 'count the nodes of all functions of a few variables, together and one by one',
  fields: { functions: 'how many distinct diagrams the functions became' },
  accepts: ['set of functions'],
  variants: kinds.map(censusVariant),
  metrics: [finalNodes, { name: 'meanNodes', label: 'mean nodes', unit: 'count', tracked: true }],
  otherMetrics: [
    { name: 'meanNodesMargin', label: 'half the 99% confidence interval', unit: 'count' },
    { name: 'histogram', label: 'functions', unit: 'count' },
  ],
  toInput: (problem) => problem,
  // The family knows every answer.
  check: () => ({ check: 'unchecked' }),
  describe: ({ functions }) =>
    `${functions} distinct functions${Math.log2(Math.log2(Number(functions))) % 1 === 0 ? '' : ', a sample'}`,
};
