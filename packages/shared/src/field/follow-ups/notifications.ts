import { and, eq, isNotNull, isNull, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { type NotificationRow, notifications } from '../../base/db/schema/follow-ups.ts';
import type { Deps } from '../../base/deps.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import type { Notification, NotificationQuery } from '../../contracts/follow-ups.ts';
import type { Page } from '../../contracts/pages.ts';

function presentNotification({
  id,
  text,
  visitId,
  createdAt,
  readAt,
}: NotificationRow): Notification {
  return {
    id,
    text,
    visitId,
    createdAt: createdAt.toISOString(),
    readAt: readAt?.toISOString() ?? null,
  };
}

/** Newest first. */
export function listNotifications(
  db: Db,
  userId: string,
  query: NotificationQuery,
): Promise<Result<Page<Notification>>> {
  const matches = and(
    eq(notifications.userId, userId),
    query.unread === undefined
      ? undefined
      : (query.unread ? isNull : isNotNull)(notifications.readAt),
  );

  return readPage(query, {
    by: [notifications.createdAt, notifications.id],
    order: 'desc',
    keyOf: (row: NotificationRow) => [row.createdAt, row.id],
    present: presentNotification,

    fetch: ({ after, orderBy, limit }) =>
      db
        .select()
        .from(notifications)
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit),
  });
}

export async function markRead(
  deps: Deps,
  userId: string,
  id: string,
): Promise<Result<Notification>> {
  const [row] = await deps.db
    .update(notifications)
    .set({ readAt: sql`coalesce(${notifications.readAt}, ${deps.clock.now()})` })
    .where(and(eq(notifications.id, id), eq(notifications.userId, userId)))
    .returning();

  return row ? ok(presentNotification(row)) : refuse(notFound('notification'));
}
