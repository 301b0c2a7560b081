import { eq, or, type SQL, sql } from 'drizzle-orm';
import { areas, regions } from '../../base/db/schema/areas.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import type { Actor } from '../people/actor.ts';
import { may } from './permissions.ts';

/** The stores that a person manages today: as their own manager, or as the regional or zonal one. */
export function isManagedBy(personId: string): SQL {
  return sql`(${retailers.managerId} = ${personId} or ${retailers.areaId} = any(array(
    select ${areas.id} from ${regions} join ${areas} on ${areas.regionId} = ${regions.areaId}
    where ${regions.regionalManagerId} = ${personId} or ${regions.zonalManagerId} = ${personId})))`;
}

export function mayEditStore(actor: Actor): SQL | undefined {
  if (may(actor, 'editAnyStore')) return undefined;

  return may(actor, 'overseeOthers') ? isManagedBy(actor.id) : sql`false`;
}

export function mayReadStoreHistory(actor: Actor): SQL | undefined {
  return may(actor, 'readEverything') ? undefined : mayEditStore(actor);
}

/** The stores that a person's reports cover: those assigned to them, and those that they manage. */
export function isStoreOf(reader: Actor): SQL | undefined {
  if (may(reader, 'readEverything')) return undefined;

  return or(
    eq(retailers.repId, reader.id),
    may(reader, 'overseeOthers') ? isManagedBy(reader.id) : undefined,
  );
}
