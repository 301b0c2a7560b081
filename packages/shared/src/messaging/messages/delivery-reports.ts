import { and, eq, exists, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { earlyDeliveryReports, messages } from '../../base/db/schema/messages.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { ProviderName } from '../../contracts/messages.ts';
import type { DeliveryReport } from '../../contracts/sends.ts';
import { readReference } from './reference.ts';

/** Whether the delivery report is about the message's latest send. */
const IS_CURRENT = sql`(messages.provider = found.provider
  and messages.attempts = coalesce(found.attempt, messages.attempts))`;

/** A status only moves forward. A delivery is the truth whichever send it was, and is last. */
const ADVANCES = sql`case found.status
  when 'delivered' then messages.status <> 'delivered' and messages.attempts > 0
  when 'failed' then ${IS_CURRENT} and messages.status in ('sending', 'unknown', 'sent')
  else ${IS_CURRENT} and messages.status in ('sending', 'unknown')
end`;

/** Vonage prices a text in its first delivery report, which may come last. */
const ADDS_PRICE = sql`(${IS_CURRENT} and found.amount > coalesce(messages.price_amount, -1))`;

function ifAdvancing(column: string, value: SQL): SQL {
  const name = sql.raw(column);

  return sql`${name} = case when ${ADVANCES} then ${value} else messages.${name} end`;
}

/** One statement, whatever their number, their order, or how often each has come. */
export async function storeDeliveryReports(
  db: Db,
  provider: ProviderName,
  deliveryReports: DeliveryReport[],
  now: Date,
): Promise<void> {
  if (deliveryReports.length === 0) return;

  const given = deliveryReports.map(({ providerMessageId, reference, status, cause, price }) => ({
    ...readReference(reference),
    ...price,
    providerMessageId,
    status,
    cause,
  }));

  await db.execute(sql`
    with given as (
      select given.*, ${provider}::text as provider, coalesce(
        (select id from ${messages} where id = given."messageId"),
        (select id from ${messages}
          where provider_message_id = given."providerMessageId" and provider = ${provider} limit 1)
      ) as id
      from json_to_recordset(${JSON.stringify(given)}) as given(
        "messageId" uuid, attempt int, "providerMessageId" text,
        status text, cause jsonb, amount float8, currency text)
    ),
    early as (
      insert into ${earlyDeliveryReports} (provider, provider_message_id, report, received_at)
      select provider, "providerMessageId", jsonb_build_object(
        'providerMessageId', "providerMessageId", 'reference', null,
        'status', status, 'cause', cause,
        'price', case when amount is not null
          then jsonb_build_object('amount', amount, 'currency', currency) end
      ), ${now} from given where id is null
    ),
    found as (
      select distinct on (id) id, provider, "providerMessageId", status, cause, amount, currency,
        case when id = "messageId" then attempt end as attempt
      from given where id is not null
      order by id, status = 'delivered' desc, attempt desc, status = 'failed' desc
    )
    update ${messages} set
      ${ifAdvancing('status', sql`found.status`)},
      ${ifAdvancing('cause', sql`found.cause`)},
      ${ifAdvancing('provider', sql`found.provider`)},
      ${ifAdvancing('provider_message_id', sql`found."providerMessageId"`)},
      ${ifAdvancing('settled_at', sql`case when found.status <> 'sent' then ${now}::timestamptz end`)},
      ${ifAdvancing(
        'history',
        sql`messages.history || jsonb_build_object('status', found.status,
          'at', ${now.toISOString()}::text, 'provider', found.provider, 'cause', found.cause)`,
      )},
      review_at = null,
      price_amount = greatest(messages.price_amount, found.amount),
      price_currency = coalesce(found.currency, messages.price_currency)
    from found
    where messages.id = found.id and (${ADVANCES} or ${ADDS_PRICE})`);
}

/** Applies the kept delivery reports whose message now bears their id: of some sends, or of all. */
export async function applyEarlyDeliveryReports(
  { db }: UnitOfWork,
  now: Date,
  providerMessageIds?: string[],
): Promise<void> {
  const itsMessage = db
    .select({ id: messages.id })
    .from(messages)
    .where(
      and(
        eq(messages.providerMessageId, earlyDeliveryReports.providerMessageId),
        eq(messages.provider, earlyDeliveryReports.provider),
      ),
    );

  const kept = await db
    .delete(earlyDeliveryReports)
    .where(
      and(
        providerMessageIds && anyOf(earlyDeliveryReports.providerMessageId, providerMessageIds),
        exists(itsMessage),
      ),
    )
    .returning();

  for (const [provider, rows] of Map.groupBy(kept, (row) => row.provider)) {
    const deliveryReports = rows.map((row) => row.report);

    await storeDeliveryReports(db, provider, deliveryReports, now);
  }
}
