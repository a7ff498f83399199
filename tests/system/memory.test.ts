import { expect, test } from 'vitest';
import { recordsOf } from '../support/command.ts';

test.each([
  'queens:4 --task compile',
  'pigeonhole:3 --task sat',
  'phils:2 --task reach',
  'phils:2 --task distance',
  'phils:2 --task ctl',
  'phils:2 --task bounded',
  'phils:2 --task timed',
  'fork-join:2 --task semiflows',
  'product:2 --task encode',
  'adder:2 --task verify',
  'qparity:3 --task qbf',
  'mutex:2 --task synthesize',
  'random-horn:5 --task entail',
])('on %s, every variant that has nodes reports their peak in bytes', async (words) => {
  const { records } = await recordsOf(['run', ...words.split(' '), '--repeat', '0']);
  const withNodes = records.filter(({ metrics }) => 'peakNodes' in metrics);
  expect(withNodes).not.toEqual([]);
  expect(withNodes.filter(({ metrics }) => !(metrics.peakBytes > 0)).map(({ variant }) => variant)).toEqual(
    [],
  );
});
