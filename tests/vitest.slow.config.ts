import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

// These tests start browsers, fetch packages and build clones, so `npm test` leaves them out.
export default defineConfig({
  root: join(import.meta.dirname, '..'),
  test: {
    include: ['**/*.browser.test.ts', 'tests/{installs,runtimes}/*.test.ts'],
    maxWorkers: '100%',
    reporters: ['verbose'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
