import { and, eq, gt } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { localDateOf, localTimeOf } from '../../base/kernel/calendar.ts';
import { HOUR_MS } from '../../base/kernel/clock.ts';
import { indexBy, unique } from '../../base/kernel/lists.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { Settings } from '../../contracts/settings.ts';
import { isNullIsland } from '../../geo/distance.ts';
import type { Actor } from '../../org/people/actor.ts';
import { findActors } from '../../org/sessions/tokens.ts';
import { type Fix, latestBelievableMs } from './fix.ts';
import { type FindUrgent, storePoints, type Upload } from './points.ts';
import { type Start, startTracks } from './start.ts';

/** One request from a tracker app. */
export interface TrackerRequest {
  token: string;
  fixes: Fix[];
}

/** What has just come in for one user and local day, in time order. */
interface Day {
  actor: Actor;
  timeZone: string;
  date: string;
  fixes: Fix[];
}

type KnownTrack = Pick<TrackRow, 'id' | 'userId' | 'date' | 'startedAt' | 'startedBy'>;

function sortIntoDays(seen: { actor: Actor; fix: Fix }[], settings: Settings, now: Date): Day[] {
  const oldestMs = now.getTime() - settings.maxOfflineHours * HOUR_MS;
  const days = new Map<string, Day>();

  for (const { actor, fix } of seen.toSorted((a, b) => a.fix.atMs - b.fix.atMs)) {
    if (fix.atMs < oldestMs || fix.atMs > latestBelievableMs(now) || isNullIsland(fix)) continue;

    const timeZone = actor.timeZone ?? settings.timeZone;
    const date = localDateOf(new Date(fix.atMs), timeZone);
    const day = days.get(actor.id + date) ?? { actor, timeZone, date, fixes: [] };

    day.fixes.push(fix);
    days.set(actor.id + date, day);
  }

  return [...days.values()];
}

async function lookUpTracks(db: Db, days: Day[]): Promise<(day: Day) => KnownTrack | undefined> {
  const { id, userId, date, startedAt, startedBy } = tracks;
  const userIds = days.map((day) => day.actor.id);

  const found = await db
    .select({ id, userId, date, startedAt, startedBy })
    .from(tracks)
    .where(and(anyOf(userId, userIds), anyOf(date, unique(days.map((day) => day.date)))));
  const byDay = indexBy(found, (track) => track.userId + track.date);

  return (day) => byDay.get(day.actor.id + day.date);
}

/** The day's first fix within working hours, if the track does not yet reach back to it. */
function startOf(day: Day, track: KnownTrack | undefined, { workingHours }: Settings): Start[] {
  if (track?.startedBy === 'user') return [];

  const { actor, timeZone, fixes } = day;
  const startedAt = fixes
    .map((fix) => new Date(fix.atMs))
    .filter((at) => !track || at < track.startedAt)
    .find((at) => {
      const time = localTimeOf(at, timeZone);

      return time >= workingHours.start && time < workingHours.end;
    });

  return startedAt ? [{ userId: actor.id, startedAt, startedBy: 'tracker', timeZone }] : [];
}

/** Points come out of order, so the first to arrive may not be the first of the day. */
async function moveStartBack(db: Db, { userId, startedAt, timeZone }: Start): Promise<void> {
  await db
    .update(tracks)
    .set({ startedAt })
    .where(
      and(
        eq(tracks.userId, userId),
        eq(tracks.date, localDateOf(startedAt, timeZone)),
        eq(tracks.startedBy, 'tracker'),
        gt(tracks.startedAt, startedAt),
      ),
    );
}

async function uploadsOf(deps: Deps, days: Day[], settings: Settings): Promise<Upload[]> {
  let trackOf = await lookUpTracks(deps.db, days);
  const starts = days.flatMap((day) => startOf(day, trackOf(day), settings));

  if (starts.length > 0) {
    await inTransaction(deps, (unit) => startTracks(unit, starts, deps.clock.now()));
    trackOf = await lookUpTracks(deps.db, days);

    const earlier = days.flatMap((day) => startOf(day, trackOf(day), settings));
    for (const start of earlier) await moveStartBack(deps.db, start);
  }

  return days.flatMap((day) => {
    const track = trackOf(day);

    return track ? [{ actor: day.actor, trackId: track.id, fixes: day.fixes }] : [];
  });
}

/** Puts each fix on its day's track, or discards it. Only an unknown URL is refused. */
export async function storeTrackerRequests(
  deps: Deps,
  requests: TrackerRequest[],
  findUrgent: FindUrgent,
): Promise<Result<null>[]> {
  const tokens = requests.map((request) => request.token);
  const actors = await findActors(deps, ['tracker'], tokens);

  const seen = requests.flatMap(({ fixes }, index) => {
    const actor = actors[index];

    return actor ? fixes.map((fix) => ({ actor, fix })) : [];
  });

  if (seen.length > 0) {
    const settings = await readSettings(deps.db);
    const uploads = await uploadsOf(deps, sortIntoDays(seen, settings, deps.clock.now()), settings);

    if (uploads.length > 0) await storePoints(deps, uploads, findUrgent);
  }

  return actors.map((actor) => (actor ? ok(null) : refuse(refusalFor('unauthorized.tracker'))));
}
