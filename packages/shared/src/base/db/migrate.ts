import { join } from 'node:path';
import { runMigrations as migrateQueueSchema } from 'bullmq';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { migrate as applyMigrations } from 'drizzle-orm/node-postgres/migrator';
import type { Pool } from 'pg';
import { PlainError } from '../kernel/plain-error.ts';
import { dbOn } from './database.ts';

export const MIGRATIONS_FOLDER = join(import.meta.dirname, '../../../migrations');

/** Where BullMQ keeps its tables when it runs on Postgres. */
export const QUEUE_SCHEMA = 'bullmq';

const OLDEST_POSTGRES = 15;

/** `behind`: migrations are pending. `ahead`: a newer release has migrated this database. */
export type SchemaState = 'current' | 'behind' | 'ahead';

export async function readSchemaState(pool: Pool): Promise<SchemaState> {
  const table = await pool.query(
    "select where to_regclass('drizzle.__drizzle_migrations') notnull",
  );
  if (table.rowCount === 0) return 'behind';

  const { rows } = await pool.query<{ stamp: string }>(
    'select created_at as stamp from drizzle.__drizzle_migrations',
  );
  const known = readMigrationFiles({ migrationsFolder: MIGRATIONS_FOLDER }).map(
    (migration) => migration.folderMillis,
  );

  if (rows.some(({ stamp }) => !known.includes(Number(stamp)))) return 'ahead';

  return rows.length < known.length ? 'behind' : 'current';
}

const SCHEMA_ADVICE = {
  behind: 'The database needs migrating. Run `fieldproof migrate`, then start again.',
  ahead: 'A newer Fieldproof has migrated this database. Upgrade this process to that release.',
};

export async function requireCurrentSchema(pool: Pool): Promise<void> {
  const state = await readSchemaState(pool);
  if (state !== 'current') throw new PlainError(SCHEMA_ADVICE[state]);
}

/** Safe to run from many processes at once: they take turns, and the later ones find no work. */
export async function migrate(pool: Pool): Promise<void> {
  if ((await readSchemaState(pool)) === 'ahead') throw new PlainError(SCHEMA_ADVICE.ahead);

  const client = await pool.connect();

  try {
    const { rows } = await client.query<{ major: number }>(
      "select current_setting('server_version_num')::int / 10000 as major",
    );

    if ((rows[0]?.major ?? 0) < OLDEST_POSTGRES) {
      throw new PlainError(`Fieldproof needs PostgreSQL ${OLDEST_POSTGRES} or later.`);
    }

    await client.query("select pg_advisory_lock(hashtext('fieldproof.migrate'))");
    await applyMigrations(dbOn(client), { migrationsFolder: MIGRATIONS_FOLDER });

    // Also with Redis, so that REDIS_URL can be dropped without a further step.
    await migrateQueueSchema(client, QUEUE_SCHEMA);
  } finally {
    // Closing the connection gives up the lock.
    client.release(true);
  }
}
