import { join } from 'node:path';
import { runMigrations as migrateQueueSchema } from 'bullmq';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { migrate as applyMigrations } from 'drizzle-orm/node-postgres/migrator';
import type { Pool, PoolClient } from 'pg';
import { type Static, Type } from 'typebox';
import { PlainError } from '../kernel/plain-error.ts';
import { dbOn } from './database.ts';
import { withDeadline } from './deadlines.ts';
import { fillPhoneTypes } from './phone-types.ts';
import { checked } from './rows.ts';

export const MIGRATIONS_FOLDER = join(import.meta.dirname, '../../../migrations');

/** Where BullMQ keeps its tables when it runs on Postgres. */
export const QUEUE_SCHEMA = 'bullmq';

const OLDEST_POSTGRES = 15;

/** `behind`: migrations are pending. `ahead`: a newer release has migrated this database. */
export type SchemaState = 'current' | 'behind' | 'ahead';

const Migration = Type.Object({ stamp: Type.String() });
const ServerVersion = Type.Object({ major: Type.Integer(), name: Type.String() });

/** Of the migrations that the database has had, oldest first. */
export async function readMigrationStamps(client: Pool | PoolClient): Promise<number[]> {
  const { rows } = await client.query(
    'select created_at as stamp from drizzle.__drizzle_migrations order by 1',
  );

  return rows.map((row) => Number(checked(Migration, row).stamp));
}

export async function readServerVersion(
  client: Pool | PoolClient,
): Promise<Static<typeof ServerVersion>> {
  const { rows } = await client.query(`
    select current_setting('server_version_num')::int / 10000 as major,
      split_part(current_setting('server_version'), ' ', 1) as name`);

  return checked(ServerVersion, rows[0]);
}

export async function readSchemaState(pool: Pool): Promise<SchemaState> {
  const table = await pool.query(
    "select where to_regclass('drizzle.__drizzle_migrations') notnull",
  );
  if (table.rowCount === 0) return 'behind';

  const stamps = await readMigrationStamps(pool);
  const known = readMigrationFiles({ migrationsFolder: MIGRATIONS_FOLDER }).map(
    (migration) => migration.folderMillis,
  );

  if (stamps.some((stamp) => !known.includes(stamp))) return 'ahead';

  return stamps.length < known.length ? 'behind' : 'current';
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

  const client = await withDeadline('bulk', () => pool.connect());

  try {
    const { major } = await readServerVersion(client);

    if (major < OLDEST_POSTGRES) {
      throw new PlainError(`Fieldproof needs PostgreSQL ${OLDEST_POSTGRES} or later.`);
    }

    await client.query("select pg_advisory_lock(hashtext('fieldproof.migrate'))");
    await applyMigrations(dbOn(client), { migrationsFolder: MIGRATIONS_FOLDER });
    await fillPhoneTypes(dbOn(client));

    // Also with Redis, so that REDIS_URL can be dropped without a further step.
    await migrateQueueSchema(client, QUEUE_SCHEMA);
  } finally {
    // Closing the connection gives up the lock.
    client.release(true);
  }
}
