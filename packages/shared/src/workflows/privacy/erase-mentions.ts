import { and, type Column, eq, or, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { Db } from '../../base/db/database.ts';
import { authenticators } from '../../base/db/schema/authenticators.ts';
import { imports } from '../../base/db/schema/imports.ts';
import { auditLog, regions, users } from '../../base/db/schema/people.ts';
import { retailerChanges, retailerDepartures, retailers } from '../../base/db/schema/retailers.ts';
import { tracks } from '../../base/db/schema/tracks.ts';
import { attempts, visitOwners, visits } from '../../base/db/schema/visits.ts';
import { deliveries } from '../../base/db/schema/webhooks.ts';
import { anyOf } from '../../base/db/sets.ts';
import { type Author, saveRetailers } from '../../directory/retailers/save.ts';
import type { Person } from './person.ts';

/** History: it keeps showing that one person did these things. */
const GETS_ALIAS = [
  visits.reviewedBy,
  attempts.excusedBy,
  authenticators.enrolledBy,
  imports.startedBy,
  retailerChanges.changedBy,
  retailerDepartures.repEmail,
  retailerDepartures.managerEmail,
  auditLog.actorEmail,
];

/** Posts that they held, which are now vacant. */
const GETS_NULL = [users.managerEmail, regions.regionalManagerEmail, regions.zonalManagerEmail];

const OWNER_LISTS = [visits.owners, attempts.owners, tracks.owners];

const NO_CONTACT = {
  rep: { repName: null, repEmail: null, repPhone: null },
  manager: { managerName: null, managerEmail: null, managerPhone: null },
};

/** Wherever other people's records name them. */
export async function eraseMentions(
  db: Db,
  { emails }: Person,
  alias: string,
  author: Author,
): Promise<void> {
  async function set(column: Column, value: SQL | string | null, where: SQL): Promise<void> {
    const name = sql.identifier(toSnakeCase(column.name));

    await db.execute(sql`update ${column.table} set ${name} = ${value} where ${where}`);
  }

  // First, since it leaves a note of whom each store had before.
  await eraseFromDirectory(db, emails, author);

  await set(visits.reviewNote, null, anyOf(visits.reviewedBy, emails));
  await set(attempts.excuseNote, null, anyOf(attempts.excusedBy, emails));
  await eraseNotesFromPushes(db, emails);
  await db.delete(visitOwners).where(anyOf(visitOwners.ownerEmail, emails));

  for (const column of GETS_ALIAS) await set(column, alias, anyOf(column, emails));
  for (const column of GETS_NULL) await set(column, null, anyOf(column, emails));

  for (const email of emails) {
    for (const owners of OWNER_LISTS) {
      await set(
        owners,
        sql`array_remove(${owners}, ${email})`,
        sql`${owners} @> array[${email}::text]`,
      );
    }

    // With its quotes, so that it is never part of a longer address.
    const [quoted, quotedAlias] = [JSON.stringify(email), JSON.stringify(alias)];
    const { body } = deliveries;
    await set(
      body,
      sql`replace(${body}, ${quoted}, ${quotedAlias})`,
      sql`strpos(${body}, ${quoted}) > 0`,
    );
  }

  for (const [role, noContact] of Object.entries(NO_CONTACT)) {
    for (const copy of [visits.retailer, attempts.retailer]) {
      const namesThem = anyOf(sql`${copy} ->> ${`${role}Email`}`, emails);

      await set(copy, sql`${copy} || ${JSON.stringify(noContact)}::jsonb`, namesThem);
    }
  }
}

async function eraseNotesFromPushes(db: Db, emails: string[]): Promise<void> {
  const event = sql`${deliveries.body}::jsonb`;

  await db
    .update(deliveries)
    .set({ body: sql`(${event} #- '{data,note}')::text` })
    .where(
      and(
        eq(deliveries.type, 'visit.reviewed'),
        anyOf(sql`${event} #>> '{data,reviewedBy}'`, emails),
      ),
    );
}

/** As an edit, so that phones which keep a copy of the directory drop the contact too. */
async function eraseFromDirectory(db: Db, emails: string[], author: Author): Promise<void> {
  const isTheirs = (email: string | null): boolean => email !== null && emails.includes(email);
  const served = await db
    .select()
    .from(retailers)
    .where(or(anyOf(retailers.repEmail, emails), anyOf(retailers.managerEmail, emails)));

  const saves = served.map((before) => ({
    before,
    after: {
      ...before,
      ...(isTheirs(before.repEmail) && NO_CONTACT.rep),
      ...(isTheirs(before.managerEmail) && NO_CONTACT.manager),
    },
  }));

  await saveRetailers(db, saves, author);
}
