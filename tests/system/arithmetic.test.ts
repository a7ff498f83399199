import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ddbench, recordsOf, scratch } from '../support/command.ts';
import { dataPath, hasData } from '../support/data.ts';

const ADDER = `INPUT(a0)\nINPUT(a1)\nINPUT(b0)\nINPUT(b1)\nOUTPUT(s0)\nOUTPUT(s1)\nOUTPUT(s2)
s0 = XOR(a0, b0)\nc = AND(a0, b0)\np = XOR(a1, b1)\ns1 = XOR(p, c)\ng = AND(a1, b1)\nt = AND(p, c)\ns2 = OR(g, t)\n`;
const SPEC = 'input unsigned a = a1 a0\ninput unsigned b = b1 b0\noutput unsigned s = s2 s1 s0\ns = a + b\n';
const ONCE = ['--repeat', '1'];

function folderWith(files) {
  const cwd = scratch();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return { cwd };
}

test("a user's adder is proved by every variant, and a changed specification cannot be resumed", async () => {
  const here = folderWith({ 'adder.bench': ADDER, 'my.spec': SPEC });
  const args = ['run', 'adder.bench', '--set', 'spec=my.spec', '--out', 'out', ...ONCE];
  const { records } = await recordsOf(args, here);
  expect(records.map(({ variant, answer, check }) => [variant, answer, check]).sort()).toEqual(
    ['evbdd', 'mtbdd', 'sevbdd'].map((variant) => [variant, { equivalent: true }, 'verified']),
  );
  writeFileSync(join(here.cwd, 'my.spec'), SPEC.replace('a + b', 'a - b'));
  expect(await ddbench([...args, '--resume'], here)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('my.spec has changed'),
  });
});

test('a wrong circuit gets a counterexample in words', async () => {
  const here = folderWith({ 'adder.bench': ADDER.replace('OR(g, t)', 'BUFF(g)'), 'my.spec': SPEC });
  const { stdout, exitCode } = await ddbench(
    ['run', 'adder.bench', '--task', 'verify', '--set', 'spec=my.spec', '--with', 'evbdd', ...ONCE],
    here,
  );
  expect(stdout).toContain('a = 1, b = 3: s is 0, should be 4 (verified by simulating the gates)');
  expect(exitCode).toBe(0);
});

test.each([
  [['adder.bench', '--set', 'spec=bad.spec'], 'bad.spec:4: unknown word "c"'],
  [['adder.bench', '--set', 'spec=none.spec'], 'none.spec: no such file'],
  [['adder.bench', '--task', 'verify'], 'give --set spec=FILE'],
  [['expression:4', '--set', 'f=a +'], 'f "a +": expected a word'],
])('%j is refused in one line', async (args, message) => {
  const here = folderWith({ 'adder.bench': ADDER, 'bad.spec': SPEC.replace('+ b', '+ c') });
  const { stderr, exitCode } = await ddbench(['run', ...args], here);
  expect([exitCode, stderr.split('\n')]).toEqual([2, [expect.stringContaining(message)]]);
});

test('all six encodings read the outputs of a circuit as one number', async () => {
  const { records } = await recordsOf(
    ['run', 'adder.bench', '--task', 'encode', ...ONCE],
    folderWith({ 'adder.bench': ADDER }),
  );
  expect(records.map(({ answer, check }) => [answer, check])).toEqual(
    Array(6).fill([{ min: '0', max: '6', sum: '48' }, 'verified']),
  );
});

test('draw shows the weights of an EVBDD and the terminals of an MTBDD', async () => {
  const here = folderWith({});
  async function drawn(variant) {
    await ddbench(['draw', 'binary-number:3', '--with', variant, '--out', 'f.dot'], here);
    return readFileSync(join(here.cwd, 'f.dot'), 'utf8');
  }
  expect((await drawn('evbdd')).match(/\+\d/g).sort()).toEqual(['+1', '+2', '+4']);
  expect((await drawn('mtbdd')).match(/shape=square/g)).toHaveLength(8);
});

test.skipIf(!hasData).each([
  [
    'epfl/adder.aig',
    'input unsigned a = a[127]..a[0]\ninput unsigned b = b[127]..b[0]\noutput unsigned s = cOut f[127]..f[0]\ns = a + b',
  ],
  [
    'lgsynth91-blif/my_adder.blif',
    'input unsigned x = a b c d e f g h i j k l m n o p\ninput unsigned y = q r s t u v w x y z a0 b0 c0 d0 e0 f0\ninput unsigned c = g0\noutput unsigned s = x0 h0 i0 j0 k0 l0 m0 n0 o0 p0 q0 r0 s0 t0 u0 v0 w0\ns = x + y + c',
  ],
])('the public circuit %s is an adder', async (file, text) => {
  const { records } = await recordsOf(
    ['run', dataPath('circuits', file), '--set', 'spec=my.spec', '--with', 'evbdd,sevbdd', ...ONCE],
    folderWith({ 'my.spec': text }),
  );
  expect(records.map(({ answer }) => answer)).toEqual([{ equivalent: true }, { equivalent: true }]);
});
