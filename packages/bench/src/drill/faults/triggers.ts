// Faults that live in the drill's own database. The product has no switch for them.
import type { Postgres } from '../../cluster/postgres.ts';

/** Hides all pending work from the sweep. */
export function breakSweep(postgres: Postgres): Promise<void> {
  return postgres.run(`
    create function postpone_sweep() returns trigger language plpgsql as $$
    begin
      new.sweep_at = now() + interval '1 year';
      return new;
    end $$;

    create trigger postpone_sweep before insert or update on outbox
    for each row execute function postpone_sweep()`);
}

/**
 * Gives every table, BullMQ's included, a trigger that fails as a full disk does. Its switch is a
 * sequence, which takes no lock and which open transactions see at once.
 */
export function prepareFullDisk(postgres: Postgres): Promise<void> {
  return postgres.run(`
    create schema drill;
    create sequence drill.disk_is_full minvalue 0;

    create function drill.refuse_if_full() returns trigger language plpgsql as $$
    begin
      if (select last_value from drill.disk_is_full) = 1 then
        raise disk_full using message = 'could not extend file: No space left on device';
      end if;
      return null;
    end $$;

    do $$
    declare
      target text;
    begin
      for target in select format('%I.%I', schemaname, relname) from pg_stat_user_tables loop
        execute format(
          'create trigger refuse_if_full before insert or update or delete on %s
           for each statement execute function drill.refuse_if_full()', target);
      end loop;
    end $$`);
}

export function setDiskFull(postgres: Postgres, isFull: boolean): Promise<void> {
  return postgres.run(`select setval('drill.disk_is_full', ${Number(isFull)})`);
}
