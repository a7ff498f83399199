import { defineConfig } from 'vitest/config';

// The build is left to Node, which runs it several times faster than Vitest runs the source.
const server = { deps: { external: [/\/dist\//] } };
const shared = { server, setupFiles: ['tests/setup.ts'], testTimeout: 120_000, hookTimeout: 120_000 };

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
