import { type Column, eq, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Actor } from '../people/actor.ts';
import { isListed } from '../people/mentions.ts';
import { may } from './permissions.ts';
import { isManagedBy } from './stores.ts';

/** The visits, or the attempts. */
type Submissions = Record<'repId' | 'retailerId' | 'ownerIds', Column>;

/** Whoever manages a store today reads its whole history. */
function isAtStoreOf(manager: Actor, table: Submissions): SQL {
  return sql`exists (select from ${retailers}
    where ${retailers.id} = ${table.retailerId} and ${isManagedBy(manager.id)})`;
}

/** Few enough that their visits are found faster store by store than by walking the company's. */
const FEW_STORES = 1000;

/** `isAtStoreOf`, naming the stores where they are few: Postgres cannot guess how few. */
export async function readIsAtStoreOf(db: Db, manager: Actor, table: Submissions): Promise<SQL> {
  const stores = await db
    .select({ id: retailers.id })
    .from(retailers)
    .where(isManagedBy(manager.id))
    .limit(FEW_STORES + 1);

  return stores.length > FEW_STORES
    ? isAtStoreOf(manager, table)
    : anyOf(
        table.retailerId,
        stores.map(({ id }) => id),
      );
}

/**
 * What a person's figures count: their own, and a manager's also what they were given at the time.
 * So a change of team moves no past figure.
 */
export function countsFor(reader: Actor, table: Submissions): SQL {
  if (may(reader, 'readEverything')) return sql`true`;

  const isTheirs = eq(table.repId, reader.id);

  return may(reader, 'overseeOthers')
    ? sql`(${isTheirs} or ${isListed(table.ownerIds, reader.id)})`
    : isTheirs;
}

export function mayRead(reader: Actor, table: Submissions): SQL {
  return may(reader, 'overseeOthers')
    ? sql`(${countsFor(reader, table)} or ${isAtStoreOf(reader, table)})`
    : countsFor(reader, table);
}
