import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { type RegionRow, regions } from '../../base/db/schema/people.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import { only } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import type { Page, PageQuery } from '../../contracts/pages.ts';
import type { NewRegion, Region } from '../../contracts/people.ts';

/** Folded here and not in SQL, where `lower` depends on the database's locale. */
export function regionKey(zone: string, region: string): string {
  const fold = (name: string): string =>
    name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

  return `${fold(zone)}\t${fold(region)}`;
}

function presentRegion({ key: _key, ...region }: RegionRow): Region {
  return region;
}

/** Creates the pair, or replaces it. */
export async function saveRegion(db: Db, typed: NewRegion): Promise<Region> {
  const fields = {
    zone: typed.zone.trim(),
    region: typed.region.trim(),
    regionalManagerEmail: typed.regionalManagerEmail ? tidyEmail(typed.regionalManagerEmail) : null,
    zonalManagerEmail: typed.zonalManagerEmail ? tidyEmail(typed.zonalManagerEmail) : null,
  };

  const saved = await db
    .insert(regions)
    .values({ id: randomUUID(), key: regionKey(typed.zone, typed.region), ...fields })
    .onConflictDoUpdate({ target: regions.key, set: fields })
    .returning();

  return presentRegion(only(saved));
}

export function listRegions(db: Db, query: PageQuery): Promise<Result<Page<Region>>> {
  return readPage(query, {
    by: [regions.key],
    order: 'asc',
    keyOf: (row: RegionRow) => [row.key],
    present: presentRegion,

    fetch: ({ after, orderBy, limit }) =>
      db
        .select()
        .from(regions)
        .where(after)
        .orderBy(...orderBy)
        .limit(limit),
  });
}

export async function deleteRegion(db: Db, id: string): Promise<Result<null>> {
  const { rowCount } = await db.delete(regions).where(eq(regions.id, id));

  return rowCount ? ok(null) : refuse(notFound('region'));
}
