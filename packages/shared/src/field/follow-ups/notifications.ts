import { and, eq, isNotNull, isNull, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { typed } from '../../base/db/rows.ts';
import { type NotificationRow, notifications } from '../../base/db/schema/follow-ups.ts';
import { visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { inLanguage } from '../../base/kernel/languages.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { readLanguageOfUser } from '../../base/settings/language.ts';
import { notificationInWords } from '../../contracts/catalogue/notices.ts';
import type { Notification, NotificationQuery } from '../../contracts/follow-ups.ts';
import type { Page } from '../../contracts/pages.ts';
import { Id } from '../../contracts/primitives.ts';

const WITH_STORE = {
  notification: notifications,
  retailerId: typed(Id, sql`coalesce(${notifications.retailerId}, ${visits.retailerId})`),
};

interface Found {
  notification: NotificationRow;
  retailerId: string;
}

function presentNotification({ notification, retailerId }: Found, language: string): Notification {
  const { id, notice, visitId, createdAt, readAt } = notification;

  return {
    id,
    kind: notice?.reason ?? 'reminder',
    ...inLanguage(language, () => notificationInWords(notification)),
    reason: notice?.reason ?? null,
    params: notice?.params ?? {},
    visitId,
    retailerId,
    createdAt: createdAt.toISOString(),
    readAt: readAt?.toISOString() ?? null,
  };
}

/** Newest first. */
export async function listNotifications(
  db: Db,
  userId: string,
  query: NotificationQuery,
): Promise<Result<Page<Notification>>> {
  const language = await readLanguageOfUser(db, userId);
  const matches = and(
    eq(notifications.userId, userId),
    query.kind && sql`coalesce(${notifications.notice} ->> 'reason', 'reminder') = ${query.kind}`,
    query.unread === undefined
      ? undefined
      : (query.unread ? isNull : isNotNull)(notifications.readAt),
  );

  return readPage(query, {
    by: [notifications.createdAt, notifications.id],
    order: 'desc',
    keyOf: ({ notification }: Found) => [notification.createdAt, notification.id],
    present: (found) => presentNotification(found, language),

    fetch: ({ after, orderBy, limit }) =>
      db
        .select(WITH_STORE)
        .from(notifications)
        .leftJoin(visits, eq(visits.id, notifications.visitId))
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
  const isTheirs = and(eq(notifications.id, id), eq(notifications.userId, userId));

  await deps.db
    .update(notifications)
    .set({ readAt: deps.clock.now() })
    .where(and(isTheirs, isNull(notifications.readAt)));

  const [row] = await deps.db
    .select(WITH_STORE)
    .from(notifications)
    .leftJoin(visits, eq(visits.id, notifications.visitId))
    .where(isTheirs);

  if (!row) return refuse(notFound('notification'));

  return ok(presentNotification(row, await readLanguageOfUser(deps.db, userId)));
}
