import { LONGEST_STAND_IN_MS } from '@fieldproof/shared/geo/stand-in-window';
import type { Database, QueuedVisit } from './database.ts';

function isTooCoarse({ problem }: QueuedVisit): boolean {
  return problem?.code === 'fix_too_coarse';
}

/** The last point still on the phone that the server could count in place of the visit's fix. */
export async function findAwaitedPoint(
  database: Database,
  visit: QueuedVisit,
): Promise<QueuedVisit['awaitedPoint']> {
  const { submission, problem, hadSecondTry } = visit;
  if (hadSecondTry || (problem && !isTooCoarse(visit))) return undefined;

  const capturedMs = Date.parse(submission.capturedAt);
  const maxMeters = Number(
    problem?.params?.['maxAccuracyMeters'] ?? submission.location.accuracyMeters,
  );

  const keys = (await database.getAllKeys('points')).filter(
    ([, recordedAt]) => Math.abs(Date.parse(recordedAt) - capturedMs) <= LONGEST_STAND_IN_MS,
  );

  for (const key of keys.reverse()) {
    const point = await database.get('points', key);

    if ((point?.accuracyMeters ?? Infinity) <= maxMeters) return key;
  }

  return undefined;
}

/** The rep may have corrected or discarded the visit since it was read. */
async function changeIfStillRefused(
  database: Database,
  id: string,
  change: (visit: QueuedVisit) => QueuedVisit,
): Promise<void> {
  const { store } = database.transaction('visits', 'readwrite');
  const visit = await store.get(id);

  if (visit && isTooCoarse(visit)) await store.put(change(visit));
}

/** Before a route goes up: notes which visits, refused as too coarse, it may yet save. */
export async function noteAwaitedPoints(database: Database): Promise<void> {
  for (const visit of (await database.getAll('visits')).filter(isTooCoarse)) {
    const awaitedPoint = await findAwaitedPoint(database, visit);

    if (awaitedPoint) {
      await changeIfStillRefused(database, visit.submission.id, (old) => ({
        ...old,
        awaitedPoint,
      }));
    }
  }
}

/** Queues each visit whose point has gone up since its refusal. Answers whether there was one. */
export async function queueSecondTries(database: Database): Promise<boolean> {
  let isAnyQueued = false;

  for (const { submission, store, awaitedPoint } of await database.getAll('visits')) {
    if (!awaitedPoint || (await database.getKey('points', awaitedPoint))) continue;

    // The points of a refused route were dropped, and not sent.
    if ((await database.get('routes', awaitedPoint[0]))?.refusal) continue;

    await changeIfStillRefused(database, submission.id, () => {
      isAnyQueued = true;
      return { submission, store, status: 'waiting', hadSecondTry: true };
    });
  }

  return isAnyQueued;
}
