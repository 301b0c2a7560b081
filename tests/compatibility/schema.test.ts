// Migrations may be written by hand, and `db:generate` compares only snapshots.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createDatabase } from '@fieldproof/testkit/databases';
import { testCleanup } from '@fieldproof/testkit/world';
import { generateDrizzleJson, generateMigration } from 'drizzle-kit/api';
import { Pool } from 'pg';
import { expect, test } from 'vitest';

const SCHEMA_FOLDER = join(import.meta.dirname, '../../packages/shared/src/base/db/schema');

/** Postgres 18 names NOT NULL constraints after a column's first name, so the column tells of those. */
const DESCRIBE_SCHEMA = `
  select concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod),
    nullif(attcollation, 0)::regcollation, case when attnotnull then 'not null' end,
    attidentity, attgenerated, pg_get_expr(adbin, adrelid)) as line
  from pg_attribute
    join pg_class on pg_class.oid = attrelid
    left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
  where relnamespace = 'public'::regnamespace and relkind = 'r' and attnum > 0 and not attisdropped
  union all
  select indexdef from pg_indexes where schemaname = 'public'
  union all
  select concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid))
  from pg_constraint where connamespace = 'public'::regnamespace and contype <> 'n'
  union all
  select concat_ws(' ', 'sequence', sequencename, data_type, start_value, increment_by)
  from pg_sequences where schemaname = 'public'
  union all
  select 'function ' || proname from pg_proc where pronamespace = 'public'::regnamespace
  order by 1`;

async function openDatabase(state: 'migrated' | 'empty'): Promise<Pool> {
  const cleanup = testCleanup();
  const connectionString = await createDatabase(cleanup, state);

  return cleanup.adopt(new Pool({ connectionString }), (pool) => pool.end());
}

async function describeSchema(pool: Pool): Promise<string[]> {
  return (await pool.query<{ line: string }>(DESCRIBE_SCHEMA)).rows.map(({ line }) => line);
}

async function declaredStatements(): Promise<string[]> {
  const declared: Record<string, unknown> = {};
  for (const file of readdirSync(SCHEMA_FOLDER)) {
    Object.assign(declared, await import(join(SCHEMA_FOLDER, file)));
  }

  return generateMigration(
    generateDrizzleJson({}),
    generateDrizzleJson(declared, undefined, undefined, 'snake_case'),
  );
}

test('the migrations build the schema that the code declares', async () => {
  const [migrated, declared] = [await openDatabase('migrated'), await openDatabase('empty')];
  for (const statement of await declaredStatements()) await declared.query(statement);

  const lines = await describeSchema(declared);

  expect(lines).toContainEqual(expect.stringMatching(/^visits owner_ids uuid\[\] not null/));
  expect(await describeSchema(migrated)).toEqual(lines);
});
