import { and, eq, inArray, ne, type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { epochMs, queryRows } from '../../base/db/rows.ts';
import { users } from '../../base/db/schema/people.ts';
import { planSkips } from '../../base/db/schema/plans.ts';
import { routePacks, trackPoints, tracks } from '../../base/db/schema/tracks.ts';
import { visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import type { TeamDay, TeamMember } from '../../contracts/plans.ts';
import { Nullable } from '../../contracts/primitives.ts';
import { readPlanDays } from '../../field/plans/days.ts';
import { submissionFilters } from '../../field/visits/filters.ts';
import { isInTeamOf } from '../../org/access/people.ts';
import type { Actor } from '../../org/people/actor.ts';
import { readTodayOfUsers } from '../../org/people/today.ts';
import { todayFor } from './today.ts';

const STATUS_ORDER: TeamMember['status'][] = ['not_started', 'working', 'ended', 'off'];

const Time = Nullable(Type.Number());

const Activity = Type.Object({
  userId: Type.String(),
  name: Type.String(),
  email: Type.String(),
  retailerIds: Nullable(Type.Array(Type.String())),
  startedAtMs: Time,
  lastSeenAtMs: Time,
  hasEnded: Type.Boolean(),
});

function instantOf(ms: number | null): string | null {
  return ms === null ? null : new Date(ms).toISOString();
}

/** Each active rep and manager who matches, those who have not started first. */
export async function readTeamDay(
  { db, clock }: Deps,
  who: SQL | undefined,
  date: string,
): Promise<TeamMember[]> {
  const today = await readTodayOfUsers(db, clock.now(), who);
  const rows = await queryRows(
    db,
    Activity,
    sql`select ${users.id} as "userId", name, email, made."retailerIds",
        ${epochMs(sql`least(track.started_at, made.first_at, skipped.first_at)`)} as "startedAtMs",
        ${epochMs(sql`greatest(track.started_at, made.last_at,
          case when ${date} >= ${today} then skipped.last_at end,
          (select max(recorded_at) from ${trackPoints} where track_id = track.id),
          (select last_at from ${routePacks} where track_id = track.id))`)} as "lastSeenAtMs",
        ${date} < ${today} or coalesce(track.ended_at >= greatest(made.last_at, track.started_at), false) as "hasEnded"
      from ${users}
      left join ${tracks} track on track.user_id = ${users.id} and track.date = ${date}
      cross join lateral (
        select min(captured_at) as first_at, max(captured_at) as last_at,
          array_agg(retailer_id) filter (where review_status <> 'rejected') as "retailerIds"
        from ${visits} where rep_id = ${users.id} and ${submissionFilters(visits, { from: date, to: date })}) made
      cross join lateral (
        select min(created_at) as first_at, max(created_at) as last_at
        from ${planSkips} where rep_id = ${users.id} and ${planSkips.date} = ${date}) skipped
      where ${and(eq(users.active, true), inArray(users.role, ['rep', 'manager']), who)}`,
  );

  const days = await readPlanDays(
    db,
    rows.map(({ userId }) => userId),
    { from: date, to: date },
  );
  const plans = indexBy(days, ({ repId }) => repId);

  const team = rows.map(
    ({ retailerIds, startedAtMs, lastSeenAtMs, hasEnded, ...person }): TeamMember => {
      const { retailerIds: planned = [], isOff = false } = plans.get(person.userId) ?? {};
      const whenIdle = isOff ? 'off' : 'not_started';

      return {
        ...person,
        status: startedAtMs === null ? whenIdle : hasEnded ? 'ended' : 'working',
        planned: planned.length,
        done: planned.filter((id) => retailerIds?.includes(id)).length,
        visits: retailerIds?.length ?? 0,
        startedAt: instantOf(startedAtMs),
        lastSeenAt: instantOf(lastSeenAtMs),
      };
    },
  );

  return team.sort(
    (one, other) =>
      STATUS_ORDER.indexOf(one.status) - STATUS_ORDER.indexOf(other.status) ||
      Number(other.planned > 0) - Number(one.planned > 0) ||
      one.name.localeCompare(other.name),
  );
}

export async function reportTeam(
  deps: Deps,
  reader: Actor,
  asked: string | undefined,
): Promise<TeamDay> {
  const date = asked ?? (await todayFor(deps, reader));

  return {
    date,
    data: await readTeamDay(deps, and(isInTeamOf(reader, users.id), ne(users.id, reader.id)), date),
  };
}
