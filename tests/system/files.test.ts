import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Source } from '../../suites/formats/io/source.ts';
import { createRandom } from '../../variants/problems/random.ts';
import { ddbench, recordsOf, scratch } from '../support/command.ts';
import { commandsOf } from '../support/manual.ts';
import { SAMPLES } from '../support/samples.ts';

const CNF = SAMPLES['a.cnf'];
const QUICKLY = ['--with', 'fbdd', '--repeat', '1'];

const packed = (program, input, ...flags) => execFileSync(program, ['-c', ...flags], { input });

function folderOf(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

describe.each(['gzip', 'xz', 'bzip2'])('a file compressed by %s', (program) => {
  const { below } = createRandom(1);
  const content = Buffer.from(Array.from({ length: 60_000 }, () => below(1000)).join(' '));
  const whole = packed(program, content, '-1');

  test('is whole, also when two were joined', () => {
    expect(new Source('a', Buffer.concat([whole, packed(program, CNF)])).text).toBe(content + CNF);
  });

  test('is refused if it is truncated or damaged', () => {
    const flipped = Buffer.from(whole);
    flipped[flipped.length >> 1] ^= 1;
    for (const bytes of [whole.subarray(0, whole.length >> 1), whole.subarray(0, -3), flipped])
      expect(() => new Source('a', bytes)).toThrow(
        `a: cannot be decompressed as ${program}: it is truncated`,
      );
  });
});

test('xz with a SHA-256 check is read, block by block, and its check is verified', () => {
  const content = CNF.repeat(500);
  const whole = packed('xz', content, '--check=sha256', '--block-size=4096');
  expect(new Source('a', Buffer.concat([whole, Buffer.alloc(4), packed('xz', CNF)])).text).toBe(
    content + CNF,
  );
  whole[whole.indexOf(createHash('sha256').update(Buffer.from(content).subarray(0, 4096)).digest())] ^= 1;
  expect(() => new Source('a', whole)).toThrow('a: cannot be decompressed as xz');
});

test.each(['gzip', 'xz', 'bzip2'])(
  'a file that %s decompresses to 16 GB is refused at the limit',
  (program) => {
    const bomb = Buffer.concat(Array(1024).fill(packed(program, Buffer.alloc(2 ** 24, ' '), '-1')));
    expect(() => new Source('a', bomb)).toThrow('a: is larger than 256 MB when decompressed');
  },
);

test('a file beyond the limit is refused unread', () => {
  const path = join(folderOf({ 'a.cnf': CNF }), 'a.cnf');
  truncateSync(path, 2 ** 33);
  expect(() => Source.read(path)).toThrow('a.cnf: is larger than 256 MB');
});

test('a folder runs its files, and a bad one stops no other', async () => {
  const cwd = folderOf({
    'mes fichiers/a10.CNF.GZ': gzipSync(CNF),
    'mes fichiers/a2.cnf.xz': packed('xz', CNF),
    'mes fichiers/bad.cnf': 'p cnf 1 1\nx 0\n',
    'mes fichiers/été [1]/nameless': packed('bzip2', CNF),
    'mes fichiers/README.md': '# Formulas of ours\n',
    'mes fichiers/._a2.cnf': '\0\x05\x16\x07',
  });
  const { records, stderr, exitCode } = await recordsOf(
    ['run', 'mes fichiers', 'gone.cnf', ...QUICKLY, '--out', 'out'],
    { cwd },
  );
  expect(records.map(({ instance, answer }) => [instance, answer.counts])).toEqual(
    ['a2.cnf.xz', 'a10.CNF.GZ', 'été [1]/nameless'].map((name) => [`mes fichiers/${name}`, ['4']]),
  );
  expect(exitCode).toBe(2);
  const causes = ['mes fichiers/bad.cnf:2: expected a literal or 0, not "x"', 'gone.cnf: no such file'];
  expect(stderr.split('\n')).toEqual(
    expect.arrayContaining([...causes, 'Skipped 1 file of no known format: mes fichiers/README.md']),
  );
  const { unreadable, checksums } = JSON.parse(readFileSync(join(cwd, 'out', 'run.json'), 'utf8'));
  expect(Object.values(unreadable)).toEqual(causes);
  expect(checksums['mes fichiers/a10.CNF.GZ']).toBe(createHash('sha256').update(gzipSync(CNF)).digest('hex'));
  expect(readFileSync(join(cwd, 'out', 'index.html'), 'utf8')).toContain('Left out: gone.cnf: no such file');
});

test('if no file can be read, each has its line and nothing is written', async () => {
  const cwd = folderOf({ 'a.cnf': '', 'empty/notes.txt': 'Some prose.\n' });
  const { stderr, exitCode } = await ddbench(['run', 'a.cnf', 'empty', '--out', 'out'], { cwd });
  expect(stderr.split('\n').sort()).toEqual([
    expect.stringMatching(/^a\.cnf: has no header/),
    expect.stringMatching(/^empty: holds no file of a format/),
  ]);
  expect([exitCode, existsSync(join(cwd, 'out'))]).toEqual([2, false]);
});

test('a bad file that an option names stops the command', async () => {
  const cwd = folderOf({ 'a.cnf': CNF, 'b.cnf': CNF, 'a.vtree': 'vtree 1\n' });
  const { stdout, stderr, exitCode } = await ddbench(
    ['run', 'a.cnf', 'b.cnf', '--with', 'sdd', '--set', 'vtree=a.vtree'],
    { cwd },
  );
  expect([exitCode, stdout, stderr]).toEqual([2, '', 'a.vtree:1: 1 nodes are declared, and 0 follow']);
});

test('the commands of the guide work, and export prints how to read back', async () => {
  const cwd = scratch();
  const outputs = [];
  for (const [, ...args] of commandsOf('formats.md')) {
    const { stdout, stderr, exitCode } = await ddbench(args, { cwd });
    expect(exitCode, stderr).toBe(0);
    outputs.push(stdout);
  }
  expect(outputs).toEqual([
    'ddbench run holes/3.cnf --task sat\nddbench run holes/4.cnf --task sat',
    expect.stringMatching(/3\.cnf, task sat\nunsatisfiable.*4\.cnf, task sat\nunsatisfiable/s),
    'ddbench run adder.blif --task verify --set spec=adder.spec',
    expect.stringContaining('(verified by'),
  ]);
});
