/**
 * Simulated annealing over orders. A move slides one place up or down by swaps of neighbours. The search
 * is seeded and ends after a number of steps, so it gives the same order on every machine.
 */
import { createRandom } from '../../problems/random.ts';
import type { Order, OrderMetric } from './metric.ts';

const MOVES_PER_PLACE = 1500;
const MAX_WORK = 40_000_000;
const TRIAL_MOVES = 50;
/** The initial and final temperature, as fractions of the mean change in cost of a move. */
const [HOT, COLD] = [0.5, 0.01];

/** `metric` must be initialized to the order `start`. */
export function anneal(start: Order, metric: OrderMetric, maxWork = MAX_WORK): Order {
  if (start.length < 2) return start;
  const random = createRandom(1);
  const order = [...start];
  let [best, least] = [start, metric.cost()];

  function slide(from: number, to: number): void {
    for (let at = from; at !== to; at += to > from ? 1 : -1) {
      const position = to > from ? at : at - 1;
      const upper = order[position];
      const lower = (order[position] = order[position + 1]);
      order[position + 1] = upper;
      metric.swapped(position, upper, lower);
    }
  }

  /** Makes a move, and undoes it if it costs more than `tolerated`. Returns its change in cost. */
  function attempt(tolerated: number): number {
    const before = metric.cost();
    const from = random.below(order.length);
    // Short moves are cheap and more often good, so each doubling of the distance is as likely as the last.
    const distance = Math.floor(order.length ** random.fraction());
    const to = Math.max(0, Math.min(order.length - 1, from + (random.below(2) === 0 ? distance : -distance)));
    slide(from, to);
    const change = metric.cost() - before;
    if (change > tolerated) slide(to, from);
    else if (metric.cost() < least) [best, least] = [[...order], metric.cost()];
    return change;
  }

  let typical = 0;
  for (let move = 0; move < TRIAL_MOVES; move++) typical += Math.abs(attempt(0)) / TRIAL_MOVES;
  const moves = MOVES_PER_PLACE * order.length;
  for (
    let move = 0, progress = 0;
    progress < 1;
    progress = Math.max(++move / moves, metric.work() / maxWork)
  ) {
    attempt(-typical * HOT * (COLD / HOT) ** progress * Math.log(1 - random.fraction()));
  }
  return best;
}
