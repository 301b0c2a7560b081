import type { Db } from '../../base/db/database.ts';
import { regions } from '../../base/db/schema/people.ts';
import { anyOf } from '../../base/db/sets.ts';
import { indexBy, isPresent, unique } from '../../base/kernel/lists.ts';
import { regionKey } from './regions.ts';

/** Where a record belongs, and whose it is. */
export interface Placement {
  email: string;
  managerEmail: string | null;
  zone: string | null;
  region: string | null;
}

function keyOf({ zone, region }: Placement): string | null {
  return zone && region ? regionKey(zone, region) : null;
}

/**
 * The managers of each record, in order: its own, then the regional and the zonal one. They are
 * emails, so a manager who gets an account later finds the record waiting.
 */
export async function findOwners(db: Db, placements: Placement[]): Promise<string[][]> {
  const keys = placements.map(keyOf);
  const wanted = unique(keys.filter(isPresent));
  const found = wanted.length
    ? await db.select().from(regions).where(anyOf(regions.key, wanted))
    : [];
  const byKey = indexBy(found, (region) => region.key);

  return placements.map(({ email, managerEmail }, index) => {
    const region = byKey.get(keys[index] ?? '');
    const managers = [managerEmail, region?.regionalManagerEmail, region?.zonalManagerEmail];

    return unique(managers.filter(isPresent)).filter((manager) => manager !== email);
  });
}
