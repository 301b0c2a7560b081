import { eq, or, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { regions } from '../../base/db/schema/people.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { inArea } from '../../directory/retailers/areas.ts';
import { type Actor, readsEverything } from '../../org/people/actor.ts';

/** How every report about stores names one. */
export const STORE_COLUMNS = {
  retailerId: retailers.id,
  retailerCode: retailers.code,
  retailerName: retailers.name,
  zone: retailers.zone,
  region: retailers.region,
  territory: retailers.territory,
};

/** The stores that are assigned to the reader, and those that they manage at any level. */
export async function storesOf(db: Db, reader: Actor): Promise<SQL | undefined> {
  if (readsEverything(reader)) return undefined;

  const { email } = reader;
  if (reader.role !== 'manager') return eq(retailers.repEmail, email);

  const managed = await db
    .select({ zone: regions.zone, region: regions.region })
    .from(regions)
    .where(or(eq(regions.regionalManagerEmail, email), eq(regions.zonalManagerEmail, email)));

  const areas = [{ repEmail: email }, { managerEmail: email }, ...managed];

  return or(...areas.map((area) => inArea(retailers, area)));
}
