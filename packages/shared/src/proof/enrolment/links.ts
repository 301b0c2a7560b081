import { randomUUID } from 'node:crypto';
import { and, eq, gt } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { enrolmentLinks, type RetailerRow, retailers } from '../../base/db/schema/retailers.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, DAY_MS, MINUTE_MS, secondsUntil } from '../../base/kernel/clock.ts';
import { hashToken } from '../../base/kernel/keys.ts';
import { maskPhone } from '../../base/kernel/phone.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { Enrolment, EnrolmentLink } from '../../contracts/retailers.ts';
import { findManaged, isLive } from '../../directory/retailers/find.ts';
import { inDirectory } from '../../directory/retailers/save.ts';
import { queueMessages } from '../../messaging/messages/queue.ts';
import { refusalToText } from '../../messaging/messages/recipients.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import type { Actor } from '../../org/people/actor.ts';
import { enrol } from './enrol.ts';
import { enrolmentToken } from './link-token.ts';

const VALID_MS = DAY_MS;
const RESEND_MS = 5 * MINUTE_MS;

async function tooSoon(db: Db, retailerId: string, now: Date): Promise<Refusal | null> {
  const [last] = await db
    .select()
    .from(enrolmentLinks)
    .where(eq(enrolmentLinks.retailerId, retailerId));
  const freeAt = last && addMs(last.sentAt, RESEND_MS);
  if (!freeAt || freeAt <= now) return null;

  return { ...refusalFor('too_many_links'), retryAfterSeconds: secondsUntil(freeAt, now) };
}

/** Texts the store a link at which it enrols itself, so that no employee sees the secret. */
export function sendEnrolmentLink(
  deps: SmsDeps,
  actor: Actor,
  ref: string,
): Promise<Result<EnrolmentLink>> {
  return inDirectory(deps, async (unit) => {
    const { db } = unit;
    const found = await findManaged(db, actor, ref);
    if (!found.ok) return found;

    const { id: retailerId, name, phone } = found.value;
    if (!phone) return refuse(refusalFor('phone_required.enrolment_link'));

    const now = deps.clock.now();
    const refusal =
      (await refusalToText({ ...deps, db }, { phone, kind: 'enrolmentLink' })) ??
      (await tooSoon(db, retailerId, now));
    if (refusal) return refuse(refusal);

    const [messageId, expiresAt] = [randomUUID(), addMs(now, VALID_MS)];
    const link = { tokenHash: hashToken(enrolmentToken(deps.keys, messageId)), phone, sentAt: now };

    await db
      .insert(enrolmentLinks)
      .values({ retailerId, ...link })
      .onConflictDoUpdate({ target: enrolmentLinks.retailerId, set: link });

    await queueMessages(
      unit,
      [
        {
          id: messageId,
          kind: 'enrolmentLink',
          to: phone,
          values: { retailer: name },
          userId: actor.id,
          expiresAt,
        },
      ],
      { templates: (await readSettings(db)).templates, now },
    );

    return ok({ sentTo: maskPhone(phone), expiresAt: expiresAt.toISOString(), messageId });
  });
}

/** The store that a live link is for. Looking does not spend it, so a chat app's preview is harmless. */
export async function storeOfLink(
  db: Db,
  token: string,
  now: Date,
): Promise<RetailerRow | undefined> {
  const [found] = await db
    .select({ retailer: retailers })
    .from(enrolmentLinks)
    .innerJoin(
      retailers,
      and(eq(retailers.id, enrolmentLinks.retailerId), eq(retailers.phone, enrolmentLinks.phone)),
    )
    .where(
      and(
        isLive,
        eq(enrolmentLinks.tokenHash, hashToken(token)),
        gt(enrolmentLinks.sentAt, addMs(now, -VALID_MS)),
      ),
    );

  return found?.retailer;
}

/** Spends the link. Undefined when it is not live. */
export async function enrolByLink(deps: Deps, token: string): Promise<Enrolment | undefined> {
  const now = deps.clock.now();

  // A stranger's guess must not queue for the directory's lock.
  if (!(await storeOfLink(deps.db, token, now))) return undefined;

  return inDirectory(deps, async ({ db }) => {
    const retailer = await storeOfLink(db, token, now);

    return (
      retailer &&
      enrol({ db, keys: deps.keys }, retailer, { changedBy: null, changedAt: now, source: 'link' })
    );
  });
}
