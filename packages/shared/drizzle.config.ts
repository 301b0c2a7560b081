import { defineConfig } from 'drizzle-kit';

export default defineConfig({
  dialect: 'postgresql',
  casing: 'snake_case',
  schema: 'packages/shared/src/base/db/schema/*.ts',
  out: 'packages/shared/migrations',
});
