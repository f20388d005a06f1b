import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    // The last two patterns need a browser or the registry: `npm run test:slow` runs them.
    exclude: ['**/node_modules/**', '**/dist/**', '**/*.browser.test.ts', 'tests/{installs,runtimes}/**'],
    maxWorkers: '100%',
    setupFiles: ['./tests/seed-properties.ts'],
    // Only a guard against hangs: speed is the benchmarks' business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
