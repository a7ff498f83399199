import { expect, test } from 'vitest';
import { rexbddCensus } from '../../../../suites/experiments/boolean/rexbdd-census.ts';
import { census } from '../../../../suites/tasks/boolean/census.ts';

test.each(census.variants.map((variant) => [variant.name, variant]))(
  '%s tells all 65,536 functions of four variables apart, with the nodes of Fig. 11 if it is there',
  (name, variant) => {
    const measure = (problem) => {
      const { answer, metrics } = variant.prepare(problem, {}, { maxNodes: 2 ** 18 })();
      return { ...answer, ...metrics() };
    };
    const published = (metric) =>
      rexbddCensus.figures
        .filter((figure) => figure.of.variants[0] === name && figure.metric.startsWith(metric))
        .map(({ value }) => value);
    const all = measure({ variables: 4 });
    expect([all.functions, all.histogram.reduce((a, b) => a + b)]).toEqual(['65536', 65536]);
    if (published('meanNodes').length === 0) return;
    expect(all.nodesPerLevel).toEqual(published('nodesPerLevel'));
    const sample = measure({ variables: 5, sample: { size: 20_000, seed: 1 } });
    expect(sample.functions).toBe('20000');
    expect(Math.abs(sample.meanNodes - published('meanNodes')[0])).toBeLessThan(
      sample.meanNodesMargin + 0.0005,
    );
  },
);
