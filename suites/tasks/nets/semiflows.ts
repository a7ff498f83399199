/** Task `semiflows`: the minimal weightings of the places of a Petri net whose sum no firing changes. */
import { farkas } from '../../../variants/algorithms/petri/semiflows/farkas.ts';
import {
  buildMatrix,
  type Matrix,
  type Semiflows,
} from '../../../variants/algorithms/petri/semiflows/incidence.ts';
import { semiflowsOnZmdd } from '../../../variants/algorithms/petri/semiflows/zmdd.ts';
import { createMultiwayKernel } from '../../../variants/diagrams/multiway/store/kernel.ts';
import { drawPicture } from '../../../variants/diagrams/multiway/store/picture.ts';
import { MAX_TOKENS, type PetriNet } from '../../../variants/problems/petri-net.ts';
import { finalNodes, type Metrics, peakNodes } from '../../core/metrics.ts';
import type { Host, Json, Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { picture, withPicture } from '../picture-option.ts';
import { abbreviate } from '../wording.ts';
import { findSemiflowFault, plainSemiflows } from './checkers/plain-semiflows.ts';
import { order, orderPlaces } from './encoding.ts';
import { guardSolve } from './net-input.ts';

export type SemiflowCount = { readonly count: string };

type Listed = { readonly semiflows: readonly Readonly<Record<string, number>>[] };
interface Found extends Semiflows {
  readonly metrics: () => Metrics;
  /** Only a variant with a diagram can draw. `rows` are the places, from the top. */
  readonly draw?: (rows: readonly string[]) => Json;
}
type Method = (host: Host) => (matrix: Matrix) => Found;

const MAX_LISTED = 200;

const createVariant = (name: string, summary: string, method: Method): Variant<PetriNet, SemiflowCount> => ({
  name,
  summary,
  options: [order],
  prepare: (net, options, host) =>
    guardSolve({ net, mostTokens: MAX_TOKENS }, () => {
      const { levels, orderTime } = orderPlaces(net, options, host);
      const places = levels.flat();
      const matrix = buildMatrix(net, places);
      const solve = method(host);
      return () => {
        const { count, some, metrics, draw } = solve(matrix);
        const semiflows = some(MAX_LISTED).map((row) =>
          Object.fromEntries(
            row.map(([position, weight]) => [net.places[places[position - matrix.columns]], weight]),
          ),
        );
        const solved = {
          answer: { count: String(count) },
          witness: { semiflows },
          metrics: () => ({ ...metrics(), ...orderTime }),
        };
        if (draw === undefined || picture.of(options) === 'no') return solved;
        const extent = { nodes: Number(metrics().finalNodes), levels: places.length };
        return withPicture(solved, extent, () => draw(places.map((place) => net.places[place])));
      };
    }),
});

const variants = [
  createVariant('zmdd', "Farkas' algorithm with all rows in one zero-suppressed MDD", ({ maxNodes }) => {
    const kernel = createMultiwayKernel({ maxNodes });
    return (matrix) => {
      kernel.clear();
      const found = semiflowsOnZmdd(kernel, matrix);
      return {
        ...found,
        metrics: () => ({ ...kernel.size([found.root]), ...kernel.counters() }),
        draw: (rows) => drawPicture(kernel.store, [found.root], { rows, ofLocal: String, ofValue: String }),
      };
    };
  }),
  createVariant(
    'farkas',
    "Farkas' algorithm on sparse rows, which stay minimal throughout",
    () => (matrix) => {
      const found = farkas(matrix);
      return { ...found, metrics: () => ({ peakRows: found.peakRows }) };
    },
  ),
];

export const semiflows: Task<PetriNet, PetriNet, SemiflowCount> = {
  name: 'semiflows',
  summary: 'count the minimal p-semiflows of a Petri net',
  fields: { count: 'the minimal p-semiflows' },
  witness: `\`semiflows\` lists up to ${MAX_LISTED}, as weights by place`,
  accepts: ['petri-net'],
  options: [picture],
  variants,
  metrics: [finalNodes, peakNodes],
  advice: { scouts: [{ variant: 'zmdd' }], favourites: { time: ['farkas'] } },
  otherMetrics: [{ name: 'peakRows', label: 'peak rows', unit: 'count' }],
  toInput: (net) => net,
  check(net, { answer, witness }) {
    const indices = new Map(net.places.map((name, index) => [name, index]));
    const listed = ((witness as Listed | undefined)?.semiflows ?? []).map(
      (weights) =>
        new Map(Object.entries(weights).map(([name, weight]) => [indices.get(name) ?? -1, BigInt(weight)])),
    );
    const message = findSemiflowFault(net, listed);
    if (message !== undefined) return { check: 'wrong', message };
    const all = plainSemiflows(net);
    if (all === undefined) return { check: 'unchecked' };
    const unknown = listed.findIndex(
      (weights) =>
        !all.some(
          (known) =>
            known.size === weights.size && [...known].every(([at, weight]) => weights.get(at) === weight),
        ),
    );
    return unknown < 0
      ? verdictAgainst(answer, { count: String(all.length) }, 'the incidence matrix and plain elimination')
      : { check: 'wrong', message: `semiflow ${unknown + 1} is not minimal` };
  },
  describe: ({ count }) =>
    `${abbreviate(count)} minimal p-semiflow${count === '1' ? '' : 's'}` +
    (count === '0' ? '' : `, --json lists ${Number(count) > MAX_LISTED ? MAX_LISTED : 'all'}`),
};
