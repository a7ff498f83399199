/** Task `reach`: the reachable markings of a Petri net, and what the Model Checking Contest asks of them. */
import { bddBfs } from '../../../variants/algorithms/petri/bdd-bfs.ts';
import { evmddSaturation } from '../../../variants/algorithms/petri/evmdd-saturation.ts';
import { explore } from '../../../variants/algorithms/petri/explicit.ts';
import { describeOriginal } from '../../../variants/algorithms/petri/reduction/answers.ts';
import { reduceNet } from '../../../variants/algorithms/petri/reduction/reduce-net.ts';
import {
  describeStateSpace,
  type ReachMethod,
  reachMethods,
  type StateSpace,
} from '../../../variants/algorithms/petri/state-space.ts';
import { createForest } from '../../../variants/diagrams/boolean/forest.ts';
import { fbdd } from '../../../variants/diagrams/boolean/kinds/fbdd.ts';
import { createMultiwayKernel } from '../../../variants/diagrams/multiway/store/kernel.ts';
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { finalNodes, peakNodes } from '../../core/metrics.ts';
import { choice, type Options } from '../../core/options.ts';
import type { Host, Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { meddly } from '../../peers/meddly.ts';
import { picture } from '../picture-option.ts';
import { turn } from '../turn-option.ts';
import { describeMarkings } from '../wording.ts';
import { isSearchable, searchNet } from './checkers/search-net.ts';
import { encode, type Encoding, order, orderPlaces } from './encoding.ts';
import { layOut, layoutMetrics, relation } from './layout.ts';
import { growth, guardSolve, type NetInput, toNetInput } from './net-input.ts';

export type Reach = Omit<StateSpace, 'states'> & { readonly states: string };

const toAnswer = ({ states, deadlock, maxTokensInPlace, maxTokensPerMarking }: StateSpace): Reach => ({
  states: String(states),
  deadlock,
  maxTokensInPlace,
  maxTokensPerMarking,
});

const reduce = {
  ...choice(
    'reduce',
    'whether structural reductions shrink the net first; auto does so where the order portfolio finds the net hard',
    ['auto', 'yes', 'no'],
  ),
  contends: true,
};

const defer = {
  ...choice(
    'defer',
    'whether a firing is saturated only after it has added markings, with the events of a level united; auto does so where the order portfolio finds the net hard',
    ['auto', 'yes', 'no'],
  ),
  contends: true,
};

const FREEDOM = { auto: undefined, yes: true, no: false };

function encodeForReach({ net }: NetInput, options: Options, host: Host, canDefer: boolean): Encoding {
  // A picture must show the net's own places.
  const reduces = FREEDOM[reduce.of(options)] ?? (picture.of(options) === 'yes' ? false : undefined);
  return encode(net, options, host, { reduces, defers: FREEDOM[defer.of(options)] }, canDefer);
}

const onMdds = ({ name, summary, form, create, createDeferred }: ReachMethod): Variant<NetInput, Reach> => ({
  name,
  summary,
  options: [order, ...(form === 'implicit' ? [] : [relation]), reduce, defer],
  prepare: (input, options, host) =>
    guardSolve(input, () => {
      const encoding = encodeForReach(input, options, host, createDeferred !== undefined);
      const { isDeferred } = encoding;
      const united = isDeferred && form === 'by-event' ? 'by-variable' : form;
      const { space, measure, addPicture } = layOut(input, united, options, host, encoding);
      const search = (isDeferred ? (createDeferred ?? create) : create)(space);
      // An error names a place of the net that is searched.
      return guardSolve({ ...input, net: space.net }, () => (probe) => {
        probe.phase('build');
        // Reducing is part of solving, so it is done again on the clock. It always gives the same net.
        const reduction = encoding.reduction && reduceNet(input.net);
        const { reachable, iterations } = search(space.start());
        const metrics = measure([reachable], iterations === undefined ? {} : { iterations });
        probe.phase('count');
        const stateSpace = reduction
          ? describeOriginal(reduction, space, reachable)
          : describeStateSpace(space, reachable);
        return addPicture({ answer: toAnswer(stateSpace), metrics }, [reachable]);
      });
    }),
});

const onEvmddEvents: Variant<NetInput, Reach> = {
  name: 'saturation-evmdd',
  summary: 'saturation, with each event built from its guard and updates by arithmetic on EVMDDs',
  options: [order],
  prepare: (input, options, host) =>
    guardSolve(input, () => {
      const { levels, orderTime } = orderPlaces(input.net, options, host);
      const kernel = createMultiwayKernel({ maxNodes: host.maxNodes });
      return (probe) => {
        probe.phase('build');
        const { reachable, locals, relationSize, stateSpace } = evmddSaturation(
          kernel,
          input.net,
          levels,
          input.mostTokens,
        );
        const built = {
          ...kernel.counters(),
          localStates: locals.count(),
          levels: levels.length,
          ...orderTime,
        };
        probe.phase('count');
        return {
          answer: toAnswer(stateSpace()),
          metrics: () => ({ ...kernel.size([reachable]), ...relationSize(), ...built }),
        };
      };
    }),
};

const onBdds: Variant<NetInput, Reach> = {
  name: 'bdd-bfs',
  summary: 'breadth-first search of a BDD with a variable for each place; safe nets only',
  options: [order],
  prepare: (input, options, host) =>
    guardSolve(input, () => {
      const { levels, orderTime } = orderPlaces(input.net, options, host);
      const forest = createForest(fbdd, 2 * input.net.places.length, { maxNodes: host.maxNodes });
      return (probe) => {
        probe.phase('build');
        forest.clear();
        const { reachable, iterations, stateSpace } = bddBfs(forest, input.net, levels);
        const built = { ...forest.counters(), iterations, ...orderTime };
        probe.phase('count');
        return {
          answer: toAnswer(stateSpace()),
          metrics: () => ({ finalNodes: forest.size([reachable]), ...built }),
        };
      };
    }),
};

const explicit: Variant<NetInput, Reach> = {
  name: 'explicit',
  summary: 'breadth-first search that stores every marking',
  prepare: (input) =>
    guardSolve(input, () => () => ({ answer: toAnswer(explore(input.net, input.mostTokens)) })),
};

export const reach: Task<PetriNet, NetInput, Reach> = {
  name: 'reach',
  summary: 'count the reachable markings of a Petri net, and find deadlocks and bounds',
  size: { metric: 'peakBytes', also: 'peakNodes' },
  fields: {
    states: 'the reachable markings',
    deadlock: 'whether one of them enables nothing',
    maxTokensInPlace: 'the most tokens in any one place',
    maxTokensPerMarking: 'the most tokens in any one marking',
  },
  accepts: ['petri-net'],
  options: [growth, picture, turn],
  variants: [...reachMethods.map(onMdds), onBdds, explicit, onEvmddEvents, meddly],
  metrics: [finalNodes, peakNodes],
  otherMetrics: [...layoutMetrics, { name: 'iterations', label: 'rounds', unit: 'count' }],
  advice: {
    scouts: [{ variant: 'saturation' }],
    favourites: { size: ['saturation-implicit'], time: ['saturation-implicit', 'explicit'] },
  },
  toInput: toNetInput,
  check: (net, { answer }) =>
    isSearchable(net, answer.states)
      ? verdictAgainst(answer, searchNet(net, Number(answer.states)).reach, 'plain search')
      : { check: 'unchecked' },
  describe: ({ states, deadlock, maxTokensInPlace, maxTokensPerMarking }) =>
    `${describeMarkings(states)}, ${deadlock ? 'a' : 'no'} deadlock, ` +
    `most tokens ${maxTokensInPlace} in a place and ${maxTokensPerMarking} in a marking`,
};
