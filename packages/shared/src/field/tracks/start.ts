import { randomUUID } from 'node:crypto';
import { and, eq, sql } from 'drizzle-orm';
import { IdRow, queryRows } from '../../base/db/rows.ts';
import { users } from '../../base/db/schema/people.ts';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { anyOf, insertAll } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays, instantAt, localDateOf } from '../../base/kernel/calendar.ts';
import { addMs, MINUTE_MS } from '../../base/kernel/clock.ts';
import { only } from '../../base/kernel/lists.ts';
import { refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { StartTrack, Track } from '../../contracts/tracks.ts';
import { readChart } from '../../org/areas/chart.ts';
import type { Actor } from '../../org/people/actor.ts';
import { latestBelievableMs } from './fix.ts';
import { afterTrackJob } from './jobs.ts';
import { findOverdue, markLate } from './late.ts';
import { readTrack } from './read.ts';

/** A past day is synced as its start, its points and its end. This leaves time for all three. */
export const SYNC_GRACE_MS = MINUTE_MS;

export interface Start extends Pick<TrackRow, 'userId' | 'startedAt' | 'startedBy'> {
  timeZone: string;
}

/** When the worker ends a track that its user forgot. */
export function closesAt(track: Pick<TrackRow, 'dayEndsAt' | 'createdAt'>): Date {
  return new Date(
    Math.max(track.dayEndsAt.getTime() + 1, track.createdAt.getTime() + SYNC_GRACE_MS),
  );
}

function dayOf({
  startedAt,
  timeZone,
}: Start): Pick<TrackRow, 'date' | 'dayStartsAt' | 'dayEndsAt'> {
  const date = localDateOf(startedAt, timeZone);

  return {
    date,
    dayStartsAt: instantAt(date, '00:00', timeZone),
    dayEndsAt: addMs(instantAt(addDays(date, 1), '00:00', timeZone), -1),
  };
}

/** What a track keeps of each user, by their id. */
async function readPlacements(
  { db }: UnitOfWork,
  userIds: string[],
): Promise<Map<string, Pick<TrackRow, 'role' | 'zone' | 'region' | 'areaId' | 'ownerIds'>>> {
  const people = await db.select().from(users).where(anyOf(users.id, userIds));
  const chart = await readChart(db, userIds);

  return new Map(
    people.map(({ id, role, zone, region, areaId }) => {
      const ownerIds = chart.withStandIns(chart.managersOver(id)).filter((owner) => owner !== id);

      return [id, { role, zone, region, areaId, ownerIds }];
    }),
  );
}

/** Starts a track for each user and day that has none, and gives the new ids. */
export async function startTracks(unit: UnitOfWork, starts: Start[], now: Date): Promise<string[]> {
  const placements = await readPlacements(
    unit,
    starts.map((start) => start.userId),
  );

  const rows = starts.flatMap((start) => {
    const placement = placements.get(start.userId);

    return placement
      ? [{ id: randomUUID(), ...start, ...placement, ...dayOf(start), createdAt: now }]
      : [];
  });

  const insert = insertAll(tracks, rows, sql`on conflict do nothing returning id`);
  const inserted = insert ? await queryRows(unit.db, IdRow, insert) : [];
  const ids = inserted.map(({ id }) => id);

  const started = rows.filter(({ id }) => ids.includes(id));

  await markLate(unit.db, await findOverdue(unit.db, started, now));

  for (const track of started) {
    unit.schedule(afterTrackJob, { trackId: track.id });
    unit.schedule(afterTrackJob, { trackId: track.id }, { dueAt: closesAt(track) });
  }

  return ids;
}

export async function startTrack(
  deps: Deps,
  actor: Actor,
  body: StartTrack,
): Promise<Result<Track>> {
  const now = deps.clock.now();
  const startedAt = new Date(body.startedAt ?? now);
  if (startedAt.getTime() > latestBelievableMs(now)) return refuse(refusalFor('started_in_future'));

  const timeZone = actor.timeZone ?? (await readSettings(deps.db)).timeZone;
  const start: Start = { userId: actor.id, startedAt, startedBy: 'user', timeZone };

  const [id] = await inTransaction(deps, (unit) => startTracks(unit, [start], now));
  if (id) return readTrack(deps, actor, id);

  const date = localDateOf(startedAt, timeZone);
  const existing = await deps.db
    .select({ trackId: tracks.id })
    .from(tracks)
    .where(and(eq(tracks.userId, actor.id), eq(tracks.date, date)));

  return refuse(refusalFor('track_exists', { date, ...only(existing) }));
}
