/** Lets variants be timed in turns: a sweep of this option runs every variant once before any runs again. */
import { integer } from '../core/options.ts';

export const turn = integer('turn', 'changes nothing, but makes a cell of its own for each value', {
  default: 1,
  min: 1,
  max: 1000,
});
