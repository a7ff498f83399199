/** What identifies a run, and what a user's CI relies on. */
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { ddbench, jsonLines, MAIN, scratch } from '../support/command.ts';

const CONFIG = `import { steps } from './steps.mjs';
const answer = { satisfiable: false };
const later = () => import('./later.mjs');
export default { variants: { sat: [
  { name: 'own', summary: '', prepare: () => () => ({ answer, metrics: () => ({ steps }) }) },
  { name: 'script', summary: '', format: 'dimacs', command: ['sh', 'solve.sh'], version: ['echo', '1.0'], read: () => ({ answer }) },
] } };`;
const RUN = [
  'run',
  'pigeonhole:2',
  '--task',
  'sat',
  '--with',
  'own,script',
  '--config',
  'own.mjs',
  '--repeat',
  '0',
];
const withSteps = (steps) => `export const steps = ${steps};\n`;

const gitIn =
  (cwd) =>
  (...args) =>
    execa('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], { cwd });

async function repository() {
  const cwd = scratch();
  const git = gitIn(cwd);
  const files = { 'own.mjs': CONFIG, 'steps.mjs': withSteps(5), 'later.mjs': '', 'solve.sh': '' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  await git('init', '--initial-branch=main');
  await git('add', '.');
  await git('commit', '-m', 'Begin');
  return { cwd, git, run: (...args) => ddbench(args, { cwd }) };
}

test('--resume refuses other code, and leaves run.json as it was', async () => {
  const { cwd, git, run } = await repository();
  await run(...RUN, '--out', 'out');
  const path = join(cwd, 'out', 'run.json');
  const stored = readFileSync(path, 'utf8');
  expect(JSON.parse(stored).code.peers).toEqual({ script: expect.stringMatching(/^1\.0, checksum \w+$/) });
  const expectRefusal = async (cause) =>
    expect(await run(...RUN, '--out', 'out', '--resume')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(cause),
    });

  for (const file of ['steps.mjs', 'later.mjs']) {
    appendFileSync(join(cwd, file), '\n');
    await expectRefusal(`${file} of --config has changed`);
    await git('restore', '.');
  }
  writeFileSync(path, stored.replace(/"build": "\w+"/, '"build": "older"'));
  await expectRefusal('the build of ddbench has changed from older');
  writeFileSync(path, stored);
  await git('commit', '--allow-empty', '-m', 'Go on');
  await expectRefusal('your commit has changed');
  expect(readFileSync(path, 'utf8')).toBe(stored);
});

test('rerun and compare say what differs, and --strict fails on an improvement', async () => {
  const { cwd, run } = await repository();
  await run(...RUN, '--out', 'first');
  writeFileSync(join(cwd, 'steps.mjs'), withSteps(4));
  appendFileSync(join(cwd, 'solve.sh'), 'true\n');
  const again = await run('rerun', 'first', '--out', 'second');
  const [lenient, strict] = [
    await run('compare', 'first', 'second'),
    await run('compare', '--strict', 'first', 'second'),
  ];
  expect([again, lenient, strict].map(({ exitCode }) => exitCode)).toEqual([0, 0, 1]);
  for (const text of [again.stderr, lenient.stdout])
    expect(text).toMatch(
      /steps\.mjs of --config has changed.*your commit has changed.*the version of script has changed/s,
    );
  expect((await run('rerun', 'second', '--out', 'third')).stderr).not.toContain('Warning');
});

test('compare --git points to uncommitted changes, judges the work tree, and works in a shallow clone', async () => {
  const { cwd, git, run } = await repository();
  const compare = (base, head) => ['compare', '--git', '--exact', base, head, '--', ...RUN];
  writeFileSync(join(cwd, 'steps.mjs'), withSteps(6));
  expect((await run(...compare('main', 'HEAD'))).stdout).toMatch(
    /0 regressions.*the same commit.*uncommitted changes are left out/s,
  );
  const regression = { exitCode: 1, stdout: expect.stringContaining('steps 5 → 6') };
  expect(await run(...compare('main', '.'))).toMatchObject(regression);

  await git('switch', '-c', 'change');
  await git('commit', '-am', 'Take one more step');
  const clone = scratch();
  await git('clone', '--depth=1', '--no-single-branch', pathToFileURL(cwd).href, clone);
  expect(await ddbench(compare('main', 'HEAD'), { cwd: clone })).toMatchObject(regression);
  expect((await ddbench(compare('HEAD~5', 'HEAD'), { cwd: clone })).stderr).toContain('shallow clone');
});

const inShell = (line, ...args) =>
  execa('sh', ['-c', line, 'sh', process.execPath, MAIN, ...args], { reject: false });

test.skipIf(process.platform !== 'linux')(
  'small instances are solved under a limit on reserved memory',
  async () => {
    for (const args of [
      ['queens:4', '--with', 'fbdd,rexbdd,parallel-bdd', '--set', 'order=sift'],
      ['queens:4', '--with', 'sdd'],
      ['kanban:1', '--with', 'saturation-evmdd'],
    ]) {
      const { stdout } = await inShell(
        'ulimit -d 3000000; exec "$@"',
        'run',
        ...args,
        '--repeat',
        '0',
        '--json',
      );
      expect(new Set(jsonLines(stdout).map(({ status }) => status))).toEqual(new Set(['ok']));
    }
  },
);

test.skipIf(!existsSync('/dev/full'))('output that cannot be written is one line and exit 2', async () => {
  const { exitCode, stderr } = await inShell(
    'exec "$@" >/dev/full',
    'run',
    'queens:4',
    '--with',
    'fbdd',
    '--repeat',
    '0',
    '--json',
  );
  expect([exitCode, stderr.split('\n').filter((line) => !/^(\[|Answer )/.test(line))]).toEqual([
    2,
    ['standard output: cannot be written: no space is left on the device'],
  ]);
});
