import type { Experiment } from '../experiment.ts';
import { encodingSizes } from './encoding-sizes.ts';
import { encodings } from './encodings.ts';
import { evbddShortcuts } from './evbdd-shortcuts.ts';
import { evbddVerification } from './evbdd-verification.ts';

export const arithmeticExperiments: readonly Experiment[] = [
  encodings,
  encodingSizes,
  evbddShortcuts,
  evbddVerification,
];
