import { randomUUIDv7 } from 'node:crypto';
import { and, eq, gte, isNull, lte, or, sql, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { isTrue } from '../../base/db/rows.ts';
import { users } from '../../base/db/schema/people.ts';
import { daysOff, type DaysOffRow } from '../../base/db/schema/plans.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays } from '../../base/kernel/calendar.ts';
import { isPresent, only } from '../../base/kernel/lists.ts';
import {
  notFound,
  ok,
  type Refusal,
  refusalFor,
  refuse,
  type Result,
} from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { Page } from '../../contracts/pages.ts';
import type { DaysOff, DaysOffQuery, NewDaysOff } from '../../contracts/plans.ts';
import { isLive } from '../../directory/retailers/find.ts';
import { isInTeamOf } from '../../org/access/people.ts';
import { may } from '../../org/access/permissions.ts';
import { isManagedBy } from '../../org/access/stores.ts';
import { AREA_LEVELS, type AreaPath, liesIn } from '../../org/areas/paths.ts';
import type { Actor } from '../../org/people/actor.ts';
import { readNames } from '../../org/people/names.ts';
import { beginPlanChange, isOwnPlan, refusalToPlanFor } from './change.ts';
import { fixAllDueDays } from './fix.ts';

const MAX_DAYS_OFF = 366;

async function presentDaysOff(db: Db, rows: DaysOffRow[]): Promise<DaysOff[]> {
  const names = await readNames(
    db,
    rows.flatMap(({ repId, standInId }) => [repId, standInId]),
  );

  return rows.map((row) => ({
    ...row,
    repName: names.ofAny(row.repId)?.name ?? null,
    standInName: names.ofAny(row.standInId)?.name ?? null,
  }));
}

function namesArea(row: AreaPath): boolean {
  return AREA_LEVELS.some((level) => row[level]);
}

/** A manager may close an area only if all its stores are theirs. */
async function refusalOfHoliday(db: Db, actor: Actor, area: AreaPath): Promise<Refusal | null> {
  const mayCloseAny = may(actor, 'editAnyStore');
  if (!namesArea(area)) return mayCloseAny ? null : refusalFor('forbidden.holiday');

  const { zone, region, territory } = retailers;

  const places = [
    ...(await db
      .selectDistinct({ zone, region, territory, isTheirs: isTrue(isManagedBy(actor.id)) })
      .from(retailers)
      .where(isLive)),
    ...(await db
      .selectDistinct({
        zone: users.zone,
        region: users.region,
        isTheirs: isTrue(isInTeamOf(actor, users.id) ?? sql`true`),
      })
      .from(users)
      .where(eq(users.role, 'rep'))),
  ].filter((place) => liesIn(place, area));

  if (places.length === 0) return refusalFor('not_found.area');

  return mayCloseAny || places.every(({ isTheirs }) => isTheirs)
    ? null
    : refusalFor('forbidden.holiday');
}

async function refusalOfScope(db: Db, actor: Actor, row: DaysOffRow): Promise<Refusal | null> {
  const { from, to, repId, standInId } = row;

  if (to < from) return refusalFor('invalid_request.period_backwards', { field: 'from' });
  if (to >= addDays(from, MAX_DAYS_OFF))
    return refusalFor('invalid_request.period_too_long', {
      field: 'from',
      maxDays: MAX_DAYS_OFF,
      to,
    });
  if (repId && namesArea(row))
    return refusalFor('invalid_request.days_off_scope', { field: 'repId' });
  if (standInId && (standInId === repId || !repId))
    return refusalFor('invalid_request.days_off_scope', { field: 'standInId' });
  if (!repId) return refusalOfHoliday(db, actor, row);

  return (
    (await refusalToPlanFor(db, actor, 'repId', repId)) ??
    (standInId && standInId !== actor.id
      ? refusalToPlanFor(db, actor, 'standInId', standInId)
      : null)
  );
}

/** Days that are fixed stay as they were, so a holiday first has everyone's fixed that are due. */
async function change(
  deps: Deps,
  row: DaysOffRow,
  write: (db: Db) => Promise<unknown>,
): Promise<void> {
  if (!row.repId) await fixAllDueDays(deps);

  await inTransaction(deps, async (unit) => {
    if (row.repId)
      await beginPlanChange(unit, [row.repId, row.standInId].filter(isPresent), deps.clock.now());

    await write(unit.db);
  });
}

export async function addDaysOff(
  deps: Deps,
  actor: Actor,
  typed: NewDaysOff,
): Promise<Result<DaysOff>> {
  const row: DaysOffRow = {
    id: randomUUIDv7(),
    from: typed.from,
    to: typed.to,
    reason: typed.reason.trim(),
    repId: typed.repId?.toLowerCase() ?? null,
    standInId: typed.standInId?.toLowerCase() ?? null,
    zone: typed.zone ?? null,
    region: typed.region ?? null,
    territory: typed.territory ?? null,
  };

  const refusal = await refusalOfScope(deps.db, actor, row);
  if (refusal) return refuse(refusal);

  await change(deps, row, (db) => db.insert(daysOff).values(row));

  return ok(only(await presentDaysOff(deps.db, [row])));
}

/** Holidays are everyone's to know. Somebody's leave is for them and those above them. */
function mayReadDaysOff(reader: Actor): SQL | undefined {
  const isInTeam = isInTeamOf(reader, daysOff.repId);

  return isInTeam && or(isNull(daysOff.repId), isInTeam);
}

export async function removeDaysOff(deps: Deps, actor: Actor, id: string): Promise<Result<null>> {
  const [row] = await deps.db
    .select()
    .from(daysOff)
    .where(and(eq(daysOff.id, id), mayReadDaysOff(actor)));
  if (!row) return refuse(notFound('day off'));
  if (isOwnPlan(actor, row.repId)) return refuse(refusalFor('forbidden.not_your_team'));

  const refusal =
    row.repId || may(actor, 'editAnyStore') ? null : await refusalOfHoliday(deps.db, actor, row);
  if (refusal) return refuse(refusal);

  await change(deps, row, (db) => db.delete(daysOff).where(eq(daysOff.id, id)));

  return ok(null);
}

/** The soonest first. */
export function listDaysOff(
  db: Db,
  reader: Actor,
  query: DaysOffQuery,
): Promise<Result<Page<DaysOff>>> {
  const { from, to, repId } = query;

  const matches = and(
    mayReadDaysOff(reader),
    from ? gte(daysOff.to, from) : undefined,
    to ? lte(daysOff.from, to) : undefined,
    repId
      ? or(isNull(daysOff.repId), eq(daysOff.repId, repId), eq(daysOff.standInId, repId))
      : undefined,
  );

  return readPage(query, {
    by: [daysOff.from, daysOff.id],
    order: 'asc',
    keyOf: (row: DaysOff) => [row.from, row.id],
    present: (row) => row,
    fetch: async ({ after, orderBy, limit }) =>
      presentDaysOff(
        db,
        await db
          .select()
          .from(daysOff)
          .where(and(matches, after))
          .orderBy(...orderBy)
          .limit(limit),
      ),
  });
}
