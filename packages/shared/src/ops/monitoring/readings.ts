import { type SQL, sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { outbox } from '../../base/db/schema/outbox.ts';
import { deliveries, endpoints } from '../../base/db/schema/webhooks.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, MINUTE_MS } from '../../base/kernel/clock.ts';
import { QUEUE_NAMES } from '../../contracts/queues.ts';

// Read from storage at each scrape, so they cover every worker, and a dead one too.

const RECENT_MS = 15 * MINUTE_MS;

export interface Reading {
  name: string;
  help: string;
  samples: Sample[];
}

/** A value and its labels. */
const Sample = Type.Intersect([
  Type.Object({ value: Type.Number() }),
  Type.Record(Type.String(), Type.Union([Type.String(), Type.Number()])),
]);
export type Sample = Static<typeof Sample>;

interface Gauge {
  name: string;
  help: string;
  query(now: Date): SQL;
}

function recentTexts(now: Date): SQL {
  return sql`(select * from ${messages} where send_at > ${addMs(now, -RECENT_MS)} and send_at <= ${now}) recent`;
}

function ageOfOldest(dueAt: SQL, now: Date): SQL {
  return sql`greatest(0, extract(epoch from ${now}::timestamptz - min(${dueAt})))::float8`;
}

const OLDEST_WORK: Gauge = {
  name: 'oldest_pending_work_seconds',
  help: 'How long the longest-waiting work of a queue has been due.',
  query: (now) => sql`
    select known.queue, ${ageOfOldest(sql`due_at`, now)} as value
    from unnest(${sql.param(QUEUE_NAMES)}::text[]) known (queue)
    left join ${outbox} on outbox.queue = known.queue
      -- Work that is due is always swept again within the minute, so the index finds it.
      and sweep_at <= ${addMs(now, MINUTE_MS)}
    group by 1`,
};

const GAUGES: Gauge[] = [
  OLDEST_WORK,
  {
    name: 'sms_recent',
    help: 'Texts that were due in the last 15 minutes, by their status now.',
    query: (now) => sql`
      select coalesce(provider, 'none') as provider, status, count(*)::int as value
      from ${recentTexts(now)} group by 1, 2`,
  },
  {
    name: 'sms_recent_errors',
    help: 'Errors that those texts met, including the ones that a retry or a failover got past.',
    query: (now) => sql`
      select entry->>'provider' as provider, entry->'cause'->>'code' as code, count(*)::int as value
      from ${recentTexts(now)}, jsonb_array_elements(history) entry
      where entry->>'provider' is not null and entry->>'cause' is not null group by 1, 2`,
  },
  {
    name: 'sms_recent_cost',
    help: 'What the providers say that those texts cost.',
    query: (now) => sql`
      select coalesce(provider, 'none') as provider, coalesce(price_currency, 'unknown') as currency,
        sum(price_amount) as value
      from ${recentTexts(now)} where price_amount is not null group by 1, 2`,
  },
  {
    name: 'sms_recent_delivery_seconds',
    help: 'From when those texts were due until their delivery was reported.',
    query: (now) => sql`
      select coalesce(provider, 'none') as provider, share::text as quantile,
        percentile_cont(share) within group (order by extract(epoch from settled_at - send_at)) as value
      from ${recentTexts(now)}, unnest('{0.5,0.95}'::float8[]) share
      where status = 'delivered' and settled_at is not null group by provider, share`,
  },
  {
    name: 'pushes_pending',
    help: 'Pushes that have not been delivered yet. `retrying` ones have failed at least once.',
    query: () => sql`
      select endpoint_id as endpoint,
        case when failure_count > 0 then 'retrying' else 'waiting' end as state,
        count(*)::int as value
      from ${deliveries} where status = 'pending' group by 1, 2`,
  },
  {
    name: 'pushes_failed',
    help: 'Pushes that used up their retries, and have not been replayed.',
    query: () => sql`
      select endpoint_id as endpoint, count(*)::int as value
      from ${deliveries} where status = 'failed' group by 1`,
  },
  {
    name: 'endpoint_disabled',
    help: '1 for each disabled endpoint.',
    query: () => sql`
      select id as endpoint, disabled_reason as reason, 1 as value
      from ${endpoints} where disabled_reason is not null`,
  },
];

function samplesOf(db: Db, gauge: Gauge, now: Date): Promise<Sample[]> {
  return queryRows(db, Sample, gauge.query(now));
}

/** One after another, so that a scrape takes one connection from the pool. */
export async function readDatabaseGauges({ db, clock }: Deps): Promise<Reading[]> {
  const readings = [];

  for (const gauge of GAUGES) {
    const { name, help } = gauge;
    readings.push({ name, help, samples: await samplesOf(db, gauge, clock.now()) });
  }

  return readings;
}

export async function longestWaitSeconds({ db, clock }: Deps): Promise<number> {
  const samples = await samplesOf(db, OLDEST_WORK, clock.now());

  return Math.max(...samples.map(({ value }) => value));
}

export async function readQueueGauges({ queues }: Deps): Promise<Reading[]> {
  // BullMQ would wait for a Redis that it has never reached.
  if (!queues.isReachable()) throw new Error('Redis is unreachable.');

  const samples = [];

  for (const queue of QUEUE_NAMES) {
    const counts = await queues.byName[queue].getJobCounts(
      'waiting',
      'active',
      'delayed',
      'failed',
    );

    samples.push(...Object.entries(counts).map(([state, value]) => ({ queue, state, value })));
  }

  return [{ name: 'queue_jobs', help: 'Jobs in BullMQ.', samples }];
}
