import { and, count, countDistinct, eq, not, type SQL, sql } from 'drizzle-orm';
import { bigint, date, pgTable, uuid } from 'drizzle-orm/pg-core';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { queryRows, typed } from '../../base/db/rows.ts';
import { storeVersions, VISIT, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import { only } from '../../base/kernel/lists.ts';
import type { Result } from '../../base/kernel/result.ts';
import { FLAG_NAMES, FLAGS } from '../../contracts/flags.ts';
import type { Page } from '../../contracts/pages.ts';
import { type QueueCount, QueuedDay, type QueueQuery } from '../../contracts/review-queue.ts';
import { visitFilters } from '../../field/visits/filters.ts';
import { readReviewBars } from '../../org/access/reviews.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { readNames } from '../../org/people/names.ts';

const WEIGHTS = JSON.stringify(FLAG_NAMES.map((name) => ({ name, weight: FLAGS[name].weight })));

/** No table: it types the columns of the subquery that the queue is paged by. */
const days = pgTable('days', {
  weight: bigint({ mode: 'number' }),
  totalWeight: bigint({ mode: 'number' }),
  date: date(),
  repId: uuid(),
});

const DayRow = Type.Omit(QueuedDay, ['repEmail', 'repName']);

/** All that a bar to review turns on: whose visit it is, and who stood over its store. */
const STANDING = typed(
  Type.String(),
  sql`(select jsonb_build_array(${visits.repId}, retailer -> 'managerId', retailer -> 'zone', retailer -> 'region')::text
    from ${storeVersions} version where version.id = ${visits.storeVersionId})`,
);

/** The pending visits that the reader may decide. They come off `visits_to_review`. */
async function readIsWaiting(db: Db, reader: Actor): Promise<SQL | undefined> {
  const isPending = and(eq(visits.reviewStatus, 'pending'), mayRead(reader, visits));

  const standings = await db
    .selectDistinctOn([STANDING], { key: STANDING, repId: visits.repId, retailer: VISIT.retailer })
    .from(visits)
    .where(isPending);

  const barTo = await readReviewBars(db, reader, standings);
  const barred = standings.filter(barTo).map(({ key }) => key);

  return and(isPending, not(anyOf(STANDING, barred)));
}

export async function countQueue(db: Db, reader: Actor): Promise<QueueCount> {
  return only(
    await db
      .select({ days: countDistinct(sql`(${visits.repId}, ${visits.localDate})`), visits: count() })
      .from(visits)
      .where(await readIsWaiting(db, reader)),
  );
}

/** One item for each person's day: by its weightiest flag, then by all its flags, then the newest. */
export function listQueue(
  db: Db,
  reader: Actor,
  query: QueueQuery,
): Promise<Result<Page<QueuedDay>>> {
  return readPage(query, {
    by: [days.weight, days.totalWeight, days.date, days.repId],
    order: 'desc',
    keyOf: (day: QueuedDay) => [day.weight, day.totalWeight, day.date, day.repId],
    present: (day) => day,

    async fetch({ after, orderBy, limit }) {
      const rows = await queryRows(
        db,
        DayRow,
        sql`
        select rep_id as "repId", date::text, pending, flags, weight::int, total_weight::int as "totalWeight"
        from (
          select rep_id, local_date as date, count(distinct id)::int as pending,
            array_remove(array_agg(distinct flag.name), null) as flags,
            coalesce(max(flag.weight), 0) as weight, coalesce(sum(flag.weight), 0)::bigint as total_weight
          from ${visits}
          left join json_to_recordset(${WEIGHTS}) as flag(name text, weight bigint)
            on ${visits.flags} ? flag.name
          where ${await readIsWaiting(db, reader)}
          group by rep_id, local_date
          having bool_or(${visitFilters(reader, query) ?? sql`true`})) days
        where ${after ?? sql`true`} order by ${sql.join(orderBy, sql`, `)} limit ${limit}`,
      );

      const names = await readNames(
        db,
        rows.map(({ repId }) => repId),
      );

      return rows.map((row) => ({
        ...row,
        repEmail: names.of(row.repId).email,
        repName: names.of(row.repId).name,
        flags: row.flags.toSorted((one, other) => FLAGS[other].weight - FLAGS[one].weight),
      }));
    },
  });
}
