import { randomUUID } from 'node:crypto';
import { and, asc, eq, gt, inArray, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { readPage } from '../../base/db/pages.ts';
import { isAnyPhone, isPhone } from '../../base/db/phones.ts';
import { queryRows } from '../../base/db/rows.ts';
import { messages, optOuts, replies, type ReplyRow } from '../../base/db/schema/messages.ts';
import { insertAll, writeTogether } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, MINUTE_MS } from '../../base/kernel/clock.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { currentForm, phoneKey } from '../../base/kernel/phone-key.ts';
import type { Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { readTypedPhone } from '../../base/settings/site.ts';
import type { ProviderName } from '../../contracts/messages.ts';
import type { Page } from '../../contracts/pages.ts';
import type { RepliesQuery, Reply } from '../../contracts/replies.ts';
import type { IncomingSms } from '../providers/provider.ts';
import { yesOrNoJob } from './jobs.ts';
import { keywordOf, yesOrNoOf } from './keywords.ts';
import { languagesByPhone } from './phone-languages.ts';
import { type MessageDraft, queueMessages } from './queue.ts';

/** A machine that answers every text with HELP must not run up the bill. */
const HELP_AT_MOST_EVERY_MS = 10 * MINUTE_MS;

function rowOf(
  provider: ProviderName,
  reply: IncomingSms,
  optOutWords: string[],
  now: Date,
): ReplyRow {
  const { providerMessageId, from, to, text, part, receivedAt } = reply;

  return {
    id: randomUUID(),
    provider,
    providerKey: part ? `${providerMessageId}/${part.index}` : providerMessageId,
    phone: currentForm(from),
    sentTo: to,
    text,
    keyword: part ? null : keywordOf(text, optOutWords),
    part,
    receivedAt: receivedAt && receivedAt < now ? receivedAt : now,
  };
}

/** The list's key is the number as written, so it cannot itself refuse another form of one. */
async function notListed(db: UnitOfWork['db'], stops: ReplyRow[]): Promise<string[]> {
  const listed = await db
    .select()
    .from(optOuts)
    .where(isAnyPhone(optOuts.phone, phonesOf(stops)));
  const listedKeys = new Set(listed.map(keyOf));

  return phonesOf(stops.filter((stop) => !listedKeys.has(keyOf(stop))));
}

/** A provider may deliver a STOP after the START that followed it, so the later one decides. */
async function followWishes({ db }: UnitOfWork, fresh: ReplyRow[], now: Date): Promise<void> {
  const wishes = fresh.filter(({ keyword }) => keyword === 'stop' || keyword === 'start');
  if (wishes.length === 0) return;

  const known = await db
    .select({ phone: replies.phone, receivedAt: replies.receivedAt })
    .from(replies)
    .where(
      and(isAnyPhone(replies.phone, phonesOf(wishes)), inArray(replies.keyword, ['stop', 'start'])),
    )
    .orderBy(asc(replies.receivedAt));

  const latest = indexBy(known, keyOf);
  const standing = wishes.filter(
    (wish) => wish.receivedAt >= (latest.get(keyOf(wish)) ?? wish).receivedAt,
  );
  const last = [...indexBy(standing, keyOf).values()];
  const stopped = await notListed(
    db,
    last.filter(({ keyword }) => keyword === 'stop'),
  );
  const started = phonesOf(last.filter(({ keyword }) => keyword === 'start'));
  const rows = stopped.map((phone) => ({ phone, source: 'reply' as const, createdAt: now }));

  await writeTogether(db, [
    insertAll(optOuts, rows, sql`on conflict do nothing`),
    sql`delete from ${optOuts} where ${isAnyPhone(optOuts.phone, started)}`,
  ]);
}

async function answerHelp(unit: UnitOfWork, fresh: ReplyRow[], now: Date): Promise<void> {
  const asking = phonesOf(fresh.filter(({ keyword }) => keyword === 'help'));
  if (asking.length === 0) return;

  const answered = await unit.db
    .select({ phone: messages.phone })
    .from(messages)
    .where(
      and(
        isAnyPhone(messages.phone, asking),
        eq(messages.kind, 'help'),
        gt(messages.createdAt, addMs(now, -HELP_AT_MOST_EVERY_MS)),
      ),
    );

  const languages = await languagesByPhone(unit.db, asking);
  const answeredKeys = new Set(answered.map(keyOf));
  const drafts = asking
    .filter((phone) => !answeredKeys.has(phoneKey(phone)))
    .map((to): MessageDraft => ({
      kind: 'help',
      to,
      values: {},
      language: languages.get(phoneKey(to)),
    }));
  const settings = await readSettings(unit.db);

  await queueMessages(unit, drafts, { settings, now });
}

const StoredReply = Type.Object({ id: Type.String() });

function keyOf({ phone }: { phone: string }): string {
  return phoneKey(phone);
}

/** Each phone once, in one of the forms given. */
function phonesOf(rows: { phone: string }[]): string[] {
  return [...indexBy(rows, keyOf).values()].map(({ phone }) => phone);
}

/** Stores replies and acts on their keywords. One that has come before does nothing. */
export async function storeReplies(
  deps: Deps,
  provider: ProviderName,
  incoming: IncomingSms[],
): Promise<void> {
  const now = deps.clock.now();
  const { optOutWords } = await readSettings(deps.db);
  const rows = incoming.map((reply) => rowOf(provider, reply, optOutWords, now));
  const insert = insertAll(replies, rows, sql`on conflict do nothing returning id`);
  if (!insert) return;

  await inTransaction(deps, async (unit) => {
    // Keywords are rare, and acting on one depends on those before it.
    if (rows.some(({ keyword }) => keyword)) {
      await unit.db.execute(sql`select pg_advisory_xact_lock(hashtext('reply keywords'))`);
    }

    const stored = await queryRows(unit.db, StoredReply, insert);
    const freshIds = new Set(stored.map(({ id }) => id));
    const fresh = rows.filter(({ id }) => freshIds.has(id));

    await followWishes(unit, fresh, now);
    await answerHelp(unit, fresh, now);

    for (const { id, text, part } of fresh) {
      if (!part && yesOrNoOf(text ?? '') !== null) unit.schedule(yesOrNoJob, { replyId: id });
    }
  });
}

export async function listReplies(deps: Deps, query: RepliesQuery): Promise<Result<Page<Reply>>> {
  const from = query.from ? await readTypedPhone(deps, 'from', query.from) : undefined;
  if (from && !from.ok) return from;

  return readPage(query, {
    by: [replies.receivedAt, replies.id],
    order: 'desc',
    keyOf: (row: ReplyRow) => [row.receivedAt, row.id],

    fetch: ({ after, orderBy, limit }) =>
      deps.db
        .select()
        .from(replies)
        .where(and(after, from && isPhone(replies.phone, from.value)))
        .orderBy(...orderBy)
        .limit(limit),

    present: ({ id, provider, phone, sentTo, text, keyword, part, receivedAt }) => ({
      id,
      provider,
      from: phone,
      to: sentTo,
      text,
      keyword,
      part,
      receivedAt: receivedAt.toISOString(),
    }),
  });
}
