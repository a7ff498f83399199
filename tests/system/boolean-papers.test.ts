import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ddbench, recordsOf, scratch } from '../support/command.ts';
import { dataPath, hasData } from '../support/data.ts';

test("Theorem 9 of the knight's-tour paper comes out to the last digit", async () => {
  const { records } = await recordsOf(['run', 'knights:8', '--task', 'tour-bound', '--with', 'zbdd']);
  expect(records[0].answer).toEqual({ bound: '697825558035068' });
});

test.skipIf(!hasData)('the rules on edges save on the dictionary what Fig. 12 says', async () => {
  const sizesOf = async (encoding) => {
    const args = [
      'run',
      dataPath('words/web2'),
      '--with',
      'esrbdd,cesrbdd,rexbdd',
      '--set',
      `encoding=${encoding}`,
      '--set',
      'empty=yes',
      '--repeat',
      '0',
    ];
    return (await recordsOf(args)).records
      .toSorted((a, b) => a.variant.localeCompare(b.variant))
      .map(({ metrics }) => metrics.finalNodes);
  };
  expect(await sizesOf('one-hot')).toEqual([300_271, 300_271, 300_271]);
  expect(await sizesOf('binary')).toEqual([461_156, 461_155, 460_971]);
});

test('with the circular code and the two terminals, α has the printed OBDD, and a ZBDD of 405,660 nodes', async () => {
  const { records } = await recordsOf([
    'run',
    'knights:8',
    '--with',
    'fbdd,zbdd',
    '--set',
    'moves=circular',
    '--repeat',
    '0',
  ]);
  expect(
    Object.fromEntries(records.map(({ variant, metrics }) => [variant, metrics.finalNodes + 2])),
  ).toEqual({ fbdd: 598_472, zbdd: 405_660 });
});

test('draw writes the stored nodes as DOT or SVG, and names stay text', async () => {
  const cwd = scratch();
  writeFileSync(
    join(cwd, 'f.blif'),
    '.inputs <b>"&amp;\\N x y z\n.outputs f\n.names <b>"&amp;\\N x y z f\n000- 0\n',
  );
  const draw = async (variant, out) => {
    expect((await ddbench(['draw', 'f.blif', '--with', variant, '--out', out], { cwd })).exitCode).toBe(0);
    return readFileSync(join(cwd, out), 'utf8');
  };
  const dot = await draw('fbdd', 'f.dot');
  expect([dot.match(/style=dashed/g).length, dot.match(/rank=same; row/g).length]).toEqual([3, 5]);
  const svg = await draw('rexbdd', 'f.svg');
  expect(svg).toContain('>&lt;b&gt;&quot;&amp;amp;\\N</text>');
  expect(svg).toMatch(/ EH1/);
});

test.each([
  [['queens:8', '--with', 'fbdd', '--out', 'f.svg'], 'a picture takes 500 nodes'],
  [['queens:4', '--with', 'fbdd', '--out', 'f.png'], 'must end in .svg or .dot'],
  [['functions:2', '--with', 'fbdd', '--out', 'f.svg'], 'has no diagram to draw'],
])('draw %j is refused', async (args, cause) => {
  expect(await ddbench(['draw', ...args], { cwd: scratch() })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(cause),
  });
});
