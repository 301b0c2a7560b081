import { type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { earlyDeliveryReports, messages } from '../../base/db/schema/messages.ts';
import type { ProviderName } from '../../contracts/messages.ts';
import type { DeliveryReport } from '../../contracts/sends.ts';
import { readReference } from './reference.ts';

/** Whether the delivery report is about the message's latest send. */
const IS_CURRENT = sql`(messages.provider = found.provider
  and messages.attempts = coalesce(found.attempt, messages.attempts))`;

const IS_OPEN = sql`(${IS_CURRENT} and messages.status in ('sending', 'unknown', 'sent'))`;

/**
 * A status only moves forward. A delivery is the truth whichever send it was, and is last, unless
 * what answered a call turns out to be a machine.
 */
const ADVANCES = sql`case found.status
  when 'delivered' then messages.status <> 'delivered' and messages.attempts > 0
    and (found."isWeak" is not true or ${IS_OPEN})
  when 'failed' then ${IS_OPEN} or (${IS_CURRENT} and found.cause ->> 'providerCode' = 'machine' and messages.status = 'delivered')
  when 'unknown' then ${IS_OPEN} and (messages.status <> 'unknown' or messages.provider_message_id is null)
  else ${IS_CURRENT} and (messages.status = 'sending' or (messages.status = 'unknown' and messages.provider_message_id is null))
end`;

/** Vonage prices a text in its first delivery report, which may come last. */
const ADDS_PRICE = sql`(${IS_CURRENT} and messages.status <> 'scheduled' and found.amount > coalesce(messages.price_amount, -1))`;

function ifAdvancing(column: string, value: SQL): SQL {
  const name = sql.raw(column);

  return sql`${name} = case when ${ADVANCES} then ${value} else messages.${name} end`;
}

const Changed = Type.Object({ id: Type.String(), isNewlyFailed: Type.Boolean() });

/** One statement, whatever their number, their order, or how often each has come. Answers the messages that it failed. */
export async function storeDeliveryReports(
  db: Db,
  provider: ProviderName,
  deliveryReports: DeliveryReport[],
  now: Date,
): Promise<string[]> {
  if (deliveryReports.length === 0) return [];

  const given = deliveryReports.map(
    ({ providerMessageId, reference, status, cause, price, isWeak }) => ({
      ...readReference(reference),
      ...price,
      providerMessageId,
      status,
      cause,
      isWeak,
    }),
  );

  const changed = await queryRows(
    db,
    Changed,
    sql`
    with given as (
      select given.*, ${provider}::text as provider, coalesce(
        (select id from ${messages} where id = given."messageId"),
        (select id from ${messages}
          where provider_message_id = given."providerMessageId" and provider = ${provider} limit 1)
      ) as id
      from json_to_recordset(${JSON.stringify(given)}) as given(
        "messageId" uuid, attempt int, "providerMessageId" text,
        status text, cause jsonb, amount float8, currency text, "isWeak" boolean)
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
      select distinct on (id) id, provider, "providerMessageId", status, cause, amount, currency, "isWeak",
        (select status from ${messages} where id = given.id) as was,
        case when id = "messageId" then attempt end as attempt
      from given where id is not null
      order by id, status = 'delivered' desc, attempt desc, status = 'failed' desc, status = 'unknown' desc
    )
    update ${messages} set
      ${ifAdvancing('status', sql`found.status`)},
      ${ifAdvancing('cause', sql`found.cause`)},
      ${ifAdvancing('provider', sql`found.provider`)},
      ${ifAdvancing('provider_message_id', sql`found."providerMessageId"`)},
      ${ifAdvancing('settled_at', sql`case when found.status in ('delivered', 'failed') then ${now}::timestamptz end`)},
      ${ifAdvancing(
        'history',
        sql`messages.history || jsonb_build_object('status', found.status,
          'at', ${now.toISOString()}::text, 'provider', found.provider, 'cause', found.cause)`,
      )},
      review_at = null,
      price_amount = greatest(messages.price_amount, found.amount),
      price_currency = coalesce(found.currency, messages.price_currency)
    from found
    where messages.id = found.id and (${ADVANCES} or ${ADDS_PRICE})
    returning messages.id, messages.status = 'failed' and found.was <> 'failed' as "isNewlyFailed"`,
  );

  return changed.filter(({ isNewlyFailed }) => isNewlyFailed).map(({ id }) => id);
}

/** A call is priced when it ends, and by then one that met an answering machine has moved on. */
export async function priceEarlierCalls(db: Db, deliveryReports: DeliveryReport[]): Promise<void> {
  for (const { reference, price, isWeak } of deliveryReports) {
    const send = isWeak && price && readReference(reference);
    if (!send) continue;

    const itself = { attempt: send.attempt };

    await db.execute(sql`
      update ${messages} set earlier_sends = (
        select jsonb_agg(case when earlier @> ${JSON.stringify(itself)}::jsonb
          then earlier || ${JSON.stringify(price)}::jsonb else earlier end)
        from jsonb_array_elements(earlier_sends) as earlier)
      where id = ${send.messageId} and earlier_sends @> ${JSON.stringify([itself])}::jsonb`);
  }
}
