/** All Boolean functions of N variables. For five variables it is a seeded sample of the 2^32 functions. */
import { integer, type Options } from '../../core/options.ts';
import { CLOSED_FORM, type Family } from '../family.ts';

const MAX_LISTED = 4;

const samples = integer('samples', 'how many functions of five variables are drawn', {
  default: 100_000,
  min: 2,
  max: 10_000_000,
});
const seed = integer('seed', 'the seed of that sample', { default: 1, min: 0, max: 2 ** 31 - 1 });

const chooseSample = (variables: number, options: Options) =>
  variables <= MAX_LISTED ? undefined : { size: samples.of(options), seed: seed.of(options) };

export const functions: Family = {
  name: 'functions',
  summary: 'all Boolean functions of N variables; of five, a sample',
  sizes: { min: 1, max: MAX_LISTED + 1 },
  tasks: {
    census: {
      options: [samples, seed],
      problem: (variables, options) => ({
        type: 'set of functions',
        variables,
        sample: chooseSample(variables, options),
      }),
      answer: (variables, options) => ({
        functions: String(chooseSample(variables, options)?.size ?? 2 ** (2 ** variables)),
      }),
      knownBy: CLOSED_FORM,
    },
  },
};
