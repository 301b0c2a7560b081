import { and, eq } from 'drizzle-orm';
import { readPage } from '../../base/db/pages.ts';
import { isPhone } from '../../base/db/phones.ts';
import { type MessageRow, messages } from '../../base/db/schema/messages.ts';
import type { Deps } from '../../base/deps.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { readTypedPhone } from '../../base/settings/site.ts';
import type { Message, MessagesQuery } from '../../contracts/messages.ts';
import type { Page } from '../../contracts/pages.ts';
import { may } from '../../org/access/permissions.ts';
import type { Actor } from '../../org/people/actor.ts';
import { presentMessage } from './present.ts';

export async function readMessage(
  { db }: Deps,
  actor: Actor,
  id: string,
): Promise<Result<Message>> {
  const [row] = await db.select().from(messages).where(eq(messages.id, id));
  const isOwnStoreCode = row?.kind === 'storeCode' && row.userId === actor.id;

  return row && (isOwnStoreCode || may(actor, 'readEverything'))
    ? ok(presentMessage(row))
    : refuse(notFound('message'));
}

export async function listMessages(
  deps: Deps,
  query: MessagesQuery,
): Promise<Result<Page<Message>>> {
  const to = query.to ? await readTypedPhone(deps, 'to', query.to) : undefined;
  if (to && !to.ok) return to;

  const filter = and(
    to && isPhone(messages.phone, to.value),
    query.status && eq(messages.status, query.status),
    query.kind && eq(messages.kind, query.kind),
  );

  return readPage(query, {
    by: [messages.createdAt, messages.id],
    order: 'desc',
    keyOf: (row: MessageRow) => [row.createdAt, row.id],
    present: presentMessage,

    fetch: ({ after, orderBy, limit }) =>
      deps.db
        .select()
        .from(messages)
        .where(and(after, filter))
        .orderBy(...orderBy)
        .limit(limit),
  });
}
