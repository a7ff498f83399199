/**
 * The matrix on which Farkas' algorithm starts (Ciardo, Zhao and Jin, "Ten Years of Saturation", section
 * 4.1): for each place, its row of the incidence matrix and then its row of the identity.
 *
 * The number of tokens that a marking-dependent arc moves is linear in the marking. A semiflow must cancel
 * the constant part and the coefficient of each place that is read, so such a transition has a column for
 * each.
 */
import { type PetriNet, placesReadBy, type Transition } from '../../../problems/petri-net.ts';
import { UnsupportedNetError } from '../errors.ts';

/** The non-zero entries, by ascending position. */
export type Row = readonly (readonly [position: number, entry: number])[];

export interface Matrix {
  /** The positions before this one are columns of the incidence matrix, and the others places. */
  readonly columns: number;
  readonly rows: readonly Row[];
}

export interface Semiflows {
  readonly count: bigint;
  /** Lists up to `max` of the semiflows. */
  readonly some: (max: number) => Row[];
}

const MAX_ENTRY = 2 ** 31 - 1;
const CONSTANT = -1;

export function checkEntry(entry: number): number {
  if (Math.abs(entry) > MAX_ENTRY) throw new UnsupportedNetError('a weight of a semiflow outgrew 32 bits');
  return entry;
}

function transitionColumns({ inputs, outputs }: Transition): [place: number, change: number][][] {
  const columns = new Map<number, Map<number, number>>();
  function enter(share: number, place: number, change: number): void {
    const column = columns.get(share) ?? new Map<number, number>();
    columns.set(share, column.set(place, (column.get(place) ?? 0) + change));
  }
  for (const [arcs, sign] of [[inputs, -1] as const, [outputs, 1] as const]) {
    for (const { place, weight } of arcs) {
      enter(CONSTANT, place, sign * (typeof weight === 'number' ? weight : weight.constant));
      for (const read of placesReadBy(weight)) enter(read, place, sign);
    }
  }
  return Array.from(columns.values(), (column) => [...column].filter(([, change]) => change !== 0));
}

/** `order` lists the places. The columns follow it: each comes as soon as all of its places have appeared. */
export function buildMatrix(net: PetriNet, order: readonly number[]): Matrix {
  const positions = new Int32Array(order.length);
  order.forEach((place, position) => (positions[place] = position));
  const columns = net.transitions
    .flatMap(transitionColumns)
    .filter((column) => column.length > 0)
    .map((column) => column.map(([place, change]) => [positions[place], change]).sort(([a], [b]) => b - a))
    .sort((a, b) => a[0][0] - b[0][0] || b[b.length - 1][0] - a[a.length - 1][0]);
  const rows = order.map((): [number, number][] => []);
  columns.forEach((column, at) => {
    for (const [position, change] of column) rows[position].push([at, checkEntry(change)]);
  });
  return { columns: columns.length, rows: rows.map((row, at) => [...row, [columns.length + at, 1]]) };
}
