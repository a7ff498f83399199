/**
 * The smallest ordered BDD over all orders (Friedman and Supowit, "Finding the Optimal Variable Ordering
 * for Binary Decision Diagrams"). The nodes of a level depend on which inputs lie above it, not on their
 * order, so the best order of each set of top inputs extends the best of one of its subsets.
 */
import { type Branch, type Diagram, SINKS } from './diagram.ts';
import { cofactor, dependsOn, type TruthTable } from './truth-table.ts';

interface Top {
  readonly order: readonly number[];
  readonly nodes: number;
  /** The cofactors that the top inputs leave, as functions of the other inputs. */
  readonly rests: readonly TruthTable[];
}

/** Returns the position of `input` among the inputs that are not in `above`. */
const placeOf = (input: number, above: readonly number[]) =>
  input - above.filter((other) => other < input).length;

function bestOrder(table: TruthTable): readonly number[] {
  const inputs = Math.log2(table.length);
  let tops: Top[] = [{ order: [], nodes: 0, rests: [table] }];
  for (let level = 0; level < inputs; level++) {
    const longer = new Map<number, Top>();
    for (const { order, nodes, rests } of tops) {
      for (let input = 0; input < inputs; input++) {
        if (order.includes(input)) continue;
        const place = placeOf(input, order);
        const set = order.reduce((bits, other) => bits | (1 << other), 1 << input);
        const total = nodes + rests.filter((rest) => dependsOn(rest, place)).length;
        const rival = longer.get(set);
        if (rival !== undefined && rival.nodes <= total) continue;
        const below = rival?.rests ?? [
          ...new Set(rests.flatMap((rest) => [cofactor(rest, place, 0), cofactor(rest, place, 1)])),
        ];
        longer.set(set, { order: [...order, input], nodes: total, rests: below });
      }
    }
    tops = [...longer.values()];
  }
  return tops[0].order;
}

export function bestOrdered(table: TruthTable): Diagram {
  const order = bestOrder(table);
  const nodes: Branch[] = [];
  const numbers = new Map([
    ['0', 0],
    ['1', 1],
  ]);
  function buildNode(rest: TruthTable, level: number): number {
    const known = numbers.get(rest);
    if (known !== undefined) return known;
    const input = order[level];
    const place = placeOf(input, order.slice(0, level));
    const low = buildNode(cofactor(rest, place, 0), level + 1);
    const high = buildNode(cofactor(rest, place, 1), level + 1);
    const number = low === high ? low : SINKS + nodes.push({ input, low, high }) - 1;
    numbers.set(rest, number);
    return number;
  }
  return { root: buildNode(table, 0), nodes };
}
