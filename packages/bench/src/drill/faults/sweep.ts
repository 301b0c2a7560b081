import { Client } from 'pg';

/** Hides all pending work from the sweep, in the drill's own database. The product has no switch. */
export async function breakSweep(databaseUrl: string): Promise<void> {
  const client = new Client(databaseUrl);
  await client.connect();

  try {
    await client.query(`
      create function postpone_sweep() returns trigger language plpgsql as $$
      begin
        new.sweep_at = now() + interval '1 year';
        return new;
      end $$;

      create trigger postpone_sweep before insert or update on outbox
      for each row execute function postpone_sweep()`);
  } finally {
    await client.end();
  }
}
