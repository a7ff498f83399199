import { integer } from '../core/options.ts';

export const seed = integer('seed', 'chooses among the random instances of a size', {
  default: 1,
  min: 0,
  max: 2 ** 31 - 1,
});
