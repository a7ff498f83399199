/**
 * Farkas' algorithm on sparse rows (Ciardo, Zhao and Jin, "Ten Years of Saturation", section 4.1).
 *
 * Column by column, the rows with an entry there are replaced by the sums of a positive and a negative one
 * that cancel it. A sum is kept only if no third row has its support within that of the two, so the rows
 * are always the minimal semiflows of the columns so far.
 */
import { gcd } from '../../../diagrams/multiway/sets/zmdd.ts';
import { checkEntry, type Matrix, type Row, type Semiflows } from './incidence.ts';

interface StoredRow {
  readonly row: Row;
  /** The positions of its places. */
  readonly support: readonly number[];
}

function cancel(positive: Row, negative: Row): Row {
  const common = gcd(positive[0][1], negative[0][1]);
  const [a, b] = [-negative[0][1] / common, positive[0][1] / common];
  const sum: [number, number][] = [];
  for (let mine = 1, theirs = 1; mine < positive.length || theirs < negative.length;) {
    const left = mine < positive.length ? positive[mine][0] : Infinity;
    const right = theirs < negative.length ? negative[theirs][0] : Infinity;
    const entry =
      (left <= right ? checkEntry(a * positive[mine++][1]) : 0) +
      (right <= left ? checkEntry(b * negative[theirs++][1]) : 0);
    if (entry !== 0) sum.push([Math.min(left, right), checkEntry(entry)]);
  }
  const divisor = sum.reduce((shared, [, entry]) => gcd(entry, shared), 0);
  return divisor === 1 ? sum : sum.map(([position, entry]) => [position, entry / divisor]);
}

export function farkas({ columns, rows }: Matrix): Semiflows & { readonly peakRows: number } {
  /** The rows, bucketed by their first non-zero column. The last bucket holds the semiflows. */
  const byColumn = Array.from({ length: columns + 1 }, (): StoredRow[] => []);
  const byFirstPlace = rows.map(() => new Set<StoredRow>());
  const marks = new Float64Array(rows.length);
  let [mark, held, peakRows] = [0, 0, 0];

  function addRow(row: Row): void {
    const support = row.flatMap(([position]) => (position < columns ? [] : position - columns));
    const entry = { row, support };
    byColumn[Math.min(row[0][0], columns)].push(entry);
    byFirstPlace[support[0]].add(entry);
    peakRows = Math.max(peakRows, ++held);
  }

  function isMinimal(positive: StoredRow, negative: StoredRow): boolean {
    mark++;
    const places: number[] = [];
    for (const { support } of [positive, negative]) {
      for (const place of support) if (marks[place] !== mark) marks[places[places.push(place) - 1]] = mark;
    }
    for (const place of places) {
      for (const other of byFirstPlace[place]) {
        const { support } = other;
        let inside = 1;
        while (inside < support.length && marks[support[inside]] === mark) inside++;
        if (inside === support.length && other !== positive && other !== negative) return false;
      }
    }
    return true;
  }

  rows.forEach(addRow);
  for (let column = 0; column < columns; column++) {
    const leaving = byColumn[column].splice(0);
    const negatives = leaving.filter(({ row }) => row[0][1] < 0);
    const sums = leaving
      .filter(({ row }) => row[0][1] > 0)
      .flatMap((positive) =>
        negatives
          .filter((negative) => isMinimal(positive, negative))
          .map(({ row }) => cancel(positive.row, row)),
      );
    for (const entry of leaving) byFirstPlace[entry.support[0]].delete(entry);
    held -= leaving.length;
    sums.forEach(addRow);
  }
  const found = byColumn[columns];
  return {
    count: BigInt(found.length),
    some: (max) => found.slice(0, max).map(({ row }) => row),
    peakRows,
  };
}
