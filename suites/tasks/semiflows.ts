/** Task `semiflows`: the minimal weightings of the places of a Petri net whose sum no firing changes. */
import { createMultiwayKernel } from '../../variants/multiway/kernel.ts';
import { pictureOf } from '../../variants/multiway/picture.ts';
import { farkas } from '../../variants/petri/semiflows/farkas.ts';
import { type Matrix, matrixOf, type Semiflows } from '../../variants/petri/semiflows/incidence.ts';
import { semiflowsOnZmdd } from '../../variants/petri/semiflows/zmdd.ts';
import { MOST_TOKENS, type PetriNet } from '../../variants/problems/petri-net.ts';
import { finalNodes, type Metrics, peakNodes } from '../metrics.ts';
import { picture, withPicture } from '../picture-option.ts';
import { faultOfSemiflows, plainSemiflows } from './checkers/plain-semiflows.ts';
import { order, ordered } from './nets/layout.ts';
import { guarded } from './nets/posed-net.ts';
import { shortened } from './wording.ts';
import type { Host, Json, Task, Variant } from './task.ts';
import { verdictAgainst } from './verdict.ts';

export type SemiflowCount = { readonly count: string };

type Listed = { readonly semiflows: readonly Readonly<Record<string, number>>[] };
interface Found extends Semiflows {
  readonly metrics: () => Metrics;
  /** Only a diagram has this. `rows` are the places, from the top. */
  readonly draw?: (rows: readonly string[]) => Json;
}
type Method = (host: Host) => (matrix: Matrix) => Found;

const MOST_LISTED = 200;

const variantOf = (name: string, summary: string, method: Method): Variant<PetriNet, SemiflowCount> => ({
  name,
  summary,
  options: [order],
  prepare: (net, options, host) =>
    guarded({ net, mostTokens: MOST_TOKENS }, () => {
      const { levels, orderSeconds } = ordered(net, options);
      const places = levels.flat();
      const matrix = matrixOf(net, places);
      const solve = method(host);
      return () => {
        const { count, some, metrics, draw } = solve(matrix);
        const semiflows = some(MOST_LISTED).map((row) =>
          Object.fromEntries(
            row.map(([position, weight]) => [net.places[places[position - matrix.columns]], weight]),
          ),
        );
        const solved = {
          answer: { count: String(count) },
          witness: { semiflows },
          metrics: () => ({ ...metrics(), orderSeconds }),
        };
        if (draw === undefined || picture.of(options) === 'no') return solved;
        const extent = { nodes: Number(metrics().finalNodes), levels: places.length };
        return withPicture(solved, extent, () => draw(places.map((place) => net.places[place])));
      };
    }),
});

const variants = [
  variantOf('zmdd', "Farkas' algorithm with all rows in one zero-suppressed MDD", ({ maxNodes }) => {
    const kernel = createMultiwayKernel({ maxNodes });
    return (matrix) => {
      kernel.clear();
      const found = semiflowsOnZmdd(kernel, matrix);
      return {
        ...found,
        metrics: () => ({ ...kernel.size([found.root]), ...kernel.counters() }),
        draw: (rows) => pictureOf(kernel.store, [found.root], { rows, ofLocal: String, ofValue: String }),
      };
    };
  }),
  variantOf('farkas', "Farkas' algorithm on sparse rows, which stay minimal throughout", () => (matrix) => {
    const found = farkas(matrix);
    return { ...found, metrics: () => ({ peakRows: found.peakRows }) };
  }),
];

export const semiflows: Task<PetriNet, PetriNet, SemiflowCount> = {
  name: 'semiflows',
  summary: 'count the minimal p-semiflows of a Petri net',
  fields: { count: 'the minimal p-semiflows' },
  witness: `\`semiflows\` lists up to ${MOST_LISTED}, as weights by place`,
  accepts: ['petri-net'],
  options: [picture],
  variants,
  metrics: [finalNodes, peakNodes],
  otherMetrics: [{ name: 'peakRows', label: 'peak rows', unit: 'count' }],
  pose: (net) => net,
  check(net, { answer, witness }) {
    const indices = new Map(net.places.map((name, index) => [name, index]));
    const listed = ((witness as Listed | undefined)?.semiflows ?? []).map(
      (weights) =>
        new Map(Object.entries(weights).map(([name, weight]) => [indices.get(name) ?? -1, BigInt(weight)])),
    );
    const message = faultOfSemiflows(net, listed);
    if (message !== undefined) return { check: 'wrong', message };
    const all = plainSemiflows(net);
    if (all === undefined) return { check: 'unchecked' };
    const stranger = listed.findIndex(
      (weights) =>
        !all.some(
          (known) =>
            known.size === weights.size && [...known].every(([at, weight]) => weights.get(at) === weight),
        ),
    );
    return stranger < 0
      ? verdictAgainst(answer, { count: String(all.length) }, 'the incidence matrix and plain elimination')
      : { check: 'wrong', message: `semiflow ${stranger + 1} is not minimal` };
  },
  describe: ({ count }) =>
    `${shortened(count)} minimal p-semiflow${count === '1' ? '' : 's'}` +
    (count === '0' ? '' : `, --json lists ${Number(count) > MOST_LISTED ? MOST_LISTED : 'all'}`),
};
