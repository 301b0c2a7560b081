import { randomUUID } from 'node:crypto';
import { and, eq, gt, isNotNull, not, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { tokens, users } from '../../base/db/schema/people.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { DAY_MS } from '../../base/kernel/clock.ts';
import { indexBy, unique } from '../../base/kernel/lists.ts';
import { notFound, refusalFor } from '../../base/kernel/result.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import type { InvitationsBody, RollOutProgress } from '../../contracts/roll-outs.ts';
import { cancelLinkTexts } from '../../messaging/messages/link-texts.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import { isNotOperator } from '../../org/people/users.ts';
import {
  invitationUrl,
  isInvitation,
  saveInvitations,
  wentToFormerPhone,
} from '../../org/sessions/invitations.ts';
import { hasNeverSignedIn } from '../../org/sessions/sessions.ts';
import { progressColumns, progressOf } from './progress.ts';
import { type Recipient, refusedRecipient } from './recipient.ts';
import { type Campaign, type RollOut, rollOut } from './roll-out.ts';

/** Long enough for a printed card to reach the next sales meeting. */
const VALID_MS = 14 * DAY_MS;

function isTheirLiveInvitation(now: Date): SQL | undefined {
  return and(
    eq(tokens.userId, users.id),
    isInvitation,
    gt(tokens.expiresAt, now),
    not(wentToFormerPhone),
  );
}

async function findPeople(db: Db, which: SQL | undefined, now: Date): Promise<Recipient[]> {
  const rows = await db
    .select({
      person: {
        id: users.id,
        name: users.name,
        code: users.code,
        phone: users.phone,
        language: users.language,
      },
      active: users.active,
      sharesPhone: sql`exists (select from ${users} other
        where ${isPhone(sql`other.phone`, users.phone)} and other.id <> ${users.id} and other.active)`.mapWith(
        Boolean,
      ),
      linkId: tokens.id,
      text: { id: messages.id, status: messages.status, createdAt: messages.createdAt },
    })
    .from(users)
    .leftJoin(tokens, isTheirLiveInvitation(now))
    .leftJoin(messages, eq(messages.id, tokens.id))
    .where(and(isNotOperator, which))
    .orderBy(users.name, users.id);

  return rows.map(({ person, active, sharesPhone, linkId, text }) => ({
    ...person,
    refusal: active ? undefined : refusalFor('person_unavailable.roll_out'),
    refusalToText: sharesPhone ? refusalFor('shared_number') : undefined,
    link: linkId ? { text } : null,
  }));
}

async function findNamedPeople(db: Db, typed: string[], now: Date): Promise<Recipient[]> {
  const ids = unique(typed.map((id) => id.toLowerCase()));
  const people = indexBy(await findPeople(db, anyOf(users.id, ids), now), ({ id }) => id);

  return ids.map((id) => people.get(id) ?? refusedRecipient(id, notFound('user')));
}

export function invitePeople(
  deps: SmsDeps,
  { userIds, ...options }: InvitationsBody,
): Promise<RollOut> {
  const { keys } = deps;

  const campaign: Campaign = {
    kind: 'invitation',
    validMs: VALID_MS,
    findRecipients: (db, now) =>
      userIds ? findNamedPeople(db, userIds, now) : findPeople(db, hasNeverSignedIn, now),
    wordingFor: ({ id, name }) => ({ kind: 'invitation', values: { name }, userId: id }),
    urlOf: (publicUrl, id) => invitationUrl(keys, publicUrl, id),

    async issue(db, people, { now, expiresAt }) {
      const publicUrl = await readPublicUrl({ ...deps, db });
      const invitations = people.map(({ id }) => ({ id: randomUUID(), userId: id, expiresAt }));

      await saveInvitations({ db, keys }, invitations, now);

      return invitations.map(({ id, userId }) => ({
        recipientId: userId,
        messageId: id,
        url: invitationUrl(keys, publicUrl, id),
      }));
    },
  };

  return rollOut(deps, campaign, options);
}

export async function readInvitationProgress({ db, clock }: Deps): Promise<RollOutProgress> {
  const rows = await db
    .select(progressColumns(isNotNull(users.firstSignedInAt), isNotNull(tokens.id)))
    .from(users)
    .leftJoin(tokens, isTheirLiveInvitation(clock.now()))
    .leftJoin(messages, eq(messages.id, tokens.id))
    .where(and(isNotOperator, eq(users.active, true)))
    .groupBy(({ stage }) => stage);

  return progressOf(rows);
}

export function stopInvitations({ db, clock }: Deps): Promise<number> {
  return cancelLinkTexts(db, eq(messages.kind, 'invitation'), clock.now());
}
