/** Task `bounded`: how many markings of a Petri net, which may be unbounded, lie within a number of firings. */
import { type BoundedMethod, boundedMethods } from '../../../variants/algorithms/petri/bounded.ts';
import { MAX_TOKENS, type PetriNet } from '../../../variants/problems/petri-net.ts';
import { finalNodes, peakNodes } from '../../core/metrics.ts';
import { integer } from '../../core/options.ts';
import type { Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { describeMarkings } from '../wording.ts';
import { isSearchable, searchNet } from './checkers/search-net.ts';
import { order } from './encoding.ts';
import { layOut, layoutMetrics, relation } from './layout.ts';
import { guardSolve, type NetInput } from './net-input.ts';

export type WithinBound = { readonly statesWithinBound: string };

type TaskInput = NetInput & { readonly bound: number };

const bound = integer('bound', 'the maximum number of firings', {
  default: 10,
  min: 0,
  max: Number.MAX_SAFE_INTEGER,
});

const createVariant = ({ name, summary, create }: BoundedMethod): Variant<TaskInput, WithinBound> => ({
  name,
  summary,
  options: [order, relation],
  prepare: (input, options, host) =>
    guardSolve(input, () => {
      const { space, measure } = layOut(input, 'by-event', options, host);
      const search = create(space, input.bound);
      return (probe) => {
        probe.phase('build');
        const { explored, within } = search(space.start());
        const built = measure([explored]);
        probe.phase('count');
        const states = space.paths.count([within()]);
        function metrics() {
          const all = space.paths.count([explored]);
          return { ...built(), exploredMarkings: String(all), extraMarkings: String(all - states) };
        }
        return { answer: { statesWithinBound: String(states) }, metrics };
      };
    }),
});

export const bounded: Task<PetriNet, TaskInput, WithinBound> = {
  name: 'bounded',
  summary: 'count the markings of a Petri net within a number of firings; the net may be unbounded',
  size: { metric: 'peakBytes', also: 'peakNodes' },
  fields: { statesWithinBound: 'the markings within `bound` firings' },
  accepts: ['petri-net'],
  options: [bound],
  advice: { scouts: [{ variant: 'evplus-approx' }], favourites: { size: ['bfs'], time: ['bfs'] } },
  variants: boundedMethods.map(createVariant),
  metrics: [
    finalNodes,
    peakNodes,
    { name: 'extraMarkings', label: 'markings past the bound', unit: 'count' },
  ],
  otherMetrics: [...layoutMetrics, { name: 'exploredMarkings', label: 'markings explored', unit: 'count' }],
  toInput: (net, options) => ({ net, mostTokens: MAX_TOKENS, bound: bound.of(options) }),
  check(net, { answer }, options) {
    if (!isSearchable(net, answer.statesWithinBound)) return { check: 'unchecked' };
    const { states } = searchNet(net, Number(answer.statesWithinBound), undefined, bound.of(options)).reach;
    return verdictAgainst(answer, { statesWithinBound: states }, 'plain search');
  },
  describe: ({ statesWithinBound }) => `${describeMarkings(statesWithinBound)} within the bound`,
};
