import type { Deps } from '../../base/deps.ts';
import { localDateOf } from '../../base/kernel/calendar.ts';
import { DAY_MS, HOUR_MS } from '../../base/kernel/clock.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { Settings } from '../../contracts/settings.ts';
import type { DropReason } from '../../contracts/tracks.ts';
import { isNullIsland } from '../../geo/distance.ts';
import type { Actor } from '../../org/people/actor.ts';
import { findActors } from '../../org/sessions/tokens.ts';
import { type Fix, latestBelievableMs } from './fix.ts';
import { type FindUrgent, storePoints, type Upload } from './points.ts';
import { type Day, isAtWork, openTracks } from './tracker-days.ts';
import type { Reading } from './tracker-formats.ts';
import { OutcomeCounts } from './tracker-status.ts';

/** GPS counts weeks in ten bits, and an old receiver misses that the count has started again. */
const GPS_ROLLOVER_MS = 1024 * 7 * DAY_MS;

/** One request from a tracker app. */
export interface TrackerRequest {
  token: string;
  readings: Reading[];
}

interface Sighting {
  actor: Actor;
  fix: Fix;
}

/** The fix with its true time, or why it cannot be used. */
function vet(fix: Fix, { maxOfflineHours }: Settings, now: Date): Fix | DropReason {
  if (isNullIsland(fix)) return 'no_position';
  if (fix.atMs > latestBelievableMs(now)) return 'in_future';

  const oldestMs = now.getTime() - maxOfflineHours * HOUR_MS;
  const atMs = [fix.atMs, fix.atMs + GPS_ROLLOVER_MS].find(
    (ms) => ms >= oldestMs && ms <= latestBelievableMs(now),
  );

  return atMs === undefined ? 'too_old' : { ...fix, atMs };
}

function sortIntoDays(sightings: Sighting[], settings: Settings): Day[] {
  const days = new Map<string, Day>();

  for (const { actor, fix } of sightings.toSorted((a, b) => a.fix.atMs - b.fix.atMs)) {
    const timeZone = actor.timeZone ?? settings.timeZone;
    const date = localDateOf(new Date(fix.atMs), timeZone);
    const day = days.get(actor.id + date) ?? { actor, timeZone, date, fixes: [] };

    day.fixes.push(fix);
    days.set(actor.id + date, day);
  }

  return [...days.values()];
}

async function uploadsOf(
  deps: Deps,
  sightings: Sighting[],
  settings: Settings,
  counts: OutcomeCounts,
): Promise<Upload[]> {
  if (sightings.length === 0) return [];

  const days = await openTracks(deps, sortIntoDays(sightings, settings), settings);

  return days.flatMap((day) => {
    const { actor, track } = day;
    const fixes = day.fixes.filter((fix) => isAtWork(day, fix, settings));

    counts.add(actor, 'outside_hours', day.fixes.length - fixes.length);

    return track && fixes.length > 0
      ? [{ actor, trackId: track.id, fixes, isFromTracker: true }]
      : [];
  });
}

/** Puts each fix on its day's track, or counts why not. Only an unknown URL is refused. */
export async function storeTrackerRequests(
  deps: Deps,
  requests: TrackerRequest[],
  findUrgent: FindUrgent,
): Promise<Result<null>[]> {
  const now = deps.clock.now();
  const tokens = requests.map((request) => request.token);
  const actors = await findActors(deps, ['tracker'], tokens);
  const settings = await readSettings(deps.db);
  const counts = new OutcomeCounts();
  const sightings: Sighting[] = [];

  for (const [index, { readings }] of requests.entries()) {
    const actor = actors[index];
    if (!actor) continue;

    for (const reading of readings) {
      const vetted = typeof reading === 'string' ? reading : vet(reading, settings, now);

      if (typeof vetted === 'string') counts.add(actor, vetted);
      else sightings.push({ actor, fix: vetted });
    }
  }

  const uploads = await uploadsOf(deps, sightings, settings, counts);
  const tallies = uploads.length > 0 ? await storePoints(deps, uploads, findUrgent) : [];

  for (const [index, { actor }] of uploads.entries()) {
    const tally = tallies[index];
    if (!tally?.ok) continue;

    counts.add(actor, 'stored', tally.value.accepted);
    for (const { reason, count } of tally.value.reasons) counts.add(actor, reason, count);
  }

  await counts.save(deps.db, now);

  return actors.map((actor) => (actor ? ok(null) : refuse(refusalFor('unauthorized.tracker'))));
}
