/**
 * Farkas' algorithm on a zero-suppressed MDD (Ciardo, Zhao and Jin, "Ten Years of Saturation", section
 * 4.1). All rows are one diagram, with the columns of the incidence matrix above the places. The top
 * node sorts the rows by their entry in the next column, so one operation sums all pairs of two entries.
 * The sums are cut to those of minimal support after every column.
 */
import { createPaths } from '../../../diagrams/multiway/sets/paths.ts';
import { createZmdd, gcd } from '../../../diagrams/multiway/sets/zmdd.ts';
import { createEdgeValues } from '../../../diagrams/multiway/store/edge-values.ts';
import type { MultiwayKernel } from '../../../diagrams/multiway/store/kernel.ts';
import { EMPTY, type Node, ONE } from '../../../diagrams/multiway/store/multiway-store.ts';
import { checkEntry, type Matrix, type Semiflows } from './incidence.ts';

export function semiflowsOnZmdd(kernel: MultiwayKernel, matrix: Matrix): Semiflows & { readonly root: Node } {
  const zmdd = createZmdd(kernel, checkEntry);
  const { edgesOf, node, union, supports } = zmdd;
  const places = matrix.rows.length;
  const top = matrix.columns + places;
  let rows = matrix.rows
    .map((row) => row.reduceRight((rest, [position, entry]) => node(top - position, [[entry, rest]]), ONE))
    .reduceRight((all, row) => union(all, row), EMPTY);

  while (kernel.store.level(rows) > places) {
    const edges = edgesOf(rows);
    const staying = kernel.store.childOf(rows, 0);
    let sums = EMPTY;
    for (const [low, negatives] of edges.filter(([entry]) => entry < 0)) {
      for (const [high, positives] of edges.filter(([entry]) => entry > 0)) {
        const common = gcd(low, high);
        sums = union(sums, zmdd.combinations(high / common, negatives, -low / common, positives));
      }
    }
    const wanted = zmdd.minimal(zmdd.withoutSupersets(supports(sums, places), supports(staying, places)));
    rows = union(staying, zmdd.divideByGcd(zmdd.withSupports(sums, wanted, places)));
    if (kernel.collectionIsDue()) kernel.collect([rows]);
  }
  return {
    root: rows,
    count: createPaths(kernel.store, createEdgeValues()).count([rows]),
    some: (most) =>
      zmdd.vectors(rows, most).map((vector) => Array.from(vector, ([level, entry]) => [top - level, entry])),
  };
}
