import { expect, test } from 'vitest';
import { resolveLimits } from '../../../harness/commands/flags.ts';

test('a limit comes from the command line, else the experiment, else the scale', () => {
  const own = { timeoutSeconds: undefined, memoryBytes: 20, repeat: 3 };
  expect(resolveLimits({ repeat: 9 }, { timeoutSeconds: 1, memoryBytes: 2 }, own)).toEqual({
    timeoutSeconds: 1,
    memoryBytes: 20,
    repeat: 9,
  });
});
