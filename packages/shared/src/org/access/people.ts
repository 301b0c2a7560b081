import { type Column, or, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { regions } from '../../base/db/schema/areas.ts';
import { users } from '../../base/db/schema/people.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import type { Actor } from '../people/actor.ts';
import { may } from './permissions.ts';

/** The person in `column` is the reader, or anywhere under them. Undefined for whoever reads everything. */
export function isInTeamOf(reader: Actor, column: SQLWrapper): SQL | undefined {
  if (may(reader, 'readEverything')) return undefined;
  if (!may(reader, 'overseeOthers')) return sql`${column} = ${reader.id}`;

  return sql`${column} in (with recursive team (id) as (
    select id from ${users} where id = ${reader.id} or area_id in (
      select area_id from ${regions} where ${reader.id} in (regional_manager_id, zonal_manager_id))
    union select member.id from ${users} member join team on member.manager_id = team.id)
    select id from team)`;
}

/** Whom someone may find by name: those under them, and those whom the directory names to everyone. */
export function mayFindPerson(reader: Actor): SQL | undefined {
  if (may(reader, 'readEverything')) return undefined;

  const isNamedAs = (post: Column): SQL =>
    sql`exists (select from ${retailers} where ${post} = ${users.id} and ${retailers.deletedAt} is null)`;

  return or(
    isInTeamOf(reader, users.id),
    isNamedAs(retailers.repId),
    isNamedAs(retailers.managerId),
  );
}
