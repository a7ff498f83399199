import type { Kind } from '../rule.ts';
import { cfbdd } from './cfbdd.ts';
import { fbdd } from './fbdd.ts';
import { qbdd } from './qbdd.ts';
import { zbdd } from './zbdd.ts';

export const kinds: readonly Kind[] = [qbdd, fbdd, cfbdd, zbdd];
