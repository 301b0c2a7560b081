import { type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { installation } from '../../base/db/schema/installation.ts';
import { users } from '../../base/db/schema/people.ts';
import { localDateOf } from '../../base/kernel/calendar.ts';

const ZONE = sql`coalesce(${users.timeZone},
  (select coalesce(settings ->> 'timeZone', 'UTC') from ${installation}))`;

const Zone = Type.Object({ zone: Type.String() });

/**
 * An expression for the date on the calendar of each of `users` who matches. Postgres is given
 * dates and no zones, because it knows fewer names for them than Node does.
 */
export async function readTodayOfUsers(db: Db, now: Date, who: SQL = sql`true`): Promise<SQL> {
  const zones = await queryRows(
    db,
    Zone,
    sql`select distinct ${ZONE} as zone from ${users} where ${who}`,
  );
  const dates = Object.fromEntries(zones.map(({ zone }) => [zone, localDateOf(now, zone)]));

  return sql`coalesce(${JSON.stringify(dates)}::jsonb ->> ${ZONE}, ${localDateOf(now, 'UTC')})::date`;
}
