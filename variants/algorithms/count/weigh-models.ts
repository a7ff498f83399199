/**
 * The exact weighted count of a diagram of any ordered kind.
 *
 * Weight flows from the root to the terminals, a level at a time. The numbers grow with every level, so only
 * those of the edges in flight are kept. A run of skipped levels is crossed in one step.
 */
import { ALL_HIGH, ALL_LOW, MIXED, type Rule, type RuleStore } from '../../diagrams/boolean/rule.ts';
import type { Edge } from '../../kernel/edge.ts';
import type { WeightPair } from './question.ts';

/**
 * Returns a function that multiplies the factors of the levels above `floor`, up to `level`. It keeps the
 * products of aligned blocks of levels, so each run takes a logarithmic number of multiplications.
 */
function createRunProduct(levels: number, factorAt: (level: number) => bigint) {
  const blocks = new Map<number, bigint>();
  /** The block with the number `block` holds the levels above `bottom`, up to `top`. */
  function multiply(floor: number, level: number, block: number, bottom: number, top: number): bigint {
    if (level <= bottom || top <= floor) return 1n;
    if (top - bottom === 1) return factorAt(top);
    const isWhole = floor <= bottom && top <= level;
    const middle = (bottom + top) >> 1;
    const product =
      (isWhole ? blocks.get(block) : undefined) ??
      multiply(floor, level, 2 * block, bottom, middle) * multiply(floor, level, 2 * block + 1, middle, top);
    if (isWhole) blocks.set(block, product);
    return product;
  }
  return (floor: number, level: number): bigint => multiply(floor, level, 1, 0, levels);
}

/** Sums the weights of the assignments that satisfy `root`, over all levels. */
export function weighModels(
  rule: Rule,
  store: RuleStore,
  levels: number,
  root: Edge,
  weightsAt: (level: number) => WeightPair,
): bigint {
  const floorOf: NonNullable<Rule['floor']> = rule.floor ?? store.label;
  const allLow = createRunProduct(levels, (level) => weightsAt(level)[0]);
  const allHigh = createRunProduct(levels, (level) => weightsAt(level)[1]);
  const anyhow = createRunProduct(levels, (level) => weightsAt(level)[0] + weightsAt(level)[1]);

  /** For each level, the weight that has arrived on each edge that is seen from there. */
  const arrived = new Map([[levels, new Map([[root, 1n]])]]);
  function send(edge: Edge, level: number, weight: bigint): void {
    if (weight === 0n) return;
    const edges = arrived.get(level) ?? new Map<Edge, bigint>();
    arrived.set(level, edges.set(edge, (edges.get(edge) ?? 0n) + weight));
  }

  function crossRun(edge: Edge, level: number, floor: number, weight: bigint): void {
    const [low, high] = [rule.cross(edge, level, floor, ALL_LOW), rule.cross(edge, level, floor, ALL_HIGH)];
    const mixed = level - floor === 1 ? low : rule.cross(edge, level, floor, MIXED);
    const isDead = (end: Edge) => floor === 0 && end !== rule.terminals[1];
    let rest = isDead(mixed) ? 0n : anyhow(floor, level);
    for (const [end, product] of [
      [low, allLow],
      [high, allHigh],
    ] as const) {
      if (end === mixed) continue;
      const share = product(floor, level);
      send(end, floor, weight * share);
      rest -= share;
    }
    if (!isDead(mixed)) send(mixed, floor, weight * rest);
  }

  for (let level = levels; level > 0; level--) {
    const [ofFalse, ofTrue] = weightsAt(level);
    for (const [edge, weight] of arrived.get(level) ?? []) {
      const floor = floorOf(edge, level);
      if (floor < level) crossRun(edge, level, floor, weight);
      else {
        send(rule.cofactor(edge, level, 0), level - 1, weight * ofFalse);
        send(rule.cofactor(edge, level, 1), level - 1, weight * ofTrue);
      }
    }
    arrived.delete(level);
  }
  return arrived.get(0)?.get(rule.terminals[1]) ?? 0n;
}
