import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { coalesce } from '../db/coalesce.ts';
import type { Db } from '../db/database.ts';
import { smsProviders } from '../db/schema/providers.ts';
import { SECOND_MS } from '../kernel/clock.ts';
import { only } from '../kernel/lists.ts';
import type { SmsProvider } from './provider.ts';

/** A process books this much bulk traffic at a time, so a code never waits behind a backlog. */
const BULK_BOOKING_MS = 100;

/** A rate is about real time, and this is the one clock that all workers share. */
const NOW_MS = sql`(extract(epoch from clock_timestamp()) * 1000)::float8`;

/** Resolves when the caller may make one send. The provider's rate holds across all processes. */
export type WaitForSlot = (traffic: 'code' | 'bulk') => Promise<void>;

export function createPacer(db: Db, { name, ratePerSecond }: SmsProvider): WaitForSlot {
  const gapMs = SECOND_MS / ratePerSecond;

  /** Books the next free slots, and resolves at the first. */
  async function book(slots: number): Promise<void> {
    const spanMs = slots * gapMs;
    const rows = await db
      .insert(smsProviders)
      .values({ name, nextSlotMs: sql`${NOW_MS} + ${spanMs}` })
      .onConflictDoUpdate({
        target: smsProviders.name,
        set: { nextSlotMs: sql`greatest(${smsProviders.nextSlotMs}, ${NOW_MS}) + ${spanMs}` },
      })
      .returning({
        waitMs: sql<number>`${smsProviders.nextSlotMs} - ${spanMs} - ${NOW_MS}`,
        // Every send queues for this row, and a slot is not worth holding it through a disk flush.
        commit: sql`set_config('synchronous_commit', 'off', true)`,
      });

    await sleep(Math.max(0, only(rows).waitMs));
  }

  const bookBulk = coalesce(
    async (waiting: null[]) => {
      await book(waiting.length);

      return waiting.map((_, index) => index * gapMs);
    },
    { maxItems: Math.ceil(BULK_BOOKING_MS / gapMs), maxRunning: 1 },
  );

  return async (traffic) => (traffic === 'code' ? book(1) : sleep(await bookBulk(null)));
}
