import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Track, TrackPoint } from '@fieldproof/shared/contracts/tracks';
import { api, toApiError } from '../api/client.ts';
import { type Database, databaseOf, type RouteDay } from './database.ts';
import { isJudgement } from './visit-queue.ts';

const POINTS_PER_BATCH = 500;
const KEEP_MS = 2 * DAY_MS;

function pointsOn(date: string): IDBKeyRange {
  return IDBKeyRange.bound([date], [date, []]);
}

export async function keepPoint(userId: string, date: string, point: TrackPoint): Promise<void> {
  await (await databaseOf(userId)).put('points', point, [date, point.recordedAt]);
}

/** A tracker app, or a request whose answer was lost, may have started the day's track already. */
async function findOrStartTrack({ startedAt }: RouteDay): Promise<string> {
  try {
    return (await api.post<Track>('/v1/tracks', { startedAt })).id;
  } catch (thrown) {
    const { problem } = toApiError(thrown);

    if ('trackId' in problem && typeof problem.trackId === 'string') return problem.trackId;
    throw thrown;
  }
}

async function sendPoints(database: Database, date: string, trackId: string): Promise<void> {
  for (;;) {
    const points = await database.getAll('points', pointsOn(date), POINTS_PER_BATCH);
    if (points.length === 0) return;

    await api.post(`/v1/tracks/${trackId}/points`, { points });
    await Promise.all(points.map((point) => database.delete('points', [date, point.recordedAt])));
  }
}

/** When this phone took up a route that the server has as ended, or as last night's. */
function resumptionOf(day: RouteDay, { endedAt, endedBy, carriedOver }: Track): string | undefined {
  const begunAt = day.resumedAt ?? day.startedAt;

  if (!endedAt || endedBy !== 'user') return carriedOver ? begunAt : undefined;
  if (day.endedAt && day.endedAt <= endedAt) return undefined;

  // An older app kept no time of resuming, and the end may be by another device's clock.
  return begunAt > endedAt ? begunAt : endedAt;
}

async function sendDay(database: Database, day: RouteDay): Promise<string> {
  const trackId = day.trackId ?? (await findOrStartTrack(day));
  const path = `/v1/tracks/${trackId}`;

  if (!day.isSent) {
    const resumedAt = resumptionOf(day, await api.get<Track>(path));

    if (resumedAt) await api.post(`${path}/resume`, { resumedAt });
  }

  await sendPoints(database, day.date, trackId);
  if (!day.isSent && day.endedAt) await api.post(`${path}/end`, { endedAt: day.endedAt });

  return trackId;
}

/** Brings the server's tracks into line with what was done on this phone. */
export async function sendRoutes(userId: string): Promise<void> {
  const database = await databaseOf(userId);

  for (const day of await database.getAll('routes')) {
    if (day.isSent && (await database.count('points', pointsOn(day.date))) === 0) {
      if (Date.now() - Date.parse(day.startedAt) > KEEP_MS)
        await database.delete('routes', day.date);
      continue;
    }

    let outcome: Partial<RouteDay>;

    try {
      outcome = { trackId: await sendDay(database, day) };
    } catch (thrown) {
      const { problem } = toApiError(thrown);
      if (!isJudgement(problem.status)) throw thrown;

      outcome = { refusal: problem.message ?? problem.detail };
      await database.delete('points', pointsOn(day.date));
    }

    // The person may have ended or resumed the day while this was on its way.
    const { store } = database.transaction('routes', 'readwrite');
    const latest = (await store.get(day.date)) ?? day;
    const sentAtMs = day.isSent ? day.sentAtMs : Date.now();

    await store.put({ ...latest, ...outcome, sentAtMs, isSent: latest.endedAt === day.endedAt });
  }
}
