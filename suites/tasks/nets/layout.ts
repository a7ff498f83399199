/** Assigns the places of a net to levels, and reports the metrics of the resulting diagrams. */
import type { RelationForm } from '../../../variants/algorithms/petri/net-relation.ts';
import { createSymbolicNet } from '../../../variants/algorithms/petri/symbolic-net.ts';
import { LAYOUTS } from '../../../variants/diagrams/multiway/relations/relation-diagram.ts';
import { createMultiwayKernel } from '../../../variants/diagrams/multiway/store/kernel.ts';
import type { Node } from '../../../variants/diagrams/multiway/store/multiway-store.ts';
import { drawPicture } from '../../../variants/diagrams/multiway/store/picture.ts';
import { computeLevels, type OrderName, ORDERS } from '../../../variants/orders/nets/index.ts';
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import type { Metric, Metrics } from '../../core/metrics.ts';
import { methodOrFile } from '../../core/file-option.ts';
import { choice, type Options } from '../../core/options.ts';
import type { Answer, Host, Outcome, Solved } from '../../core/task.ts';
import { Source } from '../../formats/io/source.ts';
import { labelVariables, orderToLines, readOrder } from '../../formats/logic/variable-order.ts';
import { picture, withPicture } from '../picture-option.ts';
import type { NetInput } from './net-input.ts';

/** The winner of the experiment `net-orders`. */
export const DEFAULT_ORDER: OrderName = 'invariants';

const labelsOf = ({ places }: PetriNet) => labelVariables(places.length, places);

const readLevels = (source: Source, net: PetriNet) =>
  readOrder(source, labelsOf(net), 'place', net.labels?.place);

export const order = methodOrFile({
  name: 'order',
  help: `the static order of the places; auto is given for a family and ${DEFAULT_ORDER} for a file`,
  methods: ['auto', ...ORDERS],
  extension: '.order',
  contends: true,
  tries: () => [...new Set([DEFAULT_ORDER, ...ORDERS])],
  validateFile: (source, net) => void readLevels(source, net as PetriNet),
});

export const relation = choice(
  'relation',
  'how the relation is stored: as a matrix diagram, or as an identity-reduced MDD of twice the levels',
  LAYOUTS,
);

export const layoutMetrics: readonly Metric[] = [
  { name: 'orderSeconds', label: 'time to order', unit: 'seconds' },
  { name: 'buildSeconds', label: 'time to build', unit: 'seconds' },
  { name: 'countSeconds', label: 'time to count', unit: 'seconds' },

  { name: 'relationNodes', label: 'relation nodes', unit: 'count' },
  { name: 'relationBytes', label: 'relation', unit: 'bytes' },
  { name: 'levels', label: 'levels', unit: 'count' },
  { name: 'localStates', label: 'local states', unit: 'count' },
];

/** Finding the order is the same work for every variant, so it is timed apart from the solve. */
export function orderPlaces(net: PetriNet, options: Options, host: Host) {
  const started = performance.now();
  const chosen = order.of(options);
  const usual = net.levels === undefined ? DEFAULT_ORDER : 'given';
  const method = chosen === 'auto' ? usual : ORDERS.find((name) => name === chosen);
  const levels = method === undefined ? readLevels(Source.read(chosen), net) : computeLevels(method, net);
  const orderSeconds = Number(((performance.now() - started) / 1000).toFixed(6));
  if (method !== undefined && method !== 'given') host.keepOrder?.(() => orderToLines(levels, labelsOf(net)));
  return { levels, orderSeconds };
}

export function layOut({ net, mostTokens }: NetInput, form: RelationForm, options: Options, host: Host) {
  const { levels, orderSeconds } = orderPlaces(net, options, host);
  const kernel = createMultiwayKernel({ maxNodes: host.maxNodes });
  const space = createSymbolicNet(kernel, net, { levels, form, layout: relation.of(options), mostTokens });
  /** Reads the counters now, and defers counting the nodes until the clock has stopped. */
  function measure(roots: readonly Node[], others: Metrics = {}): () => Metrics {
    const built = { ...kernel.counters(), ...space.size(), localStates: space.locals.count() };
    return () => ({ ...kernel.size(roots), ...built, levels: levels.length, orderSeconds, ...others });
  }
  const draws = picture.of(options) === 'yes';
  /**
   * Returns `solved`, with a picture of `roots` if one is requested. An edge shows the tokens in the
   * places of its level.
   */
  function addPicture<TaskAnswer extends Answer>(
    solved: Solved<TaskAnswer>,
    roots: readonly Node[],
  ): Outcome<TaskAnswer> {
    if (!draws) return solved;
    const { placesOf, tokensIn } = space.locals;
    return withPicture(solved, { nodes: kernel.size(roots).finalNodes, levels: levels.length }, () =>
      drawPicture(kernel.store, roots, {
        rows: levels.map((places) => places.map((place) => net.places[place]).join(' ')),
        ofLocal: (local) =>
          placesOf(local)
            .map((place) => tokensIn(local, place))
            .join(' '),
        ofValue: (value) => String(space.values.toCount(value)),
      }),
    );
  }
  return { space, measure, addPicture };
}
