import { cp, mkdtempDisposable, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { migrate as applyMigrations } from 'drizzle-orm/node-postgres/migrator';
import { escapeIdentifier, type Pool, type PoolClient } from 'pg';
import { Type } from 'typebox';
import { Check } from 'typebox/value';
import { dbOn } from '../../base/db/database.ts';
import { withDeadline } from '../../base/db/deadlines.ts';
import { migrate, MIGRATIONS_FOLDER } from '../../base/db/migrate.ts';
import { checked } from '../../base/db/rows.ts';
import { parseJson } from '../../base/kernel/json.ts';
import { PlainError } from '../../base/kernel/plain-error.ts';
import { type AppSecrets, openKeys } from '../../base/settings/root-key.ts';
import { Manifest, type TableManifest } from './format.ts';

const CHARACTERS_AT_ONCE = 1_000_000;

/**
 * Builds the schema that the backup was made with, loads every row or none, and then migrates to
 * this release. It refuses a database that holds data.
 */
export async function restoreDatabase(
  pool: Pool,
  lines: AsyncIterator<string>,
  secrets: AppSecrets,
): Promise<Manifest> {
  const manifest = await readManifest(lines);

  await requireNoData(pool);
  await migrateTo(pool, manifest.migrations);

  const client = await withDeadline('bulk', () => pool.connect());

  try {
    await client.query('begin');
    for (const table of manifest.tables) await loadRows(client, table, lines);

    // Reading to the end also checks a compressed file's checksum.
    if (!(await lines.next()).done) throw new PlainError('The backup has more rows than it lists.');

    for (const { name, lastValue } of manifest.sequences) {
      await client.query('select setval($1, $2)', [escapeIdentifier(name), lastValue]);
    }

    await requireSecret(client, secrets, manifest);
    await client.query('commit');
    await client.query('analyze');
  } finally {
    client.release(true);
  }

  await migrate(pool);

  return manifest;
}

async function readManifest(lines: AsyncIterator<string>): Promise<Manifest> {
  const first = await lines.next();
  const manifest = first.done ? null : parseJson(first.value);

  if (!Check(Manifest, manifest)) throw new PlainError('This is not a Fieldproof backup.');

  return manifest;
}

/** Without it the rows would load, and the service would then refuse to start on them. */
async function requireSecret(
  client: PoolClient,
  secrets: AppSecrets,
  manifest: Manifest,
): Promise<void> {
  try {
    await openKeys(dbOn(client), secrets, new Date(manifest.createdAt));
  } catch (error) {
    if (!(error instanceof PlainError)) throw error;

    throw new PlainError(
      'This backup was made under another APP_SECRET. Set APP_SECRET_PREVIOUS to that one, and restore again.',
    );
  }
}

const TableNames = Type.Array(Type.Object({ name: Type.String() }));

async function requireNoData(pool: Pool): Promise<void> {
  const { rows } = await pool.query(
    "select tablename as name from pg_tables where schemaname = 'public'",
  );

  for (const { name } of checked(TableNames, rows)) {
    const { rowCount } = await pool.query(`select from ${escapeIdentifier(name)} limit 1`);

    if (rowCount) {
      throw new PlainError(
        `The database is not empty: ${name} has rows. Restore into a new database or a new DATA_DIR.`,
      );
    }
  }
}

/** Drizzle applies a whole folder, so it is given a copy whose journal stops early. */
async function migrateTo(pool: Pool, stamps: number[]): Promise<void> {
  await using folder = await mkdtempDisposable(join(tmpdir(), 'fieldproof-restore-'));
  await cp(MIGRATIONS_FOLDER, folder.path, { recursive: true });

  const journalPath = join(folder.path, 'meta/_journal.json');
  const journal = JSON.parse(await readFile(journalPath, 'utf8')) as {
    entries: { when: number }[];
  };
  const entries = journal.entries.filter(({ when }) => stamps.includes(when));

  if (entries.length < stamps.length) {
    throw new PlainError('A newer Fieldproof made this backup. Restore it with that release.');
  }

  await writeFile(journalPath, JSON.stringify({ ...journal, entries }));
  await applyMigrations(dbOn(pool), { migrationsFolder: folder.path });

  // Old rows in a newer schema would miss the migrations that reshape them.
  const { rowCount } = await pool.query('select from drizzle.__drizzle_migrations');
  if (rowCount !== stamps.length) {
    throw new PlainError(
      'The database is migrated further than this backup. Restore into a new one.',
    );
  }
}

async function loadRows(
  client: PoolClient,
  table: TableManifest,
  lines: AsyncIterator<string>,
): Promise<void> {
  const name = escapeIdentifier(table.name);
  const columns = table.columns.map(escapeIdentifier).join(', ');
  const insert = `insert into ${name} (${columns}) overriding system value
    select ${columns} from json_populate_recordset(null::${name}, $1)`;
  let rows: string[] = [];
  let characters = 0;

  for (let left = table.rows; left > 0; left -= 1) {
    const line = await lines.next();
    if (line.done) throw new PlainError(`The backup is cut short, in ${table.name}.`);

    rows.push(line.value);
    characters += line.value.length;

    if (left === 1 || characters >= CHARACTERS_AT_ONCE) {
      await client.query(insert, [`[${rows.join(',')}]`]);
      rows = [];
      characters = 0;
    }
  }
}
