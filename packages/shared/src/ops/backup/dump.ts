import { escapeIdentifier, type Pool, type PoolClient } from 'pg';
import { type Static, Type } from 'typebox';
import { withDeadline } from '../../base/db/deadlines.ts';
import { readMigrationStamps } from '../../base/db/migrate.ts';
import { checked } from '../../base/db/rows.ts';
import { BACKUP_FORMAT, Manifest, type TableManifest } from './format.ts';

const ROWS_AT_ONCE = 2000;

/** A photo's row can be megabytes. */
const PHOTOS_AT_ONCE = 10;

const Table = Type.Object({
  name: Type.String(),
  columns: Type.Array(Type.String()),
  refersTo: Type.Array(Type.String()),
});
type Table = Static<typeof Table>;

const Count = Type.Object({ count: Type.String() });
const Line = Type.Object({ line: Type.String() });

/** Every row as of one instant, while the service runs. Queues need no saving: the outbox refills them. */
export async function* dumpDatabase(pool: Pool, now: Date): AsyncGenerator<string> {
  const client = await withDeadline('bulk', () => pool.connect());

  try {
    await client.query('begin isolation level repeatable read read only');

    const manifest = await readManifest(client, now);
    yield `${JSON.stringify(manifest)}\n`;

    for (const table of manifest.tables) yield* dumpRows(client, table);
  } finally {
    // Closing the connection ends the transaction, also when the reader gave up half way.
    client.release(true);
  }
}

async function readManifest(client: PoolClient, now: Date): Promise<Manifest> {
  const migrations = await readMigrationStamps(client);
  const sequences = await client.query(`
    select sequencename as name, last_value::text as "lastValue" from pg_sequences
    where schemaname = 'public' and last_value is not null order by 1`);
  const tables = [];

  for (const { name, columns } of referredFirst(await readTables(client))) {
    const counted = await client.query(`select count(*) from ${escapeIdentifier(name)}`);
    tables.push({ name, columns, rows: Number(checked(Count, counted.rows[0]).count) });
  }

  return {
    format: BACKUP_FORMAT,
    createdAt: now.toISOString(),
    migrations,
    tables,
    sequences: checked(Manifest.properties.sequences, sequences.rows),
  };
}

/** From the catalogue, so that a new table cannot be forgotten and an old schema can be saved. */
async function readTables(client: PoolClient): Promise<Table[]> {
  const { rows } = await client.query(`
    select relname as name,
      array(select attname::text from pg_attribute
        where attrelid = class.oid and attnum > 0 and not attisdropped and attgenerated = ''
        order by attnum) as columns,
      array(select confrelid::regclass::text from pg_constraint
        where conrelid = class.oid and contype = 'f' and confrelid <> class.oid) as "refersTo"
    from pg_class class
    where relnamespace = 'public'::regnamespace and relkind in ('r', 'p') and not relispartition
      and not exists (select from pg_depend where objid = class.oid and deptype = 'e')
    order by relname`);

  return rows.map((row) => checked(Table, row));
}

function referredFirst(tables: Table[]): Set<Table> {
  const withReferred = (table: Table): Table[] => [
    ...tables.filter(({ name }) => table.refersTo.includes(name)).flatMap(withReferred),
    table,
  ];

  return new Set(tables.flatMap(withReferred));
}

async function* dumpRows(client: PoolClient, table: TableManifest): AsyncGenerator<string> {
  const columns = table.columns.map(escapeIdentifier).join(', ');

  await client.query(`declare dumped no scroll cursor for
    select to_json(saved.*)::text as line
    from (select ${columns} from ${escapeIdentifier(table.name)}) saved`);

  const atOnce = table.name === 'photos' ? PHOTOS_AT_ONCE : ROWS_AT_ONCE;

  for (let left = table.rows; left > 0; left -= atOnce) {
    const { rows } = await client.query(`fetch ${atOnce} from dumped`);

    yield rows.map((row) => `${checked(Line, row).line.replaceAll('\n', ' ')}\n`).join('');
  }

  await client.query('close dumped');
}
