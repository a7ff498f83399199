/** The executor `slurm`, against a real one. */
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { ddbench, jsonLines, MAIN, recordsOf, scratch, storedRecords, UNRULY } from '../support/command.ts';
import { commandsOf } from '../support/manual.ts';
import { hasSlurm, startSlurm } from '../support/slurm.ts';

const PATIENCE = { timeout: 60_000, interval: 200 };
const LIMITS = ['--memory', '1G', '--repeat', '1', '--config', UNRULY];

const timeless = ({ metrics, ...record }) => ({
  ...record,
  metrics: Object.keys(metrics),
  nodes: metrics.finalNodes,
});
const sorted = (records) =>
  records.map(timeless).sort((a, b) => (a.instance + a.variant).localeCompare(b.instance + b.variant));

test('without Slurm it says what is missing, and leaves nothing behind', async () => {
  const cwd = scratch();
  const { exitCode, stderr } = await ddbench(['run', 'queens:4', '--with', 'fbdd', '--executor', 'slurm'], {
    cwd,
    env: { PATH: cwd },
  });
  expect([exitCode, stderr, readdirSync(cwd)]).toEqual([2, '--executor slurm needs sbatch on the PATH', []]);
});

describe.skipIf(!hasSlurm)('on one node', () => {
  let slurm;
  beforeAll(async () => {
    slurm = await startSlurm();
  });
  afterAll(() => slurm?.stop());

  const submit = (args, options) =>
    slurm.start([process.execPath, MAIN, ...args, '--executor', 'slurm'], options);
  const queued = async () =>
    (await slurm.start(['squeue', '--array', '--noheader', '--format=%i'])).stdout
      .split('\n')
      .filter(Boolean);
  const linesOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8').trim().split('\n') : []);

  /** A run whose one cell spins until its time limit, and notes each start. */
  async function spinning(seconds) {
    const folder = scratch();
    const [out, PID_FILE] = [join(folder, 'out'), join(folder, 'pids')];
    const args = ['run', 'queens:4', '--with', 'spinner', '--timeout', seconds, '--out', out, ...LIMITS];
    const run = submit(args, { env: { PID_FILE } });
    await vi.waitUntil(() => linesOf(PID_FILE).length === 1, PATIENCE);
    return { run, out, starts: () => linesOf(PID_FILE).length, resume: () => submit([...args, '--resume']) };
  }

  test('the records are those of a local run, from a folder of any name', async () => {
    const cwd = join(scratch(), "50%j $(touch x) it's");
    mkdirSync(cwd);
    const args = ['run', 'queens:5..7', '--with', 'zbdd,tires', '--timeout', '3', ...LIMITS];
    const { stdout, exitCode } = await submit([...args, '--json'], { cwd });
    expect([exitCode, readdirSync(cwd)]).toEqual([0, []]);
    expect(sorted(jsonLines(stdout))).toEqual(sorted((await recordsOf(args)).records));
    expect(jsonLines(stdout).map(({ status }) => status)).toEqual(
      expect.arrayContaining(['timeout', 'skipped']),
    );
  });

  test('the command of the manual runs', async () => {
    const cwd = scratch();
    const [[, ...args]] = commandsOf('cluster.md');
    expect((await slurm.start([process.execPath, MAIN, ...args], { cwd })).exitCode).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, 'queens', 'run.json'), 'utf8'))).toMatchObject({
      executor: 'slurm',
      cellCpus: [expect.any(String)],
    });
  });

  test('a cancelled job is submitted again', async () => {
    const { run, out, starts } = await spinning('4');
    await slurm.start(['scancel', ...(await queued())]);
    expect(await run).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('is submitted again') });
    expect([starts(), storedRecords(out)[0].status]).toEqual([2, 'timeout']);
  });

  test('a resumed run takes over the job of a killed one', async () => {
    const { run, out, starts, resume } = await spinning('4');
    run.kill('SIGKILL');
    await run;
    expect((await resume()).exitCode).toBe(0);
    expect([starts(), storedRecords(out)[0].status, existsSync(join(out, '.slurm'))]).toEqual([
      1,
      'timeout',
      false,
    ]);
  });

  test('Ctrl-C cancels the jobs', async () => {
    const { run } = await spinning('600');
    run.kill('SIGINT');
    expect((await run).exitCode).toBe(130);
    await vi.waitUntil(async () => (await queued()).length === 0, PATIENCE);
  });

  test('a job that no node can hold is refused in one line', async () => {
    const { exitCode, stderr } = await submit(['run', 'queens:4', '--with', 'fbdd', '--memory', '64G'], {
      cwd: scratch(),
    });
    expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/^sbatch: [^\n]*Memory[^\n]*$/)]);
  });
});
