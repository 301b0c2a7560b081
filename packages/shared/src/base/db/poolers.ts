import type { Pool, PoolClient } from 'pg';
import { Type } from 'typebox';
import { checked } from './rows.ts';

const ROUNDS = 5;

const Backend = Type.Object({ pid: Type.Integer() });

async function backendOf(client: PoolClient): Promise<number> {
  return checked(Backend, (await client.query('select pg_backend_pid() as pid')).rows[0]).pid;
}

/** By what it does, whatever the pooler is called: each of two clients must keep a backend of its own. */
export async function sharesSessions(pool: Pool): Promise<boolean> {
  using held = new DisposableStack();

  const take = async (): Promise<PoolClient> =>
    held.adopt(await pool.connect(), (client) => client.release());
  const [one, other] = [await take(), await take()];
  const own = await backendOf(one);

  for (let round = 0; round < ROUNDS; round += 1) {
    if ((await backendOf(one)) !== own || (await backendOf(other)) === own) return true;
  }

  return false;
}
