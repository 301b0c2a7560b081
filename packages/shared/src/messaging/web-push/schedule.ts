import { pushSubscriptions } from '../../base/db/schema/web-push.ts';
import { anyOf } from '../../base/db/sets.ts';
import { unique } from '../../base/kernel/lists.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { sendWebPushJob } from './jobs.ts';

/** Call it in the transaction that stores the notifications. Each browser gets a job of its own. */
export async function scheduleWebPushes(
  unit: UnitOfWork,
  notifications: { id: string; userId: string; requestIds: string[] }[],
): Promise<void> {
  if (notifications.length === 0) return;

  const subscriptions = await unit.db
    .select({ id: pushSubscriptions.id, userId: pushSubscriptions.userId })
    .from(pushSubscriptions)
    .where(anyOf(pushSubscriptions.userId, unique(notifications.map(({ userId }) => userId))));

  const byUser = Map.groupBy(subscriptions, ({ userId }) => userId);

  for (const { id: notificationId, userId, requestIds } of notifications) {
    for (const { id: subscriptionId } of byUser.get(userId) ?? []) {
      unit.schedule(
        sendWebPushJob,
        { notificationId, subscriptionId, failureCount: 0 },
        { requestIds },
      );
    }
  }
}
