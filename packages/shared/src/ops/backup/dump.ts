import { escapeIdentifier, type Pool, type PoolClient } from 'pg';
import { only } from '../../base/kernel/lists.ts';
import { BACKUP_FORMAT, type Manifest, type TableManifest } from './format.ts';

const ROWS_AT_ONCE = 2000;

interface Table {
  name: string;
  columns: string[];
  refersTo: string[];
}

/** Every row as of one instant, while the service runs. Queues need no saving: the outbox refills them. */
export async function* dumpDatabase(pool: Pool, now: Date): AsyncGenerator<string> {
  const client = await pool.connect();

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
  const migrations = await client.query<{ stamp: string }>(
    'select created_at as stamp from drizzle.__drizzle_migrations order by 1',
  );
  const sequences = await client.query<Manifest['sequences'][number]>(`
    select sequencename as name, last_value::text as "lastValue" from pg_sequences
    where schemaname = 'public' and last_value is not null order by 1`);
  const tables = [];

  for (const { name, columns } of referredFirst(await readTables(client))) {
    const counted = await client.query<{ count: string }>(
      `select count(*) from ${escapeIdentifier(name)}`,
    );
    tables.push({ name, columns, rows: Number(only(counted.rows).count) });
  }

  return {
    format: BACKUP_FORMAT,
    createdAt: now.toISOString(),
    migrations: migrations.rows.map(({ stamp }) => Number(stamp)),
    tables,
    sequences: sequences.rows,
  };
}

/** From the catalogue, so that a new table cannot be forgotten and an old schema can be saved. */
async function readTables(client: PoolClient): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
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

  return rows;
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

  for (let left = table.rows; left > 0; left -= ROWS_AT_ONCE) {
    const { rows } = await client.query<{ line: string }>(`fetch ${ROWS_AT_ONCE} from dumped`);

    yield rows.map(({ line }) => `${line.replaceAll('\n', ' ')}\n`).join('');
  }

  await client.query('close dumped');
}
