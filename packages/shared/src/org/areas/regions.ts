import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { type RegionRow, regions } from '../../base/db/schema/areas.ts';
import type { Deps } from '../../base/deps.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import { only } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { Page, PageQuery } from '../../contracts/pages.ts';
import { NewRegion, Region } from '../../contracts/people.ts';
import { openAddressBook } from '../people/address-book.ts';
import { lockDirectory } from '../people/lock.ts';
import { readNames } from '../people/names.ts';
import { areaIdOf, regionKey } from './paths.ts';

/** A region's row, before it has managers. Both names hold visible text. */
export function newRegion(zone: string, region: string): RegionRow {
  return {
    id: randomUUID(),
    key: regionKey(zone, region),
    areaId: areaIdOf({ zone, region }) as string,
    zone,
    region,
    regionalManagerId: null,
    zonalManagerId: null,
  };
}

async function presentRegions(db: Db, rows: RegionRow[]): Promise<Region[]> {
  const names = await readNames(
    db,
    rows.flatMap((row) => [row.regionalManagerId, row.zonalManagerId]),
  );

  return rows.map(({ id, zone, region, regionalManagerId, zonalManagerId }) => {
    const [regional, zonal] = [names.ofAny(regionalManagerId), names.ofAny(zonalManagerId)];

    return {
      id,
      zone,
      region,
      regionalManagerEmail: regional?.email ?? null,
      regionalManagerName: regional?.name ?? null,
      zonalManagerEmail: zonal?.email ?? null,
      zonalManagerName: zonal?.name ?? null,
    };
  });
}

/** Creates the pair, or replaces it. */
export function saveRegion(deps: Deps, typed: NewRegion): Promise<Region> {
  const emails = [typed.regionalManagerEmail, typed.zonalManagerEmail].map(
    (email) => email && tidyEmail(email),
  );

  return inTransaction(deps, async ({ db }) => {
    await lockDirectory(db);

    const book = await openAddressBook(db, emails, deps.clock.now());
    const [regionalManagerId, zonalManagerId] = emails.map((email) =>
      email ? book.idOf(email) : null,
    );
    const { id, ...fields } = {
      ...newRegion(typed.zone.trim(), typed.region.trim()),
      regionalManagerId,
      zonalManagerId,
    };

    await book.keep([regionalManagerId, zonalManagerId]);

    const saved = await db
      .insert(regions)
      .values({ id, ...fields })
      .onConflictDoUpdate({ target: regions.key, set: fields })
      .returning();

    return only(await presentRegions(db, saved));
  });
}

export function listRegions(db: Db, query: PageQuery): Promise<Result<Page<Region>>> {
  return readPage(query, {
    by: [regions.key],
    order: 'asc',
    keyOf: ({ zone, region }: Region) => [regionKey(zone, region)],
    present: (region) => region,

    async fetch({ after, orderBy, limit }) {
      const rows = await db
        .select()
        .from(regions)
        .where(after)
        .orderBy(...orderBy)
        .limit(limit);

      return presentRegions(db, rows);
    },
  });
}

export async function deleteRegion(db: Db, id: string): Promise<Result<null>> {
  const { rowCount } = await db.delete(regions).where(eq(regions.id, id));

  return rowCount ? ok(null) : refuse(notFound('region'));
}
