/** BuDDy, Jørn Lind-Nielsen's C library, as a peer of `compile`. */
import type { Library } from './driver-build.ts';
import { driverVariant, type Setting } from './driver-variant.ts';

export const BUDDY: Library = {
  title: 'BuDDy',
  source: 'buddy.c',
  header: 'bdd.h',
  links: ['bdd'],
  prefixVariable: 'DDBENCH_BUDDY',
  debian: 'libbdd-dev',
};

const NODE_BYTES = 20;
/** BuDDy has six caches, with 24 bytes for an entry. */
const ENTRY_BYTES = 6 * 24;

const withTable = (nodes: number, ratio: number, more = ''): Setting => ({
  words: `nodes=${nodes} ratio=${ratio}${more}`,
  bytes: nodes * (NODE_BYTES + ENTRY_BYTES / ratio),
});

export const buddy = driverVariant({
  name: 'buddy',
  summary: 'the C library BuDDy: fully reduced BDDs, as a reference',
  library: BUDDY,
  // BuDDy reorders only when its table is full, so it would never sift in time with a large one.
  listSettings: (sifts) =>
    sifts
      ? [withTable(10_000, 8, ' sift=1')]
      : [withTable(4e6, 8), withTable(16e6, 16), withTable(4e6, 32), withTable(1e6, 8), withTable(10_000, 8)],
});
