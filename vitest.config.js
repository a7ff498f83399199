import { defineConfig } from 'vitest/config';

const shared = { setupFiles: ['tests/setup.ts'], testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: 'unit', include: ['tests/**/*.test.ts'], exclude: ['tests/system/**'] } },
      { test: { ...shared, name: 'system', include: ['tests/system/**/*.test.ts'] } },
    ],
  },
});
