import type { Kind } from '../rule.ts';
import { cesrbdd } from './cesrbdd.ts';
import { cfbdd } from './cfbdd.ts';
import { chainFbdd } from './chain-fbdd.ts';
import { chainZbdd } from './chain-zbdd.ts';
import { cqbdd } from './cqbdd.ts';
import { csfbdd } from './csfbdd.ts';
import { csqbdd } from './csqbdd.ts';
import { esrbdd } from './esrbdd.ts';
import { fbdd } from './fbdd.ts';
import { qbdd } from './qbdd.ts';
import { rexbdd } from './rexbdd.ts';
import { sfbdd } from './sfbdd.ts';
import { sqbdd } from './sqbdd.ts';
import { taggedFz } from './tagged-fz.ts';
import { taggedZf } from './tagged-zf.ts';
import { zbdd } from './zbdd.ts';

/** The position of a kind decides its style in plots, so new kinds go at the end. */
export const kinds: readonly Kind[] = [
  qbdd,
  fbdd,
  cfbdd,
  zbdd,
  rexbdd,
  esrbdd,
  cesrbdd,
  cqbdd,
  sqbdd,
  csqbdd,
  sfbdd,
  csfbdd,
  taggedFz,
  taggedZf,
  chainFbdd,
  chainZbdd,
];
