import { and, eq, type SQL, sql } from 'drizzle-orm';
import { type PhotoClaimRow, photoClaims, photos } from '../../base/db/schema/photos.ts';
import { insertAll } from '../../base/db/sets.ts';

/** Makes these photos readable with a record, and keeps them from being removed as unclaimed. */
export function claimsOn(
  sha256s: string[] | null,
  claim: Omit<PhotoClaimRow, 'sha256'>,
): PhotoClaimRow[] {
  return (sha256s ?? []).map((sha256) => ({ sha256, ...claim }));
}

export function insertClaims(claims: PhotoClaimRow[]): SQL | undefined {
  return insertAll(photoClaims, claims, sql`on conflict do nothing`);
}

/** For joining `photoClaims` and `photos`. */
export const CLAIMS_PHOTO = and(
  eq(photoClaims.sha256, photos.sha256),
  eq(photoClaims.userId, photos.userId),
);

/** A condition on `photos`. */
export const IS_UNCLAIMED = sql`not exists (select from ${photoClaims} where ${CLAIMS_PHOTO})`;
