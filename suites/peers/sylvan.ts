/** Sylvan, Tom van Dijk's multi-core C library, as a peer of `compile`. */
import { integer } from '../core/options.ts';
import { MAX_THREADS } from '../core/threads/start.ts';
import type { Library } from './driver-build.ts';
import { driverVariant } from './driver-variant.ts';

export const SYLVAN: Library = {
  title: 'Sylvan',
  source: 'sylvan.c',
  header: 'sylvan.h',
  links: ['sylvan', 'lace'],
  prefixVariable: 'DDBENCH_SYLVAN',
};

const workers = integer('workers', 'the threads of sylvan', { default: 1, min: 1, max: MAX_THREADS });

const NODE_BYTES = 24;
const ENTRY_BYTES = 36;
/** The sizes of the first table and of the first cache, as powers of two. */
const FIRST_SIZES = [
  [24, 22],
  [24, 19],
  [21, 19],
  [16, 16],
];

export const sylvan = driverVariant({
  name: 'sylvan',
  summary: 'the multi-core C library Sylvan: BDDs with complement flags',
  options: [workers],
  cores: (options) => workers.of(options),
  library: SYLVAN,
  listSettings(sifts, options, memoryBytes) {
    const largest = Math.floor(Math.log2(memoryBytes / NODE_BYTES));
    return (sifts ? [] : FIRST_SIZES).map(([table, cache]) => ({
      words: `workers=${workers.of(options)} table=${table} cache=${cache} largest=${Math.max(table, largest)}`,
      bytes: 2 ** table * NODE_BYTES + 2 ** cache * ENTRY_BYTES,
    }));
  },
});
