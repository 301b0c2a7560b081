// The migration that gave areas their ids folds names in SQL. New rows get theirs from `areaIdOf`.
import { MIGRATIONS_FOLDER } from '@fieldproof/shared/base/db/migrate';
import { areaIdOf } from '@fieldproof/shared/org/areas/paths';
import { createDatabase } from '@fieldproof/testkit/databases';
import { testCleanup } from '@fieldproof/testkit/world';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { constantFrom, oneof, option, record, sample, string } from 'fast-check';
import { Pool } from 'pg';
import { expect, test } from 'vitest';

const CHARACTERS = Array.from({ length: 0x1_ffff }, (_, index) => String.fromCodePoint(index + 1));
const CAPITALS = CHARACTERS.filter((character) => character !== character.toLowerCase());
const SPACES = CHARACTERS.filter((character) => /\s/.test(character));

/** A sigma's small form depends on the letters, marks and punctuation around it. */
const AWKWARD = "ΣΣΣΟοάΐAzİıÎßẞМяǅﬁＡ①-.':·’1ا中\u0301\u0307\u00AD".split('');

const name = string({
  unit: oneof(
    { arbitrary: constantFrom(...AWKWARD), weight: 6 },
    constantFrom(...SPACES),
    constantFrom(...CAPITALS.filter((capital) => capital.length === 1)),
  ),
  maxLength: 8,
});

const LOCALES = {
  "the server's": '',
  C: "encoding 'UTF8' locale_provider libc locale 'C'",
};

async function openEmptyDatabase(options: string): Promise<Pool> {
  const cleanup = testCleanup();
  const open = (connectionString: string) =>
    cleanup.adopt(new Pool({ connectionString }), (pool) => pool.end());

  const url = await createDatabase(cleanup, 'empty');
  const neighbour = open(url);
  const database = `${new URL(url).pathname.slice(1)}_areas`;

  await neighbour.query(`create database ${database} template template0 ${options}`);
  cleanup.defer(async () => {
    await neighbour.query(`drop database ${database}`);
  });

  return open(Object.assign(new URL(url), { pathname: database }).href);
}

test.each(Object.entries(LOCALES))(
  'old and new areas share ids in %s locale',
  async (_, options) => {
    const pool = await openEmptyDatabase(options);
    const [released, byId] = readMigrationFiles({ migrationsFolder: MIGRATIONS_FOLDER });

    const paths = [
      ...(await sample(record({ zone: option(name), region: option(name) }), 1500)),
      ...CAPITALS.map((capital) => ({ zone: capital, region: null })),
    ];

    await pool.query(released!.sql.join(''));
    await pool.query(
      `insert into users (id, email, name, role, active, zone, region, created_at, updated_at)
     select gen_random_uuid(), gen_random_uuid(), '', 'rep', true, zone, region, now(), now()
     from json_to_recordset($1) as path (zone text, region text)`,
      [JSON.stringify(paths)],
    );
    await pool.query(byId!.sql.join(''));

    const { rows } = await pool.query('select zone, region, area_id from users');

    expect(rows).toHaveLength(paths.length);
    expect(rows.filter((row) => row.area_id !== areaIdOf(row))).toEqual([]);
  },
);
