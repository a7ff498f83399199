import { type Shortcut, SHORTCUTS } from '../../../variants/diagrams/arithmetic/edge-valued/algebra.ts';
import { choice, type Options } from '../../core/options.ts';

export const without = choice(
  'without',
  'an optimization to turn off, so that the generic apply runs instead',
  ['none', ...SHORTCUTS, 'all'],
);

export function disabledShortcuts(options: Options): readonly Shortcut[] {
  const chosen = without.of(options);
  return SHORTCUTS.filter((shortcut) => chosen === shortcut || chosen === 'all');
}
