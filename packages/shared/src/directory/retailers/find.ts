import { and, eq, inArray, isNull, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import {
  codeKey,
  liveCodeKey,
  retailerExternalIds,
  type RetailerRow,
  retailers,
} from '../../base/db/schema/retailers.ts';
import { anyOf } from '../../base/db/sets.ts';
import { isUuid } from '../../base/kernel/formats.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import {
  forbidden,
  notFound,
  ok,
  type Refusal,
  refuse,
  type Result,
} from '../../base/kernel/result.ts';
import type { Retailer, RetailerPatch } from '../../contracts/retailers.ts';
import { findOwners } from '../../org/areas/owners.ts';
import type { Actor } from '../../org/people/actor.ts';

const CODE_PREFIX = 'code:';

const NO_SUCH_RETAILER: Refusal = {
  ...notFound('retailer'),
  detail: 'No such retailer. Name it by its id, as code:R-17, or by an external id as erp:4711.',
};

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

  return row ? ok(row) : refuse(NO_SUCH_RETAILER);
}

export async function retailersById(db: Db, ids: string[]): Promise<Map<string, RetailerRow>> {
  const rows =
    ids.length > 0 ? await db.select().from(retailers).where(anyOf(retailers.id, ids)) : [];

  return indexBy(rows, ({ id }) => id);
}

/** For an admin, or for its territory, regional or zonal manager. */
export async function findManaged(db: Db, actor: Actor, ref: string): Promise<Result<RetailerRow>> {
  const found = await findRetailer(db, ref);
  if (!found.ok || actor.role === 'admin') return found;

  const [managers] = await findOwners(db, [{ ...found.value, email: '' }]);

  return managers?.includes(actor.email)
    ? found
    : refuse(
        forbidden('You do not manage this retailer. Ask its manager or your data administrator.'),
      );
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

export function presentRetailer(row: RetailerRow): Retailer {
  const { nameKey: _key, nameWords: _words, revision: _revision, deletedAt: _at, ...shown } = row;

  return {
    ...shown,
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
  };
}

export async function readRetailer(db: Db, ref: string): Promise<Result<Retailer>> {
  const found = await findRetailer(db, ref);

  return found.ok ? ok(presentRetailer(found.value)) : found;
}
