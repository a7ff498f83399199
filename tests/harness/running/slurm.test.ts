import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { classifyRefusal, isStuck } from '../../../harness/running/executors/slurm/reasons.ts';
import { Throttle } from '../../../harness/running/executors/slurm/throttle.ts';
import { recordsOf, scratch } from '../../support/command.ts';

const POLICY = "Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)";

test('reasons that need someone to act are stuck, and those that lift by themselves are not', () => {
  const stuck = `launch failed requeued held,job requeued in held state,JobHoldMaxRequeue,JobHeldAdmin,PartitionDown,
PartitionInactive,PartitionTimeLimit,AccountNotAllowed,QOSNotAllowed,InvalidQOS,QOSMaxWallDurationPerJobLimit,
AssocMaxMemPerNode,QOSMinCpuNotSatisfied,AssocGrpCPUMinutesLimit,DependencyNeverSatisfied,ReqNodeNotAvail`;
  const waiting = `None,Priority,Resources,BeginTime,Prolog,JobArrayTaskLimit,QOSMaxJobsPerUserLimit,AssocGrpCpuLimit,
AssocGrpCPURunMinutesLimit,MaxJobsPerAccount,QOSMaxNodePerUserLimit,MaxNodePerAccount`;
  expect(stuck.split(/,\n?/).filter((reason) => !isStuck(reason))).toEqual([]);
  expect(waiting.split(/,\n?/).filter(isStuck)).toEqual([]);
});

test.each([
  [`QOSMaxSubmitJobPerUserLimit; ${POLICY}`, 'full'],
  [`AssocGrpSubmitJobsLimit; ${POLICY}`, 'full'],
  [POLICY, 'too many'],
  [`QOSMaxWallDurationPerJobLimit; ${POLICY}`, 'final'],
  ['Invalid account or account/partition combination specified', 'final'],
])('the refusal "%s" is %s', (message, refusal) => {
  expect(classifyRefusal(message)).toBe(refusal);
});

test('after refusals fewer jobs are submitted, then none for a while, and later more again', () => {
  const throttle = new Throttle();
  throttle.noteRefused(10, 100, 0);
  expect(throttle.room(10, 1)).toBe(50);
  throttle.noteRefused(0, 1, 2);
  expect([throttle.room(0, 3), throttle.room(0, 2000)]).toEqual([0, 1]);
  throttle.noteAccepted();
  expect([throttle.room(1, 3000), throttle.room(1, 70_000)]).toEqual([0, 1]);
});

/** A cluster that refuses arrays of several jobs and the third request, and runs any other job at once. */
const SBATCH = `#!/bin/sh
script=$(cat); echo "sbatch $*" >>"$LOG"; request=$(grep -c ^sbatch "$LOG")
case "$request $*" in 3\\ *|*--array=0-[1-9]*)
  echo "sbatch: error: QOSMaxSubmitJobPerUserLimit" >&2; echo "sbatch: error: ${POLICY}" >&2; exit 1;;
esac
SLURM_ARRAY_TASK_ID=0 sh -c "$script" >&2; echo "job" >>"$LOG"; echo "$request"
`;

test.skipIf(process.platform === 'win32')(
  'a full queue cancels nothing, and each comparison is one job',
  async () => {
    const cwd = scratch();
    const logging = (name) => `#!/bin/sh\necho ${name} >>"$LOG"\n`;
    for (const [name, script] of Object.entries({
      sbatch: SBATCH,
      squeue: logging('squeue'),
      scancel: logging('scancel'),
    }))
      writeFileSync(join(cwd, name), script, { mode: 0o755 });
    const env = { PATH: cwd + delimiter + process.env.PATH, LOG: join(cwd, 'log') };
    const args = [
      'run',
      'queens:4',
      'adder:2',
      '--with',
      'fbdd,zbdd',
      '--repeat',
      '2',
      '--executor',
      'slurm',
    ];
    const { records, stderr, exitCode } = await recordsOf(args, { cwd, env });
    expect([exitCode, stderr.match(/waits and submits fewer/g)?.length]).toEqual([0, 1]);
    expect(records.map(({ check, metrics }) => [check, metrics.turns])).toEqual(
      Array(4).fill(['verified', 2]),
    );
    expect(readFileSync(env.LOG, 'utf8').match(/^(job|scancel)$/gm)).toEqual(['job', 'job']);
  },
);
