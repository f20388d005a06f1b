import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    // The browser tests and the release checks need more than Node, and have scripts of their own.
    exclude: ['**/node_modules/**', '**/dist/**', '**/*.browser.test.ts', 'release/checks/**'],
    setupFiles: ['./scripts/seed-properties.ts'],
    // Only a guard against hangs: speed is the benchmarks' business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
