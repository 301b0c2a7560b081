import { type Column, eq, type SQL, sql } from 'drizzle-orm';
import { type Actor, readsEverything } from '../people/actor.ts';

/** Everyone reads their own, a manager also what they own, and support and admins all of it. */
export function mayRead(actor: Actor, table: { repId: Column; owners: Column }): SQL {
  if (readsEverything(actor)) return sql`true`;

  const isTheirs = eq(table.repId, actor.id);

  return actor.role === 'manager'
    ? sql`(${isTheirs} or ${table.owners} @> array[${actor.email}::text])`
    : isTheirs;
}
