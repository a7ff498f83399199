/** A real Slurm of one node, in a network of its own. It needs root and Debian's packages. */
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa, execaSync } from 'execa';

const works = (program, ...args) => !execaSync(program, args, { reject: false }).failed;

export const hasSlurm = works('slurmctld', '-V') && works('unshare', '--net', 'true');

export async function startSlurm() {
  const folder = mkdtempSync(join(tmpdir(), 'slurm-'));
  const keeper = execa('unshare', ['--net', join(import.meta.dirname, 'one-node-slurm.sh'), folder]);
  await Promise.race([once(keeper.stdout, 'data'), keeper]);
  return {
    /** Starts a program where it can reach the cluster. */
    start: (command, options = {}) =>
      execa('nsenter', [`--net=/proc/${keeper.pid}/ns/net`, ...command], {
        reject: false,
        ...options,
        env: { SLURM_CONF: join(folder, 'slurm.conf'), ...options.env },
      }),
    async stop() {
      keeper.stdin.end();
      await keeper;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
