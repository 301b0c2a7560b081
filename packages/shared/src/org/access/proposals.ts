import { and, eq, ne, or, type SQL, sql } from 'drizzle-orm';
import { users } from '../../base/db/schema/people.ts';
import { proposals } from '../../base/db/schema/proposals.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import type { Actor } from '../people/actor.ts';
import { may } from './permissions.ts';
import { isManagedBy } from './stores.ts';

function isForStoreOf(managerId: string): SQL {
  return sql`exists (select from ${retailers}
    where ${retailers.id} = ${proposals.retailerId} and ${isManagedBy(managerId)})`;
}

/** Their own and, for a manager, those for their stores and from their people. */
export function mayReadProposal(reader: Actor): SQL | undefined {
  if (may(reader, 'readEverything')) return undefined;

  const isOwn = eq(proposals.proposedBy, reader.id);
  if (!may(reader, 'overseeOthers')) return isOwn;

  const team = sql`select ${users.id} from ${users} where ${users.managerId} = ${reader.id}`;

  return or(isOwn, isForStoreOf(reader.id), sql`${proposals.proposedBy} in (${team})`);
}

/** It is someone else's, and they could make the change themselves. Never null. */
export function isDeciderOfProposal(decider: Actor): SQL {
  if (!may(decider, 'review')) return sql`false`;

  return sql`${and(
    ne(proposals.proposedBy, decider.id),
    may(decider, 'editAnyStore')
      ? undefined
      : and(ne(proposals.kind, 'new_store'), isForStoreOf(decider.id)),
  )}`;
}

export function mayDecideProposal(decider: Actor): SQL {
  return sql`${and(eq(proposals.status, 'pending'), isDeciderOfProposal(decider))}`;
}
