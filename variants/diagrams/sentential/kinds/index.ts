import type { SententialKind } from '../rule.ts';
import { sdd } from './sdd.ts';
import { tsdd } from './tsdd.ts';
import { zsdd } from './zsdd.ts';

export const sententialKinds: readonly SententialKind[] = [sdd, zsdd, tsdd];
