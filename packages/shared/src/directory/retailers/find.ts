import { and, eq, inArray, isNull, type SQL, sql } from 'drizzle-orm';
import { codeKey } from '../../base/db/columns.ts';
import type { Db } from '../../base/db/database.ts';
import {
  liveCodeKey,
  retailerExternalIds,
  type RetailerRow,
  retailers,
} from '../../base/db/schema/retailers.ts';
import { anyOf } from '../../base/db/sets.ts';
import { isUuid } from '../../base/kernel/formats.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { Retailer, RetailerPatch } from '../../contracts/retailers.ts';
import { mayEditStore } from '../../org/access/stores.ts';
import type { Actor } from '../../org/people/actor.ts';
import { presentResult } from './present.ts';

const CODE_PREFIX = 'code:';

export const isLive = isNull(retailers.deletedAt);

export function hasCode(code: string): SQL {
  return eq(liveCodeKey(retailers), codeKey(sql`${code}::text`));
}

function named(db: Db, ref: string): SQL {
  if (isUuid(ref)) return eq(retailers.id, ref);
  if (ref.startsWith(CODE_PREFIX)) return hasCode(ref.slice(CODE_PREFIX.length));

  return inArray(
    retailers.id,
    db
      .select({ id: retailerExternalIds.retailerId })
      .from(retailerExternalIds)
      .where(eq(retailerExternalIds.ref, ref)),
  );
}

/** `ref` is the id, `code:R-17`, or an external id such as `erp:4711`. */
export async function findRetailer(db: Db, ref: string): Promise<Result<RetailerRow>> {
  const [row] = await db
    .select()
    .from(retailers)
    .where(and(isLive, named(db, ref)));

  return row ? ok(row) : refuse(refusalFor('not_found.retailer_ref'));
}

export async function retailersById(db: Db, ids: string[]): Promise<Map<string, RetailerRow>> {
  const rows =
    ids.length > 0 ? await db.select().from(retailers).where(anyOf(retailers.id, ids)) : [];

  return indexBy(rows, ({ id }) => id);
}

/** `isAllowed` comes from org/access. Anyone may learn that the store exists. */
export async function findAllowed(
  db: Db,
  ref: string,
  isAllowed: SQL | undefined,
): Promise<Result<RetailerRow>> {
  const found = await findRetailer(db, ref);
  if (!found.ok || !isAllowed) return found;

  return (await db.$count(retailers, and(eq(retailers.id, found.value.id), isAllowed)))
    ? found
    : refuse(refusalFor('forbidden.not_your_store'));
}

/** For an admin, or for its territory, regional or zonal manager. */
export function findManaged(db: Db, actor: Actor, ref: string): Promise<Result<RetailerRow>> {
  return findAllowed(db, ref, mayEditStore(actor));
}

/** A retailer's external ids as references: `erp:4711`. */
export function externalRefsOf({ externalIds = {} }: Pick<RetailerPatch, 'externalIds'>): string[] {
  return Object.entries(externalIds).flatMap(([key, value]) =>
    value?.trim() ? [`${key}:${value.trim()}`] : [],
  );
}

/** The id of the retailer that has each reference, for those that are in use. */
export async function externalIdOwners(db: Db, refs: string[]): Promise<Map<string, string>> {
  if (refs.length === 0) return new Map();

  const rows = await db
    .select()
    .from(retailerExternalIds)
    .where(anyOf(retailerExternalIds.ref, refs));

  return new Map(rows.map(({ ref, retailerId }) => [ref, retailerId]));
}

export async function readRetailer(db: Db, ref: string): Promise<Result<Retailer>> {
  return presentResult(db, await findRetailer(db, ref));
}
