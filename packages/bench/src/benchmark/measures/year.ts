import { readConfig } from '@fieldproof/cli/config/config';
import { type Call, callerOf } from '@fieldproof/cli/demo/caller';
import { say } from '@fieldproof/cli/output';
import { openServices } from '@fieldproof/cli/runtime/services';
import { withDeadline } from '@fieldproof/shared/base/db/deadlines';
import { followUps } from '@fieldproof/shared/base/db/schema/follow-ups';
import { planDays } from '@fieldproof/shared/base/db/schema/plans';
import { visitOwners, visits } from '@fieldproof/shared/base/db/schema/visits';
import { writeTogether } from '@fieldproof/shared/base/db/sets';
import type { Deps } from '@fieldproof/shared/base/deps';
import { addDays, localDateOf } from '@fieldproof/shared/base/kernel/calendar';
import { addMs, DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { saveForm } from '@fieldproof/shared/field/forms/forms';
import { insertVisits } from '@fieldproof/shared/field/visits/store-versions';
import { sql } from 'drizzle-orm';
import { startCluster } from '../../cluster/cluster.ts';
import { type BenchOptions, POSTGRES_SETTINGS } from '../bench.ts';
import { type Company, foundCompany, growStores, inChunks } from '../company.ts';
import { type Figure, median, percentile, whole } from '../figures.ts';
import { LAST_DATE, pastVisit } from '../history.ts';
import { repeat } from '../load.ts';
import { TIME_ZONE } from '../sample.ts';

const TEAM = { reps: 200, managers: 1 };
const CALLS_A_DAY = 10;

/** Each store is visited once in as many days as there are rounds. */
const ROUNDS = 6;
const VISITS_A_DAY = TEAM.reps * CALLS_A_DAY;

const [YEAR_DAYS, TENTH_DAYS, MONTH_DAYS] = [360, 36, 30];
const REQUESTS = 8;
const MAX_P95_MS = 300;
const MAX_SLOWDOWN = 1.5;

const MONTH = `from=${addDays(LAST_DATE, 1 - MONTH_DAYS)}&to=${LAST_DATE}`;

const READS: Record<string, string> = {
  ...Object.fromEntries(
    ['activity', 'plan', 'flags', 'answers', 'spot-checks', 'follow-ups'].map((name) => [
      name,
      `/v1/reports/${name}?${MONTH}`,
    ]),
  ),
  'unvisited-stores': '/v1/reports/unvisited-stores',
  'wrong-pins': '/v1/reports/wrong-pins',
  'the team table': `/v1/team?date=${LAST_DATE}`,
  'the review queue': '/v1/reviews/days',
};

/** The last few days, each with its own round of stores. */
async function seedRounds({ db }: Deps, company: Company): Promise<void> {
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

/** Repeats those rounds further and further back, with their owners, follow-ups and plans. */
async function repeatRounds({ db, pool }: Deps, fromDay: number, toDay: number): Promise<void> {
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

  await pool.query('vacuum analyze');
}

async function timeReads(asManager: Call): Promise<Map<string, number[]>> {
  const times = new Map<string, number[]>();

  for (const [name, path] of Object.entries(READS)) {
    const time = async (): Promise<number> => {
      const startedMs = performance.now();
      await asManager('GET', path);

      return performance.now() - startedMs;
    };

    await time();
    times.set(name, await repeat(REQUESTS, time));
    say(`  ${name}: ${whole(median(times.get(name) ?? []))} ms`);
  }

  return times;
}

/** A company of its own, read by the one manager of all its reps. */
export async function measureYearOfReports({ queue }: BenchOptions): Promise<Figure[]> {
  await using cleanup = new AsyncDisposableStack();

  const cluster = await startCluster(cleanup, { queue, postgresSettings: POSTGRES_SETTINGS });
  const deps = await openServices(readConfig(cluster.env), cleanup);
  const company = await foundCompany(deps, TEAM);
  const api = await cluster.addApi('api');
  const asManager = callerOf(api.url, company.managers[0]?.token ?? '');

  async function growTo(fromDay: number, toDay: number): Promise<Map<string, number[]>> {
    say(`Reports among ${whole(toDay * VISITS_A_DAY)} visits`);
    await withDeadline('bulk', () => repeatRounds(deps, fromDay, toDay));

    return timeReads(asManager);
  }

  await growStores(
    { ...deps, clock: { now: () => addMs(new Date(), -2 * YEAR_DAYS * DAY_MS) } },
    company,
    ROUNDS * VISITS_A_DAY,
  );
  await saveForm(deps, [{ key: 'value', label: 'Order value', type: 'number' }]);
  await seedRounds(deps, company);
  await api.start();

  const [tenth, year] = [await growTo(0, TENTH_DAYS), await growTo(TENTH_DAYS, YEAR_DAYS)];

  await api.stop('SIGTERM');

  return [...year].map(([name, times]) => {
    const [p95Ms, slowdown] = [
      percentile(times, 95),
      median(times) / median(tenth.get(name) ?? []),
    ];

    return {
      measure: `A year of history: ${name}`,
      result: `p95 ${whole(p95Ms)} ms, ${slowdown.toFixed(2)}x a tenth of it`,
      target: `${MAX_P95_MS} ms, ${MAX_SLOWDOWN}x`,
      isMet: p95Ms < MAX_P95_MS && slowdown < MAX_SLOWDOWN,
    };
  });
}
