import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import type { VisitBatchResult } from '@fieldproof/shared/contracts/visits';
import { api } from '../api/client.ts';
import { databaseOf, type QueuedVisit } from './database.ts';
import { readDeviceId } from './device.ts';
import { findAwaitedPoint } from './second-try.ts';

export const SEND_VISITS_TAG = 'send-visits';

/** Small enough to get through on a weak signal. */
const VISITS_PER_BATCH = 25;
const KEEP_ACCEPTED_MS = 7 * DAY_MS;

/** A busy or failing server has judged nothing, so the same request is worth making again. */
export function isJudgement(status: number): boolean {
  return status >= 400 && status < 500 && ![401, 408, 429].includes(status);
}

function isWrongAuthor({ problem }: VisitBatchResult): boolean {
  return problem?.code === 'wrong_author';
}

function answered(visit: QueuedVisit, result: VisitBatchResult): QueuedVisit | undefined {
  const { submission, store } = visit;

  if (result.visit) return { submission, store, status: 'accepted' };
  if (!result.problem || !isJudgement(result.status) || isWrongAuthor(result)) return undefined;

  return { ...visit, status: 'refused', problem: result.problem };
}

/** Whose database a visit lies in says who captured it, whichever version of the app queued it. */
async function sendBatch(authorId: string, batch: QueuedVisit[]): Promise<VisitBatchResult[]> {
  const database = await databaseOf(authorId);
  const deviceId = await readDeviceId();

  // Looked up first: a slow route may arrive while the answer is on its way.
  const awaitedPoints = await Promise.all(batch.map((visit) => findAwaitedPoint(database, visit)));

  const sentAt = new Date().toISOString();
  const { results } = await api.post<{ results: VisitBatchResult[] }>('/v1/visits/batch', {
    visits: batch.map(({ submission }) => ({ ...submission, authorId, deviceId, sentAt })),
  });

  for (const [index, visit] of batch.entries()) {
    const result = results[index];
    const outcome = result && answered({ ...visit, awaitedPoint: awaitedPoints[index] }, result);

    if (outcome) await database.put('visits', outcome);
  }

  return results;
}

/** Oldest first. */
export async function readVisits(userId: string): Promise<QueuedVisit[]> {
  const visits = await (await databaseOf(userId)).getAll('visits');

  return visits.sort((one, other) =>
    one.submission.capturedAt.localeCompare(other.submission.capturedAt),
  );
}

/** The lock keeps tabs and the service worker from sending the same visit side by side. */
export async function sendWaitingVisits(userId: string): Promise<void> {
  const database = await databaseOf(userId);

  await navigator.locks.request(SEND_VISITS_TAG, async () => {
    const visits = await readVisits(userId);
    const waiting = visits.filter(({ status }) => status === 'waiting');

    for (let start = 0; start < waiting.length; start += VISITS_PER_BATCH) {
      const results = await sendBatch(userId, waiting.slice(start, start + VISITS_PER_BATCH));

      // Someone else has signed in. The rest wait for their author.
      if (results.some(isWrongAuthor)) break;
    }

    for (const { status, submission } of visits) {
      const isOld = Date.now() - Date.parse(submission.capturedAt) > KEEP_ACCEPTED_MS;

      if (status === 'accepted' && isOld) await database.delete('visits', submission.id);
    }
  });
}
