import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { smsProviders } from '../../base/db/schema/providers.ts';
import { SECOND_MS } from '../../base/kernel/clock.ts';
import { only } from '../../base/kernel/lists.ts';
import type { SmsProvider } from './provider.ts';

/** A second's sends go in this many bursts, so a code waits for at most one from each worker. */
const BURSTS_PER_SECOND = 10;

/** A rate is about real time, and this is the one clock that all workers share. */
const NOW_MS = sql`(extract(epoch from clock_timestamp()) * 1000)::float8`;

/** Keeps to a provider's rate across all processes. */
export interface Pacer {
  burstSize: number;
  /** Resolves when the caller may make that many sends, a burst at most. */
  waitForRoom(sends: number): Promise<void>;
}

export function createPacer(db: Db, { name, ratePerSecond }: SmsProvider): Pacer {
  return {
    burstSize: Math.ceil(ratePerSecond / BURSTS_PER_SECOND),

    async waitForRoom(sends) {
      const spanMs = (sends * SECOND_MS) / ratePerSecond;
      const rows = await db
        .insert(smsProviders)
        .values({ name, nextSlotMs: sql`${NOW_MS} + ${spanMs}` })
        .onConflictDoUpdate({
          target: smsProviders.name,
          set: { nextSlotMs: sql`greatest(${smsProviders.nextSlotMs}, ${NOW_MS}) + ${spanMs}` },
        })
        .returning({
          waitMs: sql`${smsProviders.nextSlotMs} - ${spanMs} - ${NOW_MS}`.mapWith(Number),
          // Every send queues for this row, and a slot is not worth holding it through a flush.
          commit: sql`set_config('synchronous_commit', 'off', true)`,
        });

      const { waitMs } = only(rows);
      if (waitMs > 0) await sleep(waitMs);
    },
  };
}
