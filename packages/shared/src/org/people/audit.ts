import { randomUUID } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { auditLog, users } from '../../base/db/schema/people.ts';
import type { Deps } from '../../base/deps.ts';
import { maskPhones } from '../../base/kernel/phone.ts';
import { currentRequestIds } from '../../base/kernel/request-ids.ts';
import type { Result } from '../../base/kernel/result.ts';
import type { Page } from '../../contracts/pages.ts';
import type { AuditEntry, AuditQuery } from '../../contracts/people.ts';
import { isPersonAt } from './names.ts';

/** Text that says what was done, and is neither secret nor personal. */
const PLAIN_FIELDS = new Set([
  'role',
  'format',
  'decision',
  'reminderTime',
  'timeZone',
  'zone',
  'region',
  'language',
  'toUserId',
  'repId',
  'managerId',
]);

export interface Action {
  actorId: string;
  action: string;
  target: string | null;
  fields: object;
  status: number | null;
}

/** The log outlives an erasure, so it names the other fields without their values. */
function withoutText(fields: object): Record<string, unknown> {
  const entries = Object.entries(fields).map(([name, value]: [string, unknown]) => {
    const isPlain = value === null || ['boolean', 'number'].includes(typeof value);

    return [name, isPlain || PLAIN_FIELDS.has(name) ? value : '…'] as const;
  });

  return Object.fromEntries(entries);
}

export async function recordAction({ db, clock }: Deps, action: Action): Promise<void> {
  await db.insert(auditLog).values({
    ...action,
    id: randomUUID(),
    at: clock.now(),
    target: action.target && maskPhones(action.target),
    fields: withoutText(action.fields),
    requestId: currentRequestIds()[0],
  });
}

/** Newest first. */
export function listActions(db: Db, query: AuditQuery): Promise<Result<Page<AuditEntry>>> {
  const matches = isPersonAt(auditLog.actorId, query.actorEmail);

  return readPage(query, {
    by: [auditLog.at, auditLog.id],
    order: 'desc',

    fetch: ({ after, orderBy, limit }) =>
      db
        .select({ entry: auditLog, actorEmail: users.email, actorName: users.name })
        .from(auditLog)
        .innerJoin(users, eq(users.id, auditLog.actorId))
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit),

    keyOf: ({ entry }) => [entry.at, entry.id],
    present: ({ entry, ...actor }) => ({ ...entry, ...actor, at: entry.at.toISOString() }),
  });
}
