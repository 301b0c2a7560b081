import { and, type Column, eq, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { Db } from '../../base/db/database.ts';
import { regions } from '../../base/db/schema/areas.ts';
import { authenticators } from '../../base/db/schema/authenticators.ts';
import { imports } from '../../base/db/schema/imports.ts';
import { auditLog, users } from '../../base/db/schema/people.ts';
import { daysOff, planDays } from '../../base/db/schema/plans.ts';
import { retailerChanges, retailerDepartures, retailers } from '../../base/db/schema/retailers.ts';
import { tracks } from '../../base/db/schema/tracks.ts';
import { attempts, storeVersions, visitOwners, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import { STORE_POSTS } from '../../contracts/retailer-fields.ts';

/** Posts that a person holds outside the stores. */
export const POSTS = [
  daysOff.standInId,
  users.managerId,
  regions.regionalManagerId,
  regions.zonalManagerId,
];

/** The records that were given to a person as a manager. */
export const OWNER_LISTS = [planDays.ownerIds, visits.ownerIds, attempts.ownerIds, tracks.ownerIds];

/** Their stores as visits and attempts found them. */
export const STORE_COPIES = [storeVersions.retailer, attempts.retailer];

/** Every other place where someone with no account can be named. */
const OTHER_MENTIONS = [
  retailers.repId,
  retailers.managerId,
  retailerDepartures.repId,
  retailerDepartures.managerId,
  retailerChanges.changedBy,
  visits.reviewedBy,
  attempts.excusedBy,
  authenticators.enrolledBy,
  authenticators.handedBy,
  imports.startedBy,
  auditLog.actorId,
];

export async function setColumn(
  db: Db,
  column: Column,
  value: SQL | string | null,
  where: SQL | undefined,
): Promise<void> {
  const name = sql.identifier(toSnakeCase(column.name));

  await db.execute(sql`update ${column.table} set ${name} = ${value} where ${where}`);
}

export function isListed(ids: Column, id: string): SQL {
  return sql`${ids} @> array[${id}::uuid]`;
}

/** The list with one person in the place of another, and nobody twice. */
export function withReplaced(ids: Column, fromId: string, toId: string): SQL {
  return sql`case when ${isListed(ids, toId)} then array_remove(${ids}, ${fromId}::uuid)
    else array_replace(${ids}, ${fromId}::uuid, ${toId}::uuid) end`;
}

/** Keeps `visit_owners` in step with `withReplaced`, for all of a person's visits or for some. */
export async function moveOwnerships(
  db: Db,
  fromId: string,
  toId: string,
  visitIds?: string[],
): Promise<void> {
  const matches = and(
    eq(visitOwners.ownerId, fromId),
    visitIds && anyOf(visitOwners.visitId, visitIds),
  );

  await db.execute(sql`
    with moved as (delete from ${visitOwners} where ${matches} returning captured_at, visit_id)
    insert into ${visitOwners} (owner_id, captured_at, visit_id)
    select ${toId}::uuid, captured_at, visit_id from moved on conflict do nothing`);
}

/** Someone whom only a list had named turns out to be this user, who gets all that named them. */
export async function mergeNamedPerson(db: Db, namedId: string, userId: string): Promise<void> {
  for (const column of [...POSTS, ...OTHER_MENTIONS]) {
    await setColumn(db, column, userId, eq(column, namedId));
  }

  for (const ids of OWNER_LISTS) {
    await setColumn(db, ids, withReplaced(ids, namedId, userId), isListed(ids, namedId));
  }

  for (const copy of STORE_COPIES) {
    for (const key of STORE_POSTS.map((post) => `${post}Id`)) {
      const renamed = sql`${copy} || ${JSON.stringify({ [key]: userId })}::jsonb`;

      await setColumn(db, copy, renamed, sql`${copy} ->> ${key} = ${namedId}`);
    }
  }

  for (const side of [retailerChanges.before, retailerChanges.after]) {
    await setColumn(
      db,
      side,
      sql`to_jsonb(${userId}::text)`,
      sql`${side} = to_jsonb(${namedId}::text)`,
    );
  }

  await moveOwnerships(db, namedId, userId);
  await db.delete(users).where(eq(users.id, namedId));
}
