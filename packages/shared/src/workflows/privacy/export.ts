import { eq, or, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { notifications } from '../../base/db/schema/follow-ups.ts';
import { messages, optOuts, replies } from '../../base/db/schema/messages.ts';
import { auditLog, tokens } from '../../base/db/schema/people.ts';
import { retailerChanges, retailers } from '../../base/db/schema/retailers.ts';
import { trackPoints, tracks } from '../../base/db/schema/tracks.ts';
import { attempts, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { presentMessage } from '../../messaging/messages/present.ts';
import { presentUser } from '../../org/people/users.ts';
import { findPerson, type Person } from './person.ts';

type Sections = Record<string, () => Promise<object[]>>;

/** Everything that is held about one person, as the pieces of one JSON document. */
export async function exportPerson(
  deps: Deps,
  userId: string,
): Promise<Result<AsyncGenerator<string>>> {
  const person = await findPerson(deps.db, userId);

  return person ? ok(documentOf(deps, person)) : refuse(notFound('user'));
}

async function* documentOf({ db, clock }: Deps, person: Person): AsyncGenerator<string> {
  const { emails: _emails, ...user } = person;

  yield `{"exportedAt":${JSON.stringify(clock.now())},\n"user":${JSON.stringify(presentUser(user))}`;

  for (const [name, read] of Object.entries({
    ...fieldWork(db, person),
    ...officeWork(db, person),
    ...contacts(db, person),
  })) {
    yield `,\n"${name}":${JSON.stringify(await read())}`;
  }

  // A day at a time: a year of points is too much to hold at once.
  const days = await db
    .select(pick(tracks, ['id', 'date', 'startedAt', 'endedAt', 'distanceMeters']))
    .from(tracks)
    .where(eq(tracks.userId, person.id))
    .orderBy(tracks.date);

  yield ',\n"tracks":[';

  for (const [index, day] of days.entries()) {
    const points = await db
      .select(pick(trackPoints, ['recordedAt', 'latitude', 'longitude', 'accuracyMeters']))
      .from(trackPoints)
      .where(eq(trackPoints.trackId, day.id))
      .orderBy(trackPoints.recordedAt);

    yield `${index > 0 ? ',' : ''}\n${JSON.stringify({ ...day, points })}`;
  }

  yield ']}\n';
}

/** Columns are named one by one, so that no hash, secret or other person's contact slips in. */
function pick<Table, Key extends keyof Table>(
  table: Table,
  keys: readonly Key[],
): NoInfer<Pick<Table, Key>> {
  return Object.fromEntries(keys.map((key) => [key, table[key]])) as Pick<Table, Key>;
}

const SUBMITTED = [
  'id',
  'retailerId',
  'capturedAt',
  'receivedAt',
  'latitude',
  'longitude',
  'accuracyMeters',
  'distanceMeters',
  'proofType',
  'shopOpen',
  'orderPlaced',
  'productsRequired',
  'nextVisitDate',
] as const;

function fieldWork(db: Db, { id }: Person): Sections {
  const retailerName = sql<string>`retailer ->> 'name'`;

  return {
    visits: () =>
      db
        .select({
          retailerName,
          ...pick(visits, [...SUBMITTED, 'flags', 'reviewStatus', 'reviewNote']),
        })
        .from(visits)
        .where(eq(visits.repId, id))
        .orderBy(visits.capturedAt),
    attempts: () =>
      db
        .select({ retailerName, ...pick(attempts, [...SUBMITTED, 'refusalCode', 'excuseNote']) })
        .from(attempts)
        .where(eq(attempts.repId, id))
        .orderBy(attempts.capturedAt),
  };
}

function officeWork(db: Db, { id, emails }: Person): Sections {
  return {
    reviews: () =>
      db
        .select({
          visitId: visits.id,
          ...pick(visits, ['reviewStatus', 'reviewedAt', 'reviewNote']),
        })
        .from(visits)
        .where(anyOf(visits.reviewedBy, emails)),
    excuses: () =>
      db
        .select({ attemptId: attempts.id, ...pick(attempts, ['excusedAt', 'excuseNote']) })
        .from(attempts)
        .where(anyOf(attempts.excusedBy, emails)),
    retailers: () =>
      db
        .select(pick(retailers, ['id', 'code', 'name']))
        .from(retailers)
        .where(or(anyOf(retailers.repEmail, emails), anyOf(retailers.managerEmail, emails))),
    retailerChanges: () =>
      db
        .select(pick(retailerChanges, ['retailerId', 'kind', 'changedAt']))
        .from(retailerChanges)
        .where(anyOf(retailerChanges.changedBy, emails)),
    adminActions: () =>
      db
        .select(pick(auditLog, ['at', 'action', 'target']))
        .from(auditLog)
        .where(anyOf(auditLog.actorEmail, emails)),
    signIns: () =>
      db
        .select(pick(tokens, ['kind', 'name', 'createdAt', 'expiresAt']))
        .from(tokens)
        .where(eq(tokens.userId, id)),
  };
}

function contacts(db: Db, { id, phone }: Person): Sections {
  const isTheirPhone = (table: typeof messages | typeof replies | typeof optOuts): SQL =>
    phone ? eq(table.phone, phone) : sql`false`;

  return {
    notifications: () =>
      db
        .select(pick(notifications, ['visitId', 'text', 'createdAt', 'readAt']))
        .from(notifications)
        .where(eq(notifications.userId, id)),
    messages: async () =>
      (await db.select().from(messages).where(isTheirPhone(messages))).map((row) =>
        presentMessage(row),
      ),
    replies: () =>
      db
        .select(pick(replies, ['text', 'receivedAt']))
        .from(replies)
        .where(isTheirPhone(replies)),
    optOuts: () =>
      db
        .select(pick(optOuts, ['source', 'createdAt']))
        .from(optOuts)
        .where(isTheirPhone(optOuts)),
  };
}
