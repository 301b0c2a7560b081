import { and, isNull } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { anyOf } from '../../base/db/sets.ts';
import { HOUR_MS } from '../../base/kernel/clock.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { measureTrack } from './measure.ts';

/**
 * Of tracks that are about to change, those whose day is over `maxOfflineHours` past. It measures
 * them first, so that the figure which stands has all that came in time.
 */
export async function findOverdue(
  db: Db,
  changing: Pick<TrackRow, 'id' | 'dayEndsAt'>[],
  now: Date,
): Promise<string[]> {
  const past = changing.filter((track) => track.dayEndsAt < now);
  if (past.length === 0) return [];

  const oldestMs = now.getTime() - (await readSettings(db)).maxOfflineHours * HOUR_MS;
  const ids = past.filter((track) => track.dayEndsAt.getTime() < oldestMs).map(({ id }) => id);
  if (ids.length === 0) return [];

  for (const track of await db.select().from(tracks).where(anyOf(tracks.id, ids))) {
    await measureTrack(db, track);
  }

  return ids;
}

export async function markLate(db: Db, ids: string[]): Promise<void> {
  if (ids.length === 0) return;

  await db
    .update(tracks)
    .set({
      lateDistanceMeters: tracks.distanceMeters,
      lateRawDistanceMeters: tracks.rawDistanceMeters,
    })
    .where(and(anyOf(tracks.id, ids), isNull(tracks.lateDistanceMeters)));
}
