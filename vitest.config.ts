import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** More would use up the test Postgres's connections. */
const MAX_WORKERS = 6;

/** Browsers, whole commands, servers that fail, images, real files, older releases and simulations. */
const LONG = [
  'tests/{web,commands,faults,verdicts,demo,languages,photos,compatibility}/**/*.test.ts',
  'tests/access/odd-input/*.test.ts',
  'tests/ops/{backup,compose,doctor,health}.test.ts',
  'tests/imports/{command,real-lists,formats,cases}.test.ts',
  'tests/messages/{provider-contract,late-failures,exchange}.test.ts',
  'tests/flags/false-days.test.ts',
];

const SERVICE = {
  setupFiles: ['tests/seed-properties.ts'],
  globalSetup: ['packages/testkit/src/global-setup.ts'],
};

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
          ...SERVICE,
          name: 'service',
          include: ['tests/**/*.test.ts'],
          exclude: [...LONG, '**/node_modules/**'],
        },
      },
      { extends: true, test: { ...SERVICE, name: 'long', include: LONG } },
    ],
  },
});
