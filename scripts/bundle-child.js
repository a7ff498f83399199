// Every cell starts a process, and loading hundreds of modules would take longer than most cells do.
// So each of its two threads gets one CommonJS file.
import { build } from 'rolldown';

for (const thread of ['supervisor', 'worker']) {
  await build({
    input: `dist/harness/child/${thread}.js`,
    platform: 'node',
    output: { file: `dist/child/${thread}.cjs`, format: 'cjs', strict: true, comments: false },
  });
}
