/** CUDD, Fabio Somenzi's C library, as a peer of `compile`: its BDDs, and its ZDDs. */
import type { Library } from './driver-build.ts';
import { type DriverVariant, driverVariant, type Setting } from './driver-variant.ts';

export const CUDD: Library = {
  title: 'CUDD',
  source: 'cudd.c',
  header: 'cudd.h',
  links: ['cudd'],
  prefixVariable: 'DDBENCH_CUDD',
};

const NODE_BYTES = 32;
const SLOT_BYTES = 8;
const ENTRY_BYTES = 32;

/** Sifting empties the cache and visits every slot, so there the tables start as small as CUDD makes them. */
const listSettings =
  (isZdd: boolean): DriverVariant['listSettings'] =>
  (sifts) => {
    const withTables = (slots: number, cache: number, loose: number): Setting => ({
      words: `zdd=${Number(isZdd)} sift=${Number(sifts)} slots=${slots} cache=${cache} loose=${loose}`,
      bytes: slots * SLOT_BYTES + cache * ENTRY_BYTES + loose * NODE_BYTES,
    });
    const small = withTables(0, 2 ** (sifts ? 14 : 16), 0);
    return sifts
      ? [small]
      : [
          withTables(2 ** 23, 2 ** 22, 2 ** 23),
          withTables(2 ** 20, 2 ** 20, 2 ** 21),
          withTables(0, 2 ** 18, 2 ** 18),
          small,
        ];
  };

export const cudd = driverVariant({
  name: 'cudd',
  summary: "the C library CUDD: BDDs with complement flags, and CUDD's symmetric sifting",
  library: CUDD,
  listSettings: listSettings(false),
});

export const cuddZdd = driverVariant({
  name: 'cudd-zdd',
  summary: "CUDD's zero-suppressed BDDs",
  library: CUDD,
  listSettings: listSettings(true),
});
