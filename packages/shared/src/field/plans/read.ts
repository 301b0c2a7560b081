import { and, between, desc, eq, ne } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import { planSkips } from '../../base/db/schema/plans.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays, datesBetween, localDateOf } from '../../base/kernel/calendar.ts';
import { indexBy, only, unique } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { DayPlan, PlanDaysQuery, PlannedCall } from '../../contracts/plans.ts';
import { isInTeamOf } from '../../org/access/people.ts';
import type { Actor } from '../../org/people/actor.ts';
import { submissionFilters } from '../visits/filters.ts';
import { readPlanDays } from './days.ts';
import type { Period } from './facts.ts';

/** How far ahead a store's next call is looked for. */
const LOOK_AHEAD_DAYS = 70;

async function findToday(
  { db, clock }: Deps,
  reader: Actor,
  repId: string,
): Promise<string | undefined> {
  const [person] = await db
    .select({ timeZone: users.timeZone })
    .from(users)
    .where(and(eq(users.id, repId), isInTeamOf(reader, users.id)));

  return person && localDateOf(clock.now(), person.timeZone ?? (await readSettings(db)).timeZone);
}

/** Gives a function that says how a call stands. A rejected visit is no call. */
async function readStates(
  db: Db,
  repId: string,
  period: Period,
  today: string,
): Promise<
  (date: string, retailerId: string) => Pick<PlannedCall, 'state' | 'visitId' | 'skipReason'>
> {
  const keyOf = ({ date, retailerId }: { date: string; retailerId: string }): string =>
    date + retailerId;

  const made = await db
    .select({ id: visits.id, date: visits.localDate, retailerId: visits.retailerId })
    .from(visits)
    .where(
      and(
        eq(visits.repId, repId),
        submissionFilters(visits, period),
        ne(visits.reviewStatus, 'rejected'),
      ),
    )
    .orderBy(desc(visits.capturedAt));

  const skipped = await db
    .select()
    .from(planSkips)
    .where(and(eq(planSkips.repId, repId), between(planSkips.date, period.from, period.to)));
  const [visitsByCall, skipsByCall] = [indexBy(made, keyOf), indexBy(skipped, keyOf)];

  return (date, retailerId) => {
    const visitId = visitsByCall.get(keyOf({ date, retailerId }))?.id ?? null;
    const skipReason = skipsByCall.get(keyOf({ date, retailerId }))?.reason ?? null;

    if (visitId) return { state: 'done', visitId, skipReason: null };

    return {
      state: skipReason === null ? (date < today ? 'missed' : 'planned') : 'skipped',
      visitId,
      skipReason,
    };
  };
}

/** One person's plan for each day of a period, the empty days too. */
export async function readPlans(
  deps: Deps,
  reader: Actor,
  query: PlanDaysQuery,
): Promise<Result<DayPlan[]>> {
  const { db } = deps;
  const repId = query.repId?.toLowerCase() ?? reader.id;
  const today = await findToday(deps, reader, repId);
  if (!today) return refuse(notFound('user'));

  const { from = today, days: length = 7 } = query;
  const to = addDays(from, length - 1);
  const days = await readPlanDays(db, [repId], { from, to: addDays(to, LOOK_AHEAD_DAYS) });
  const stateOf = await readStates(db, repId, { from, to }, today);

  days.sort((one, other) => one.date.localeCompare(other.date));

  const shown = indexBy(
    days.filter(({ date }) => date <= to),
    ({ date }) => date,
  );
  const { id, name: retailerName, latitude, longitude } = retailers;

  const stores = indexBy(
    await db
      .select({ id, retailerName, latitude, longitude })
      .from(retailers)
      .where(anyOf(id, unique([...shown.values()].flatMap(({ retailerIds }) => retailerIds)))),
    (store) => store.id,
  );

  const callsOn = (date: string): PlannedCall[] =>
    (shown.get(date)?.retailerIds ?? []).flatMap((retailerId, index) => {
      const store = stores.get(retailerId);
      const nextDate =
        days.find((day) => day.date > date && day.retailerIds.includes(retailerId))?.date ?? null;

      return store
        ? { ...store, retailerId, position: index + 1, ...stateOf(date, retailerId), nextDate }
        : [];
    });

  return ok(
    datesBetween(from, to).map((date) => ({
      date,
      repId,
      isFixed: date < today || (shown.get(date)?.isFixed ?? true),
      isOff: shown.get(date)?.isOff ?? false,
      calls: callsOn(date),
    })),
  );
}

export async function readPlan(
  deps: Deps,
  reader: Actor,
  { date, repId }: { date?: string; repId?: string },
): Promise<Result<DayPlan>> {
  const plans = await readPlans(deps, reader, { from: date, days: 1, repId });

  return plans.ok ? ok(only(plans.value)) : plans;
}
