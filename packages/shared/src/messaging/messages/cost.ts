import { sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { addDays, datesBetween, instantAt } from '../../base/kernel/calendar.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { type CostReport, CostRow } from '../../contracts/messages.ts';

const Row = Type.Omit(CostRow, ['deliveryRate']);

/** By the organisation's days. A price is what the provider reported, in the currency that it named. */
export async function reportCost(
  db: Db,
  period: { from: string; to: string },
): Promise<CostReport> {
  const { timeZone } = await readSettings(db);
  const midnights = datesBetween(period.from, addDays(period.to, 1)).map((date) =>
    instantAt(date, '00:00', timeZone),
  );
  const isInPeriod = sql`send_at >= ${midnights[0]} and send_at < ${midnights.at(-1)}`;
  const day = sql`width_bucket(send_at, ${sql.param(midnights)}::timestamptz[]) - 1`;

  const rows = await queryRows(
    db,
    Row,
    sql`with sends (day, country, provider, channel, status, amount, currency) as (
        select ${day}, country, provider, channel, status, price_amount, price_currency
        from ${messages} where ${isInPeriod} and provider_message_id is not null
        union all
        select ${day}, country, earlier.provider, earlier.channel, 'failed', amount, currency
        from ${messages}, jsonb_to_recordset(earlier_sends) as earlier(provider text, channel text, amount float8, currency text)
        where ${isInPeriod} and earlier_sends is not null
      ), counted as (
        select (${period.from}::date + day)::text as date, channel, provider, country,
          -- A send with no price is counted beside those of its kind that have one.
          coalesce(currency, max(currency) over (partition by day, channel, provider, country)) as currency,
          count(*) as messages, count(*) filter (where status = 'delivered') as delivered,
          count(*) filter (where status = 'failed') as failed, count(amount) as priced, sum(amount::numeric) as price
        from sends group by day, channel, provider, country, sends.currency
      )
      select date, channel, provider, country, currency, sum(messages)::int as messages, sum(delivered)::int as delivered,
        sum(failed)::int as failed, sum(priced)::int as priced, coalesce(sum(price), 0)::float8 as price
      from counted group by 1, 2, 3, 4, 5 order by 1, 2, 3, 4, 5`,
  );

  return {
    ...period,
    data: rows.map((row) => ({ ...row, deliveryRate: row.delivered / row.messages })),
  };
}
