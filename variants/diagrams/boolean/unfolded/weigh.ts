/**
 * Sums the weights of the satisfying assignments in a semiring, where the weight of an assignment is the
 * product of those of its literals. Sums and products give a weighted count; minima and sums give the cost of
 * the cheapest assignment.
 *
 * A run of skipped levels has three weights, one for each pattern. They are put together from those of its two
 * halves, and never by subtracting or dividing, so zeros and tiny weights lose no precision.
 */
import type { Bit } from '../../../problems/program/operator.ts';
import { ALL_HIGH, ALL_LOW, MIXED, type Pattern } from '../rule.ts';
import { FALSE_STEP, TRUE_STEP, type Unfolded, variableAt } from './unfold.ts';

export interface Semiring<Weight> {
  readonly zero: Weight;
  readonly one: Weight;
  readonly plus: (left: Weight, right: Weight) => Weight;
  readonly times: (left: Weight, right: Weight) => Weight;
}

export interface Weighed<Weight> {
  readonly total: Weight;
  /**
   * Walks from the root to true, and returns the assignment by variable. `choose` gets the weights of some
   * alternatives, and returns the position of one that is not zero. The total must not be zero.
   */
  readonly descend: (choose: (weights: readonly Weight[]) => number) => boolean[];
}

const PATTERNS: readonly Pattern[] = [ALL_LOW, MIXED, ALL_HIGH];

/** The patterns of the upper and the lower half that make a run mixed. */
const MIXED_HALVES = PATTERNS.flatMap((upper) => PATTERNS.map((lower) => [upper, lower])).filter(
  ([upper, lower]) => upper !== lower || upper === MIXED,
);

/** Cuts a run at a multiple of the largest possible power of two, so that runs share their parts. */
const findMiddle = (level: number, floor: number): number =>
  (level - 1) & -(1 << (31 - Math.clz32(floor ^ (level - 1))));

/** Weighs the first root of `diagram`. */
export function weigh<Weight>(
  diagram: Unfolded,
  { zero, one, plus, times }: Semiring<Weight>,
  weighLiteral: (variable: number, value: Bit) => Weight,
): Weighed<Weight> {
  const { order, roots, bottomUp, levels, floors, next } = diagram;
  const singleLevels = order
    .toReversed()
    .map((variable) => [weighLiteral(variable, 0), weighLiteral(variable, 1), zero]);
  const longRuns = new Map<number, Weight[]>();

  function weighMixedHalves(level: number, floor: number): Weight[] {
    const middle = findMiddle(level, floor);
    const [above, below] = [weighRun(level, middle), weighRun(middle, floor)];
    return MIXED_HALVES.map(([upper, lower]) => times(above[upper], below[lower]));
  }

  /** Returns the weights by `Pattern`. */
  function weighRun(level: number, floor: number): Weight[] {
    if (level - floor === 1) return singleLevels[floor];
    const key = level * order.length + floor;
    const known = longRuns.get(key);
    if (known !== undefined) return known;
    const middle = findMiddle(level, floor);
    const [above, below] = [weighRun(level, middle), weighRun(middle, floor)];
    const weights = [
      times(above[ALL_LOW], below[ALL_LOW]),
      times(above[ALL_HIGH], below[ALL_HIGH]),
      weighMixedHalves(level, floor).reduce(plus),
    ];
    longRuns.set(key, weights);
    return weights;
  }

  const totals = levels.map((_, step) => (step === FALSE_STEP ? zero : one));
  for (const step of bottomUp) {
    const run = weighRun(levels[step], floors[step]);
    let total = zero;
    for (const pattern of PATTERNS) total = plus(total, times(run[pattern], totals[next[pattern][step]]));
    totals[step] = total;
  }

  const descend: Weighed<Weight>['descend'] = (choose) => {
    const assignment = order.map(() => false);
    function assign(level: number, floor: number, pattern: Pattern): void {
      if (pattern === MIXED) {
        const [upper, lower] = MIXED_HALVES[choose(weighMixedHalves(level, floor))];
        assign(level, findMiddle(level, floor), upper);
        assign(findMiddle(level, floor), floor, lower);
      } else if (pattern === ALL_HIGH) {
        for (let at = level; at > floor; at--) assignment[variableAt(diagram, at) - 1] = true;
      }
    }
    for (let step = roots[0]; step > TRUE_STEP;) {
      const run = weighRun(levels[step], floors[step]);
      const pattern = PATTERNS[choose(PATTERNS.map((each) => times(run[each], totals[next[each][step]])))];
      assign(levels[step], floors[step], pattern);
      step = next[pattern][step];
    }
    return assignment;
  };

  return { total: totals[roots[0]], descend };
}
