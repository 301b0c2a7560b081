import { randomUUID } from 'node:crypto';
import { and, eq, sql } from 'drizzle-orm';
import { users } from '../../base/db/schema/people.ts';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { anyOf, insertAll } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays, instantAt, localDateOf } from '../../base/kernel/calendar.ts';
import { addMs, MINUTE_MS } from '../../base/kernel/clock.ts';
import { only } from '../../base/kernel/lists.ts';
import { type Refusal, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { StartTrack, Track } from '../../contracts/tracks.ts';
import { findOwners } from '../../org/areas/owners.ts';
import type { Actor } from '../../org/people/actor.ts';
import { latestBelievableMs } from './fix.ts';
import { settleTrackJob } from './jobs.ts';
import { readTrack } from './read.ts';

/** A past day is synced as its start, its points and its end. This leaves time for all three. */
const SYNC_GRACE_MS = MINUTE_MS;

const STARTED_IN_FUTURE: Refusal = {
  status: 422,
  code: 'started_in_future',
  detail: "startedAt is over 5 minutes ahead. Correct the phone's clock, or leave it out.",
};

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
): Promise<Map<string, Pick<TrackRow, 'role' | 'zone' | 'region' | 'owners'>>> {
  const people = await db.select().from(users).where(anyOf(users.id, userIds));

  // With nobody left out, a user's own place in the chain shows who is above them.
  const chains = await findOwners(
    db,
    people.map((user) => ({ ...user, email: '' })),
  );

  return new Map(
    people.map(({ id, email, role, zone, region, managerEmail }, index) => {
      const chain = chains[index] ?? [];
      const owners = chain.filter(
        (owner, rank) => owner !== email && (owner === managerEmail || rank > chain.indexOf(email)),
      );

      return [id, { role, zone, region, owners }];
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
  const inserted = insert ? (await unit.db.execute<{ id: string }>(insert)).rows : [];
  const ids = inserted.map(({ id }) => id);

  for (const track of rows.filter(({ id }) => ids.includes(id))) {
    unit.schedule(settleTrackJob, { trackId: track.id });
    unit.schedule(settleTrackJob, { trackId: track.id }, { dueAt: closesAt(track) });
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
  if (startedAt.getTime() > latestBelievableMs(now)) return refuse(STARTED_IN_FUTURE);

  const timeZone = actor.timeZone ?? (await readSettings(deps.db)).timeZone;
  const start: Start = { userId: actor.id, startedAt, startedBy: 'user', timeZone };

  const [id] = await inTransaction(deps, (unit) => startTracks(unit, [start], now));
  if (id) return readTrack(deps, actor, id);

  const date = localDateOf(startedAt, timeZone);
  const existing = await deps.db
    .select({ trackId: tracks.id })
    .from(tracks)
    .where(and(eq(tracks.userId, actor.id), eq(tracks.date, date)));

  return refuse({
    status: 409,
    code: 'track_exists',
    detail: `You already have a track for ${date}. Add points to it, or resume it if it has ended.`,
    extras: only(existing),
  });
}
