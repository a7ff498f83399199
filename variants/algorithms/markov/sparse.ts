/** The rate matrix in compressed sparse columns: a row and a rate for each entry. */
import { StoreFullError } from '../../kernel/node-store.ts';
import type { Chain } from './chain.ts';
import { applyStep, bytesIn, type RateMatrix } from './rate-matrix.ts';

const MAX_ENTRIES = 2 ** 31 - 1;

export function sparseMatrix({ exits, eachRate }: Chain): RateMatrix {
  const states = exits.length;
  const starts = new Int32Array(states + 1);
  let parts = 0;
  eachRate((_, to) => {
    starts[to + 1]++;
    parts++;
  });
  if (parts > MAX_ENTRIES) throw new StoreFullError(`no array holds ${parts.toLocaleString('en-US')} rates`);
  for (let state = 0; state < states; state++) starts[state + 1] += starts[state];
  const rows = new Int32Array(parts);
  const values = new Float64Array(parts);
  const ends = starts.slice(0, states);
  eachRate((from, to, rate) => {
    rows[ends[to]] = from;
    values[ends[to]++] = rate;
  });

  // Adds up the parts of each entry, and closes the gaps.
  const positions = ends.fill(-1);
  let rates = 0;
  for (let state = 0, at = 0; state < states; state++) {
    const start = rates;
    for (; at < starts[state + 1]; at++) {
      const row = rows[at];
      if (positions[row] >= start) values[positions[row]] += values[at];
      else {
        rows[(positions[row] = rates)] = row;
        values[rates++] = values[at];
      }
    }
    starts[state] = start;
  }
  starts[states] = rates;

  return {
    size: { matrixBytes: bytesIn([starts, rows.subarray(0, rates), values.subarray(0, rates)]), rates },
    sweep(step, from, to) {
      for (let state = 0, at = 0; state < states; state++) {
        let inflow = 0;
        for (const end = starts[state + 1]; at < end; at++) inflow += from[rows[at]] * values[at];
        to[state] = applyStep(step, from[state], inflow, exits[state]);
      }
    },
  };
}
