// Every cell starts a process, and loading hundreds of modules would take longer than most cells do. So each
// kind of thread is bundled into one CommonJS file.
import { build } from 'rolldown';

const THREADS = {
  supervisor: 'harness/running/child',
  worker: 'harness/running/child',
  helper: 'suites/core/threads',
  'trials-process': 'suites/tasks/nets',
};

for (const [thread, folder] of Object.entries(THREADS)) {
  await build({
    input: `dist/${folder}/${thread}.js`,
    platform: 'node',
    output: { file: `dist/child/${thread}.cjs`, format: 'cjs', strict: true, comments: false },
  });
}
