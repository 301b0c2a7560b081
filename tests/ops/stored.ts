import { createPublicKey } from 'node:crypto';
import { unpackJson } from '@fieldproof/shared/base/db/packed-json';
import { verifyEvidence } from '@fieldproof/shared/proof/evidence/verify';
import type { World } from '@fieldproof/testkit/world';
import type { Pool } from 'pg';

/** Every row of every table, as Postgres itself prints it. */
export async function storedRows(pool: Pool) {
  const { rows: tables } = await pool.query(
    "select tablename from pg_tables where schemaname = 'public'",
  );
  const stored: Record<string, string[]> = {};

  for (const { tablename } of tables) {
    const { rows } = await pool.query(`select t::text as text from "${tablename}" t order by 1`);
    stored[tablename] = rows.map(({ text }) => text);
  }

  // Packed bytes would hide a trace from whoever searches these.
  if (stored['evidence_records']) {
    const { rows } = await pool.query('select * from evidence_records order by seq');
    const opened = (value) => (Buffer.isBuffer(value) ? unpackJson(value) : value);

    stored['evidence_records'] = rows.map((row) => Object.values(row).map(opened).join());
  }

  return stored;
}

export async function everythingStored({ deps }: World) {
  return Object.values(await storedRows(deps.pool))
    .flat()
    .join('\n');
}

export async function verdictOn({ admin }: World) {
  const key = createPublicKey((await admin.get('/v1/evidence/key')).text);

  return verifyEvidence((await admin.get('/v1/evidence/export')).text.split('\n'), key);
}
