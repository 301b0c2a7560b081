import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import { photoClaims, photos } from '../../base/db/schema/photos.ts';
import { proposals } from '../../base/db/schema/proposals.ts';
import { attempts, visits } from '../../base/db/schema/visits.ts';
import type { Actor } from '../people/actor.ts';
import { mayReadProposal } from './proposals.ts';
import { mayRead } from './visits.ts';

/** Its uploader, and whoever may read a record of the uploader's that names it. */
export function mayReadPhoto(reader: Actor): SQL {
  const isNamedBy = (
    table: typeof visits | typeof attempts | typeof proposals,
    readable?: SQL,
  ): SQL =>
    sql`exists (select from ${table} where ${and(eq(table.id, photoClaims.recordId), readable)})`;

  return sql`(${photos.userId} = ${reader.id} or exists (
    select from ${photoClaims}
    where ${photoClaims.sha256} = ${photos.sha256} and ${photoClaims.userId} = ${photos.userId}
      and ${or(
        isNamedBy(visits, mayRead(reader, visits)),
        isNamedBy(attempts, mayRead(reader, attempts)),
        isNamedBy(proposals, mayReadProposal(reader)),
      )}))`;
}
