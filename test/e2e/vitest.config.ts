import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/e2e/**/*.test.ts'],
    globalSetup: ['test/support/setup.ts', 'test/e2e/support/setup.ts'],
    // Desktop windows share one display, and would take the focus from each other.
    maxWorkers: process.env.TAUTLINE_APP ? 1 : 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
