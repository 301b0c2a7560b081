import type { World } from '@fieldproof/testkit/world';
import { Client } from 'pg';

/** As after a failover: every session ends, and new ones cannot write. Answers how to undo it. */
export async function makeReadOnly({ env, cleanup }: World) {
  const client = new Client(env['DATABASE_URL']);
  await client.connect();
  cleanup.defer(() => client.end());

  async function setReadOnly(value: 'on' | 'off') {
    await client.query(
      `alter database ${client.database} set default_transaction_read_only = ${value}`,
    );
    await client.query(`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and pid <> pg_backend_pid()`);
  }

  await setReadOnly('on');

  return () => setReadOnly('off');
}

/** Rows of `table` that meet `condition` get the error that Postgres gives on a full disk. */
export async function fillDisk({ deps }: World, table: string, condition = 'true') {
  await deps.db.execute(`
    create function refuse() returns trigger language plpgsql
      as $$ begin raise disk_full using message = 'No space left on device'; end $$;
    create trigger full_disk before insert or update on ${table}
      for each row when (${condition}) execute function refuse()`);
}
