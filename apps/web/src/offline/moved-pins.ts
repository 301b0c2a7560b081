import { HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { api } from '../api/client.ts';
import { judgeFix } from '../rep/location/fix.ts';
import type { Database, QueuedVisit } from './database.ts';

export function isOutsideFence({ problem }: QueuedVisit): boolean {
  return problem?.code === 'outside_geofence';
}

/** The server would refuse it now for its age, wherever the pin is. */
export function isTooOldToSend(
  { submission }: QueuedVisit,
  { maxOfflineHours }: Settings,
): boolean {
  return Date.now() - Date.parse(submission.capturedAt) > maxOfflineHours * HOUR_MS;
}

/**
 * Queues each visit that was refused as outside a fence which has since changed to hold it, and
 * answers whether there was one. It takes the store as it is now, so one change sends it once.
 */
export async function queueForMovedPins(database: Database): Promise<boolean> {
  const refused = (await database.getAll('visits')).filter(isOutsideFence);
  if (refused.length === 0) return false;

  const settings = await api.get<Settings>('/v1/settings');
  let isAnyQueued = false;

  for (const { submission, store: before } of refused.filter(
    (visit) => !isTooOldToSend(visit, settings),
  )) {
    const { id, retailerId, location } = submission;

    const store = await api.find<Retailer>(`/v1/retailers/${retailerId}`);
    if (!store || store.updatedAt === before.updatedAt) continue;
    if (judgeFix(location, store, settings).kind !== 'inside') continue;

    // The rep may have corrected or discarded the visit meanwhile.
    const visits = database.transaction('visits', 'readwrite').store;
    const latest = await visits.get(id);
    if (!latest || !isOutsideFence(latest)) continue;

    await visits.put({ submission: latest.submission, store, status: 'waiting' });
    isAnyQueued = true;
  }

  return isAnyQueued;
}
