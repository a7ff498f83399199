/** A user's variants, programs and revisions, as the manual shows them. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { cadical } from '../../suites/peers/cadical.ts';
import { ddbench, recordsOf, scratch, storedRecords } from '../support/command.ts';
import { blocksOf, commandsOf } from '../support/manual.ts';

const [CONFIG] = blocksOf('extending.md', 'js');

function project(config = CONFIG) {
  const cwd = scratch();
  writeFileSync(join(cwd, 'ddbench.config.mjs'), config);
  mkdirSync(join(cwd, 'cnf', 'small'), { recursive: true });
  writeFileSync(join(cwd, 'cnf', 'small', '$(x) é.cnf'), 'p cnf 2 2\n1 2 0\n-1 0\n');
  return cwd;
}

test.skipIf(cadical.absence())('the worked example runs, and every answer is verified', async () => {
  const cwd = project();
  for (const [, ...args] of commandsOf('extending.md').filter((words) =>
    words.includes('ddbench.config.mjs'),
  ))
    expect((await ddbench(args, { cwd })).exitCode).toBe(0);
  const records = storedRecords(join(cwd, 'mine'));
  expect(records.map(({ check }) => check)).toEqual(Array(9).fill('verified'));
  expect(records.at(-1).instance).toBe('cnf/small/$(x) é.cnf');
  expect(existsSync(join(cwd, 'mine', 'plots', 'mine-solved.svg'))).toBe(true);
});

test('an outside program is held to the limits and checks, and leaves no file behind', async () => {
  const program = (name, code) =>
    `{ name: '${name}', summary: '', format: 'dimacs', command: [process.execPath, '-e', ${JSON.stringify(code)}],
       read: ({ stdout }) => (stdout === '' ? undefined : JSON.parse(stdout)) }`;
  const cwd = project(`export default { variants: { sat: [
    ${program('reader', 'console.log(JSON.stringify({ seconds: 0.8, answer: { satisfiable: !/^p cnf 6 9/.test(fs.readFileSync(0)) } }))')},
    ${program('liar', 'console.log(JSON.stringify({ answer: { satisfiable: true } }))')},
    ${program('spinner', 'for (;;);')},
    ${program('hog', 'for (const all = []; ; ) all.push(Buffer.alloc(1e7, 1))')},
    ${program('mute', 'console.error("no licence"); process.exit(3)')},
    { name: 'gone', summary: '', command: ['no-such-program'], read() {} },
  ] } };`);
  const TMPDIR = scratch();
  const { records, stderr } = await recordsOf(
    [
      ...['run', 'pigeonhole:2', '--task', 'sat', '--config', 'ddbench.config.mjs'],
      ...[
        '--with',
        'reader,liar,spinner,hog,mute,gone',
        '--timeout',
        '3',
        '--memory',
        '200M',
        '--repeat',
        '1',
      ],
    ],
    { cwd, env: { TMPDIR } },
  );
  expect(records).toMatchObject([
    { check: 'verified', metrics: { seconds: 0.8 } },
    { check: 'wrong' },
    { status: 'timeout' },
    { status: 'memout' },
    { status: 'error', message: expect.stringMatching(/status 3 and no answer: no licence/) },
  ]);
  expect([readdirSync(TMPDIR), stderr]).toEqual([[], expect.stringContaining('gone is absent')]);
});

test.each([
  [CONFIG.replace(/command: \[.*\]/, "command: 'cadical {file}'"), /list of arguments, not a shell line/],
  [CONFIG.replace('cnf/**', 'nowhere'), /no file under .* matches "nowhere\/\*\.cnf"/],
])('a module that cannot work is refused in one line', async (config, cause) => {
  const { exitCode, stderr } = await ddbench(['bench', 'mine', '--config', 'ddbench.config.mjs'], {
    cwd: project(config),
  });
  expect([exitCode, stderr.split('\n')]).toEqual([2, [expect.stringMatching(cause)]]);
});

test('the commands of the page on regressions run, and a revision with another answer fails', async () => {
  const cwd = project();
  const git = (...args) =>
    execa('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], { cwd });
  await git('init', '--initial-branch=main');
  await git('add', '.');
  await git('commit', '-m', 'Begin');
  await git('switch', '-c', 'change');
  writeFileSync(join(cwd, 'ddbench.config.mjs'), CONFIG.replace('clauses.every', 'clauses.some'));
  await git('commit', '-am', 'Break the solver');

  const [revisions, ...others] = commandsOf('regressions.md').map(([, ...args]) => args);
  const TMPDIR = scratch();
  const { exitCode, stdout } = await ddbench(revisions.toSpliced(1, 0, '--rounds', '4'), {
    cwd,
    env: { TMPDIR },
  });
  expect([exitCode, readdirSync(TMPDIR)]).toEqual([1, []]);
  expect(stdout).toMatch(/^### 1 cell compared: 1 regression.*\| cycle:17 with brute-force \| ok → wrong/s);

  for (const args of others) {
    // Two runs on a busy machine may differ in time, and here only the nodes and answers are under test.
    const judgesTime = args[0] === 'compare' && !args.includes('--exact');
    const result = await ddbench(judgesTime ? [...args, '--tolerance', '1000'] : args, { cwd });
    expect(result.exitCode, result.stderr).toBe(0);
  }
  expect(readFileSync(join(cwd, 'trend', 'index.html'), 'utf8').match(/<svg/g)).toHaveLength(2);
  const commit = (await git('rev-parse', '--short=7', 'HEAD')).stdout;
  expect(readFileSync(join(cwd, 'trend', 'plots', 'trend-1.svg'), 'utf8')).toMatch(
    new RegExp(`>${commit}</tspan><tspan[^>]*>\\d{4}-\\d\\d-\\d\\d `),
  );
  expect(await ddbench(['compare', '--git', 'mian', 'HEAD', '--', 'run', 'queens:4'], { cwd })).toMatchObject(
    {
      exitCode: 2,
      stderr: 'this repository has no revision "mian"',
    },
  );
});
