import { and, eq, or, sql } from 'drizzle-orm';
import { readPage } from '../../base/db/pages.ts';
import { users } from '../../base/db/schema/people.ts';
import { planRules } from '../../base/db/schema/plans.ts';
import { type RetailerRow, retailers } from '../../base/db/schema/retailers.ts';
import type { Deps } from '../../base/deps.ts';
import { localDateOf } from '../../base/kernel/calendar.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { Page } from '../../contracts/pages.ts';
import type { UnplannedQuery } from '../../contracts/plans.ts';
import type { Retailer } from '../../contracts/retailers.ts';
import { isLive } from '../../directory/retailers/find.ts';
import { presentRetailers } from '../../directory/retailers/present.ts';
import { isInTeamOf } from '../../org/access/people.ts';
import { may } from '../../org/access/permissions.ts';
import { isStoreOf } from '../../org/access/stores.ts';
import type { Actor } from '../../org/people/actor.ts';
import { lastsUntil } from './schedule.ts';

/** The reader's stores that no rule will put on anyone's day again, by name. */
export async function listUnplanned(
  { db, clock }: Deps,
  reader: Actor,
  query: UnplannedQuery,
): Promise<Result<Page<Retailer>>> {
  const today = localDateOf(clock.now(), reader.timeZone ?? (await readSettings(db)).timeZone);

  const planned = sql`select unnest(retailer_ids) as id from ${planRules}
    where ${lastsUntil(today)} and rep_id in (select id from ${users} where active)`;

  const matches = and(
    isLive,
    may(reader, 'readEverything')
      ? undefined
      : or(isStoreOf(reader), isInTeamOf(reader, retailers.repId)),
    query.repId ? eq(retailers.repId, query.repId) : undefined,
    sql`not exists (select from (${planned}) planned where planned.id = ${retailers.id})`,
  );

  const page = await readPage(query, {
    by: [retailers.nameKey, retailers.id],
    order: 'asc',
    keyOf: (row: RetailerRow) => [row.nameKey, row.id],
    present: (row) => row,
    fetch: ({ after, orderBy, limit }) =>
      db
        .select()
        .from(retailers)
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit),
  });

  return page.ok ? ok({ ...page.value, data: await presentRetailers(db, page.value.data) }) : page;
}
