import { followUps } from '@fieldproof/shared/base/db/schema/follow-ups';
import { messages } from '@fieldproof/shared/base/db/schema/messages';
import { planDays } from '@fieldproof/shared/base/db/schema/plans';
import { spotChecks } from '@fieldproof/shared/base/db/schema/spot-checks';
import {
  attempts,
  storeVersions,
  visitOwners,
  visits,
} from '@fieldproof/shared/base/db/schema/visits';
import { writeTogether } from '@fieldproof/shared/base/db/sets';
import type { Deps } from '@fieldproof/shared/base/deps';
import { addDays, localDateOf } from '@fieldproof/shared/base/kernel/calendar';
import { addMs, DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { insertVisits } from '@fieldproof/shared/field/visits/store-versions';
import { sql } from 'drizzle-orm';
import { type Company, inChunks } from './company.ts';
import { LAST_DATE, pastVisit } from './history.ts';
import { TIME_ZONE } from './sample.ts';

export const TEAM = { reps: 200, managers: 1 };
const CALLS_A_DAY = 10;

/** Each store is visited once in as many days as there are rounds. */
export const ROUNDS = 6;
export const VISITS_A_DAY = TEAM.reps * CALLS_A_DAY;

/** Of the visits, whose ids are random. */
const ONE_IN_64 = sql`id < '04000000-0000-0000-0000-000000000000'`;

/** The last few days, each with its own round of stores. */
export async function seedRounds({ db }: Deps, company: Company): Promise<void> {
  await inChunks('visits', [0, ROUNDS * VISITS_A_DAY], (indexes) => {
    const rows = indexes.map((index) => {
      const visit = pastVisit(company, index);
      const capturedAt = addMs(visit.capturedAt, -Math.floor(index / VISITS_A_DAY) * DAY_MS);
      const isFlagged = index % 50 === 0;

      return {
        ...visit,
        capturedAt,
        localDate: localDateOf(capturedAt, TIME_ZONE),
        formVersion: 1,
        answers: { value: index % 900 },
        flags: isFlagged ? { no_code: { reason: 'no_code' as const, params: {} } } : {},
        reviewStatus: isFlagged ? ('pending' as const) : ('none' as const),
      };
    });

    return writeTogether(db, insertVisits(rows));
  });
}

/** Repeats those rounds further and further back, with all that the reports read. */
export async function repeatRounds(
  { db, pool }: Deps,
  fromDay: number,
  toDay: number,
): Promise<void> {
  const lastRounds = addDays(LAST_DATE, -ROUNDS);
  const isNew = sql`local_date <= ${addDays(LAST_DATE, -fromDay)}`;

  await db.execute(sql`insert into ${visits}
    select copy.*
    from (select * from generate_series(${Math.max(fromDay, ROUNDS)}::int, ${toDay - 1}::int, ${ROUNDS}::int) days,
        (select visit from ${visits} visit where local_date > ${lastRounds}) recent order by days desc, (visit).captured_at) shifted,
      jsonb_populate_record(visit, jsonb_build_object('id', gen_random_uuid(), 'code_step', null,
        'captured_at', (visit).captured_at - days * interval '1 day', 'local_date', (visit).local_date - days,
        'review_status', replace((visit).review_status, 'pending', 'approved'))) copy`);

  await db.execute(
    sql`insert into ${visitOwners} select owner_ids[1], captured_at, id from ${visits} where ${isNew}`,
  );

  await db.execute(sql`insert into ${followUps} (visit_id, rep_id, due_on, due_at, status)
    select id, rep_id, local_date + 7, captured_at + interval '7 days', 'sent' from ${visits} where ${isNew} and not order_placed`);

  await db.execute(sql`insert into ${planDays} (rep_id, date, retailer_ids, area_ids, is_off, owner_ids)
    select rep_id, local_date, array_agg(retailer_id), array_agg(area_id), false, min(owner_ids) from ${visits} where ${isNew} group by 1, 2`);

  await db.execute(sql`insert into ${messages} (id, kind, phone, country, encoding, segments, created_at, send_at,
      expires_at, status, history, provider, provider_message_id, price_amount, price_currency)
    select id, 'storeCode', '+447700900001', 'GB', 'gsm7', 1, captured_at, captured_at,
      captured_at, 'delivered', '[]', 'infobip', id, 0.04, 'EUR' from ${visits} where ${isNew} order by captured_at`);

  await db.execute(sql`insert into ${spotChecks} (visit_id, rep_id, retailer_id, message_id, token_hash, asked_at, status)
    select id, rep_id, retailer_id, id, id, captured_at, 'confirmed' from ${visits} where ${isNew} and ${ONE_IN_64}`);

  await db.execute(sql`insert into ${attempts}
    select refused.* from (select * from ${visits} where ${isNew} and ${ONE_IN_64}) visit
    join ${storeVersions} version on version.id = store_version_id,
    jsonb_populate_record(null::${attempts}, to_jsonb(visit) || jsonb_build_object(
      'visit_id', visit.id, 'retailer', retailer, 'rules', rules, 'latitude', latitude + 0.01,
      'refusal_code', 'outside_geofence', 'refusal', '{"reason": "outside_geofence", "params": {}}'::jsonb)) refused`);

  await pool.query('vacuum analyze');
}
