import { and, eq, ne, type SQL, sql } from 'drizzle-orm';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { addDays, instantAt, localTimeOf } from '../../base/kernel/calendar.ts';
import { addMs } from '../../base/kernel/clock.ts';
import { only } from '../../base/kernel/lists.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Settings } from '../../contracts/settings.ts';
import { carriesOnUntil } from '../../contracts/shifts.ts';
import { findOverdue, markLate } from './late.ts';
import { startTracks } from './start.ts';

const { id, userId, date, timeZone, startedAt, startedBy, resumedAt, endedAt, dayEndsAt } = tracks;

/** The columns that say when a track records. */
export const SHIFT = {
  id,
  userId,
  date,
  timeZone,
  startedAt,
  startedBy,
  resumedAt,
  endedAt,
  dayEndsAt,
};

export type Shift = Pick<TrackRow, keyof typeof SHIFT>;

export function isDayAfter(track: Shift): SQL | undefined {
  return and(eq(userId, track.userId), eq(date, addDays(track.date, 1)));
}

/** Up to when the track's shift carries on after midnight. Null for a day route, or an ended one. */
export function nightEndOf(track: Shift, { workingHours }: Settings): Date | null {
  if (track.endedAt && track.endedAt < track.dayEndsAt) return null;

  // A day route that is resumed in the evening is still a day route.
  const begunAt = { user: track.startedAt, night: track.resumedAt, tracker: null }[track.startedBy];
  const time = carriesOnUntil(begunAt && localTimeOf(begunAt, track.timeZone), workingHours);

  return time ? instantAt(addDays(track.date, 1), time, track.timeZone) : null;
}

/** Makes the next day's track reach back to midnight, and gives its id. */
export async function carryOver(unit: UnitOfWork, track: Shift, now: Date): Promise<string> {
  const { db } = unit;
  const start = { startedAt: addMs(track.dayEndsAt, 1), startedBy: 'night' } as const;
  const findNext = (): Promise<Shift[]> => db.select(SHIFT).from(tracks).where(isDayAfter(track));
  let [next] = await findNext();

  if (!next) {
    await startTracks(unit, [{ ...start, userId: track.userId, timeZone: track.timeZone }], now);
    next = only(await findNext());
  }

  if (next.startedBy !== 'night' || next.startedAt > start.startedAt) {
    await markLate(db, await findOverdue(db, [next], now));

    // The night was synced after the next shift had begun, which makes that start a resumption.
    const begunAgainAt = sql`coalesce(${resumedAt}, case when ${ne(startedBy, 'night')} then ${startedAt} end)`;

    await db
      .update(tracks)
      .set({ ...start, resumedAt: begunAgainAt, measuredPointCount: null })
      .where(eq(id, next.id));
  }

  return next.id;
}
