import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Generous, because no test is about speed: these only stop a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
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
