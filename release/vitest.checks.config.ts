import { defineConfig } from 'vitest/config';

// These checks fetch packages and build clones, so `npm test` leaves them out.
export default defineConfig({
  root: import.meta.dirname,
  test: { include: ['checks/*.test.ts'], reporters: ['verbose'], testTimeout: 600_000, hookTimeout: 600_000 },
});
