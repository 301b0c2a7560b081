import { and, eq, ne, or, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { notifications } from '../../base/db/schema/follow-ups.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { attempts, visitOwners, visits } from '../../base/db/schema/visits.ts';
import { deliveries } from '../../base/db/schema/webhooks.ts';
import { anyOf } from '../../base/db/sets.ts';
import { STORE_POSTS, type StorePost } from '../../contracts/retailer-fields.ts';
import { type Author, saveRetailers } from '../../directory/retailers/save.ts';
import {
  isListed,
  OWNER_LISTS,
  POSTS,
  setColumn,
  STORE_COPIES,
} from '../../org/people/mentions.ts';
import { eraseNotesFromNotices } from '../../oversight/reviews/notices.ts';
import { columnsAbout, postsHeld } from './columns.ts';
import { eraseFromProposals } from './erase-proposals.ts';

function blanksFor(posts: StorePost[]): Record<string, null> {
  return Object.fromEntries(posts.flatMap(columnsAbout).map((name) => [name, null]));
}

/**
 * Wherever other people's records name them. History keeps their id, which now reads as the alias,
 * so it still shows that one person did these things. Their posts become vacant.
 */
export async function eraseMentions(
  db: Db,
  person: UserRow,
  alias: string,
  author: Author,
): Promise<void> {
  const { id } = person;

  await eraseFromDirectory(db, id, author);
  await eraseFromPushes(db, person, alias);

  await setColumn(db, visits.reviewNote, null, eq(visits.reviewedBy, id));
  await setColumn(db, attempts.excuseNote, null, eq(attempts.excusedBy, id));
  await eraseNotesFromNotices(db, id);
  await eraseFromProposals(db, id);
  await db.delete(notifications).where(sql`${notifications.notice} #> '{params,userIds}' ? ${id}`);
  await db.delete(visitOwners).where(eq(visitOwners.ownerId, id));

  for (const post of POSTS) await setColumn(db, post, null, eq(post, id));

  for (const ids of OWNER_LISTS) {
    await setColumn(db, ids, sql`array_remove(${ids}, ${id}::uuid)`, isListed(ids, id));
  }

  for (const post of STORE_POSTS) {
    for (const copy of STORE_COPIES) {
      const blanked = sql`${copy} || ${JSON.stringify(blanksFor([post]))}::jsonb`;

      await setColumn(db, copy, blanked, sql`${copy} ->> ${`${post}Id`} = ${id}`);
    }
  }
}

/** A push is text, and has the address that they had when it was written. */
async function eraseFromPushes(
  db: Db,
  { id, email, formerEmails }: UserRow,
  alias: string,
): Promise<void> {
  const { body } = deliveries;
  const event = sql`${body}::jsonb`;

  const reused = await db
    .select({ email: users.email })
    .from(users)
    .where(and(anyOf(users.email, formerEmails), eq(users.hasAccount, true), ne(users.id, id)));

  const emails = [email, ...formerEmails].filter(
    (each) => !reused.some((other) => other.email === each),
  );

  await setColumn(
    db,
    body,
    sql`(${event} #- '{data,note}')::text`,
    and(
      eq(deliveries.type, 'visit.reviewed'),
      anyOf(sql`${event} #>> '{data,reviewedBy}'`, emails),
    ),
  );

  // With its quotes, so that it is never part of a longer address.
  for (const quoted of emails.map((each) => JSON.stringify(each))) {
    const replaced = sql`replace(${body}, ${quoted}, ${JSON.stringify(alias)})`;

    await setColumn(db, body, replaced, sql`strpos(${body}, ${quoted}) > 0`);
  }
}

/** As an edit, so that phones which keep a copy of the directory drop the contact too. */
async function eraseFromDirectory(db: Db, personId: string, author: Author): Promise<void> {
  const served = await db
    .select()
    .from(retailers)
    .where(or(eq(retailers.repId, personId), eq(retailers.managerId, personId)));

  const saves = served.map((before) => ({
    before,
    after: { ...before, ...blanksFor(postsHeld(before, personId)) },
  }));

  await saveRetailers(db, saves, author);
}
