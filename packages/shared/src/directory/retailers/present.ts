import type { Db } from '../../base/db/database.ts';
import type { RetailerDetails, RetailerRow } from '../../base/db/schema/retailers.ts';
import { only } from '../../base/kernel/lists.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import type { Point } from '../../contracts/geofence.ts';
import { forEachStoredText } from '../../contracts/retailer-fields.ts';
import { Retailer } from '../../contracts/retailers.ts';
import { VisitRetailer } from '../../contracts/visits.ts';
import { Names, readNames } from '../../org/people/names.ts';

export function peopleOf({ repId, managerId }: RetailerDetails): (string | null)[] {
  return [repId, managerId];
}

/** A store, or a visit's copy of one. A copy lacks the texts that were declared after it was made. */
export function presentDetails<Store extends RetailerDetails>(
  store: Store,
  names: Names,
): Omit<VisitRetailer, keyof Point> & Pick<Store, keyof Point> {
  const { id, code, name, latitude, longitude, geofence, timeZone, externalIds } = store;
  const [rep, manager] = [names.ofAny(store.repId), names.ofAny(store.managerId)];

  return {
    id,
    code,
    name,
    latitude,
    longitude,
    geofence,
    timeZone,
    externalIds,
    ...forEachStoredText((text) => store[text] ?? null),
    rep,
    repEmail: rep?.email ?? null,
    manager,
    managerEmail: manager?.email ?? null,
  };
}

export async function presentRetailers(db: Db, rows: RetailerRow[]): Promise<Retailer[]> {
  const names = await readNames(db, rows.flatMap(peopleOf));

  return rows.map((row) => ({
    ...presentDetails(row, names),
    geocoded: row.geocoded,
    pinStatus: row.pinStatus,
    phoneType: row.phoneType ?? 'unknown',
    language: row.language,
    photoProof: row.photoProof,
    hasAuthenticator: row.hasAuthenticator,
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
  }));
}

export async function presentResult(db: Db, found: Result<RetailerRow>): Promise<Result<Retailer>> {
  return found.ok ? ok(only(await presentRetailers(db, [found.value]))) : found;
}
