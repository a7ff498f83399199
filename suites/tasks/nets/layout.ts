/** Lays a net out on the levels of a kernel, and reports the metrics of the resulting diagrams. */
import type { RelationForm } from '../../../variants/algorithms/petri/net-relation.ts';
import { createSymbolicNet } from '../../../variants/algorithms/petri/symbolic-net.ts';
import { LAYOUTS } from '../../../variants/diagrams/multiway/relations/relation-diagram.ts';
import { createMultiwayKernel } from '../../../variants/diagrams/multiway/store/kernel.ts';
import type { Node } from '../../../variants/diagrams/multiway/store/multiway-store.ts';
import { drawPicture } from '../../../variants/diagrams/multiway/store/picture.ts';
import type { Metric, Metrics } from '../../core/metrics.ts';
import { choice, type Options } from '../../core/options.ts';
import type { Answer, Host, Outcome, Solved } from '../../core/task.ts';
import { picture, withPicture } from '../picture-option.ts';
import { type Encoding, orderPlaces } from './encoding.ts';
import type { NetInput } from './net-input.ts';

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

export function layOut(
  input: NetInput,
  form: RelationForm,
  options: Options,
  host: Host,
  { levels, reduction, orderTime }: Encoding = orderPlaces(input.net, options, host),
) {
  const { mostTokens } = input;
  const net = reduction?.net ?? input.net;
  const kernel = createMultiwayKernel({ maxNodes: host.maxNodes });
  const space = createSymbolicNet(kernel, net, { levels, form, layout: relation.of(options), mostTokens });
  /** Reads the counters now, and defers counting the nodes until the clock has stopped. */
  function measure(roots: readonly Node[], others: Metrics = {}): () => Metrics {
    const built = { ...kernel.counters(), ...space.size(), localStates: space.locals.count() };
    return () => ({ ...kernel.size(roots), ...built, levels: levels.length, ...orderTime, ...others });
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
