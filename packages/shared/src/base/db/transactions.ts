import { setTimeout as sleep } from 'node:timers/promises';
import type { Pool, PoolClient, QueryResult } from 'pg';
import { type Static, Type } from 'typebox';
import { Nullable } from '../../contracts/primitives.ts';
import { withDeadline } from './deadlines.ts';
import { checked } from './rows.ts';

/** A transaction's id means something only on its own server, and only until that restarts or crashes. */
const SERVER_LIFE = `concat(pg_postmaster_start_time(), pg_stat_get_bgwriter_stat_reset_time())`;

const LOOKS = 10;
const LOOK_EVERY_MS = 200;

const Begun = Type.Object({ id: Type.String(), serverLife: Type.String() });
export type Begun = Static<typeof Begun>;

const Status = Type.Object({ status: Nullable(Type.String()) });

/** One round trip, which also learns what to ask if the commit's answer is lost. */
export async function begin(client: PoolClient): Promise<Begun> {
  const results = (await client.query(
    `begin; select pg_current_xact_id()::text as id, ${SERVER_LIFE} as "serverLife"`,
  )) as unknown as QueryResult[];

  return checked(Begun, results[1]?.rows[0]);
}

async function statusOf(pool: Pool, { id, serverLife }: Begun): Promise<string | null> {
  // Still idle, it never got the COMMIT. Ending it decides the matter, and frees its locks.
  const { rows } = await pool.query(
    `select pg_xact_status($1::xid8) as status,
      (select pg_terminate_backend(pid) from pg_stat_activity
       where backend_xid = xid($1::xid8) and state = 'idle in transaction')
    where ${SERVER_LIFE} = $2`,
    [id, serverLife],
  );

  return rows[0] ? checked(Status, rows[0]).status : null;
}

/** Asks on another connection. False is "not known to have committed", as when Postgres is still away. */
export async function hasCommitted(pool: Pool, transaction: Begun): Promise<boolean> {
  let failures = 0;

  for (let look = 0; look < LOOKS && failures < 2; look += 1) {
    try {
      const status = await withDeadline('quick', () => statusOf(pool, transaction));
      if (status !== 'in progress') return status === 'committed';

      await sleep(LOOK_EVERY_MS);
    } catch {
      // The first connection that it is given may be as dead as the one that failed.
      failures += 1;
    }
  }

  return false;
}
