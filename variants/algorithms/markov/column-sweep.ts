/**
 * Multiplies a vector by a structured matrix, column by column (Ciardo, "Data Representation and Efficient
 * Solution", Fig. 14). The paper builds each column from the bottom and caches its parts. Here the columns
 * are walked from the top, so the work above a level is done once for all states below it, without a
 * cache.
 *
 * A path is the remainder of some entries of the current columns: a node of the matrix, the node of the
 * index that their rows have come to, the offset of those rows, and the product of the values so far. Rows
 * that the index lacks are dropped, so the matrix may have entries for states that are not reachable. Once
 * only identities remain and rows and columns are at the same node, a path is just a shift.
 */
import type { Chain } from './chain.ts';
import { applyStep, bytesIn, type RateMatrix, type Step } from './rate-matrix.ts';
import { NO_STATE } from './state-index.ts';
import { type Form, pack } from './structured.ts';

export function structuredMatrix(chain: Chain, form: Form): RateMatrix {
  const { packed, nodes } = pack(chain, form);
  const { levels, columns, lists, listValues, starts, rows, values, children, terminals } = packed;
  const { first, rankAt, childAt, offsetAt, edgeOf, root } = chain.index;
  const { exits } = chain;
  const isProduct = form === 'kronecker';
  const pathNodes = Array.from(packed.roots);
  const pathValues = Array.from(packed.rootValues);
  const pathRows = pathNodes.map(() => root);
  const pathOffsets = pathNodes.map(() => 0);
  const shifts: number[] = [];
  const shiftValues: number[] = [];
  let [pathCount, shiftCount] = [0, 0];
  let step: Step;
  let from: Float64Array;
  let to: Float64Array;

  const valueOf = (terminal: number) => (terminals === undefined ? 1 : terminals[~terminal]);

  function extend(path: number, rank: number, node: number, value: number, column: number, at: number): void {
    const edge = edgeOf(pathRows[path], rank);
    if (edge === NO_STATE) return;
    const offset = pathOffsets[path] + offsetAt[edge];
    if (node >= 0 || childAt[edge] !== column) {
      pathNodes[pathCount] = node;
      pathRows[pathCount] = childAt[edge];
      pathOffsets[pathCount] = offset;
      pathValues[pathCount++] = value;
    } else if (offset !== at) {
      shifts[shiftCount] = offset - at;
      shiftValues[shiftCount++] = value * valueOf(node);
    }
  }

  function descend(level: number, column: number, at: number, start: number): void {
    const [end, shifted] = [pathCount, shiftCount];
    for (let edge = first[column]; edge < first[column + 1]; edge++) {
      const rank = rankAt[edge];
      const below = childAt[edge];
      const state = at + offsetAt[edge];
      for (let path = start; path < end; path++) {
        const node = pathNodes[path];
        if (node < 0 || levels[node] < level) {
          extend(path, rank, node, pathValues[path], below, state);
          continue;
        }
        const slot = columns[node] + rank;
        const list = lists === undefined ? slot : lists[slot];
        const value = listValues === undefined ? pathValues[path] : pathValues[path] * listValues[slot];
        for (let entry = starts[list]; entry < starts[list + 1]; entry++) {
          const scaled = values === undefined ? value : value * values[entry];
          extend(path, rows[entry], children[isProduct ? node : entry], scaled, below, state);
        }
      }
      if (level > 1) descend(level - 1, below, state, end);
      else {
        // At the bottom every path has become a shift.
        let inflow = 0;
        for (let shift = 0; shift < shiftCount; shift++)
          inflow += from[state + shifts[shift]] * shiftValues[shift];
        to[state] = applyStep(step, from[state], inflow, exits[state]);
      }
      pathCount = end;
      shiftCount = shifted;
    }
  }

  return {
    size: { matrixBytes: bytesIn(Object.values(packed) as ArrayBufferView[]), matrixNodes: nodes },
    sweep(...given) {
      [step, from, to] = given;
      pathCount = packed.roots.length;
      descend(chain.index.levels, root, 0, 0);
    },
  };
}
