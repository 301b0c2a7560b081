import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** More would use up the test Postgres's connections. */
const MAX_WORKERS = 6;

export default defineConfig({
  test: {
    // Generous, because no test is about speed: these only stop a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Loading the product takes seconds, and each test has a database and a clock of its own anyway.
    isolate: false,
    maxWorkers: Math.min(availableParallelism(), MAX_WORKERS),
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{apps,packages}/*/src/**/*.test.ts'],
          setupFiles: ['tests/seed-properties.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'service',
          include: ['tests/**/*.test.ts'],
          setupFiles: ['tests/seed-properties.ts'],
          globalSetup: ['packages/testkit/src/global-setup.ts'],
        },
      },
    ],
  },
});
