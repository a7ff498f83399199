/** Wraps Slurm's commands. All jobs of one run share a name, by which they are listed and cancelled. */
import { execa, execaSync, type Result } from 'execa';

export interface JobResources {
  readonly minutes: number;
  readonly mebibytes: number;
  readonly cores: number;
}

/** A user's default filters would hide our jobs. */
const unfiltered = () => ({
  env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(SQUEUE|SCANCEL)_/.test(name))),
  extendEnv: false,
  reject: false,
});

function describeFailure(program: string, { code, stderr, shortMessage }: Result): string {
  if (code === 'ENOENT') return `--executor slurm needs ${program} on the PATH`;
  const output = String(stderr).trim().split('\n').join('; ');
  return output === '' ? (shortMessage ?? `${program} failed`) : output;
}

/** Returns the id of the job array, or the message of a refusal. Each job writes a log into `folder`, named by its own id. */
export async function submitArray(
  name: string,
  folder: string,
  script: string,
  jobs: number,
  resources: JobResources,
): Promise<{ array: string } | { refusal: string }> {
  const ownLimit = process.env.SBATCH_TIMELIMIT === undefined ? [`--time=${resources.minutes}`] : [];
  // Slurm reads the whole path as a pattern, unless it holds a backslash.
  const logs = folder.includes('\\') ? '/dev/null' : `${folder.replaceAll('%', '%%')}/%A_%a.log`;
  const flags = [
    ...['--parsable', `--job-name=${name}`, `--array=0-${jobs - 1}`, `--output=${logs}`, '--export=ALL'],
    ...['--ntasks=1', `--cpus-per-task=${resources.cores}`, `--mem=${resources.mebibytes}M`, ...ownLimit],
  ];
  // The command runs in its own process group, so that Ctrl-C cannot interrupt a submission halfway.
  const result = await execa('sbatch', flags, { input: script, reject: false, detached: true });
  const id = /^(\d+)(;.*)?$/m.exec(result.stdout)?.[1];
  return result.failed || id === undefined ? { refusal: describeFailure('sbatch', result) } : { array: id };
}

/**
 * Returns the unfinished jobs, keyed as `ARRAY_INDEX`, each with the reason for its state. Returns an
 * error message if `squeue` failed.
 */
export async function listJobs(name: string): Promise<Map<string, string> | string> {
  const flags = ['--all', '--array', '--noheader', `--name=${name}`, '--format=%i %r'];
  const result = await execa('squeue', flags, unfiltered());
  if (result.failed) return describeFailure('squeue', result);
  return new Map(
    Array.from(result.stdout.matchAll(/^(\d+_\d+) (.*)$/gm), ([, job, reason]) => [job, reason]),
  );
}

/** Returns an error message if `scancel` failed. */
export function cancelJobs(name: string): string | undefined {
  const result = execaSync('scancel', [`--name=${name}`], unfiltered());
  return result.failed && result.code !== 'ENOENT' ? result.stderr.trim() : undefined;
}
