/** Interprets what Slurm says. The reason codes are those of squeue's manual and of Slurm's page "Job Reason Codes". */

/** Limits on all the jobs of a user or group are not among these: they lift as other jobs end. */
const STUCK = [
  // Holds, which include "launch failed requeued held" and "job requeued in held state".
  /held|JobHoldMaxRequeue/i,
  /Partition(Down|Inactive|Config|NodeLimit|TimeLimit)/,
  /(Account|QOS)NotAllowed|Invalid(Account|QOS)|AccountingPolicy|not permitted/,
  // The request is above or below what one job may ask for.
  /Per(Job|Node)|QOSMin|MaxMemPerLimit/,
  // An allowance of time is used up. Those that end in RunMinutes count only the running jobs.
  /Grp\w*(?<!Run)Minutes|GrpWall|QOSUsageThreshold|(Association|QOS)TimeLimit/,
  /BadConstraints|DependencyNeverSatisfied|ReservationDeleted/,
  /NodeDown|FrontEndDown|ReqNodeNotAvail|Nodes required for job are DOWN/,
];

/** Tests whether a job that is pending for this reason may never start unless someone acts. */
export const isStuck = (reason: string): boolean => STUCK.some((pattern) => pattern.test(reason));

/**
 * Why `sbatch` refused. With `full` the queue has no room now, and with `unreachable` the controller did not
 * answer. With `too many`, fewer jobs may be accepted, but Slurm does not say whether one ever will be.
 */
export type Refusal = 'full' | 'unreachable' | 'too many' | 'final';

export function classifyRefusal(message: string): Refusal {
  if (/(Max|Grp)SubmitJob|temporarily (unable|unavailable)/i.test(message)) return 'full';
  if (/Unable to contact slurm controller|Socket timed out/.test(message)) return 'unreachable';
  // Slurm gives this sentence for every limit of its accounting, after the reason code if it gives one.
  if (message.includes('job submit limit')) return isStuck(message) ? 'final' : 'too many';
  return message.includes('Invalid job array specification') ? 'too many' : 'final';
}
