import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

// The files in tests/release/ never change, so they import these modules by the paths of their release.
const RELEASED_PATHS = {
  '../../harness/describe-run.ts': 'harness/results/describe-run.ts',
  '../../harness/executors/index.ts': 'harness/running/executors/index.ts',
  '../../harness/read-results.ts': 'harness/results/read-results.ts',
  '../../reports/record.ts': 'reports/records/record.ts',
  '../../reports/run.ts': 'reports/records/run.ts',
};
const alias = Object.entries(RELEASED_PATHS).map(([find, path]) => ({
  find,
  replacement: join(import.meta.dirname, path),
}));

// The build is left to Node, which runs it several times faster than Vitest runs the source.
const server = { deps: { external: [/\/dist\//] } };
const shared = { alias, server, setupFiles: ['tests/setup.ts'], testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    // Vitest leaves a core free, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      { test: { ...shared, name: 'unit', include: ['tests/**/*.test.ts'], exclude: ['tests/system/**'] } },
      { test: { ...shared, name: 'system', include: ['tests/system/**/*.test.ts'] } },
    ],
  },
});
