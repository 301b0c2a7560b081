import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { enrolmentLinks } from '../../base/db/schema/retailers.ts';
import { addMs, DAY_MS, MINUTE_MS, secondsUntil } from '../../base/kernel/clock.ts';
import { maskPhone } from '../../base/kernel/phone.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { EnrolmentLink } from '../../contracts/retailers.ts';
import { findManaged } from '../../directory/retailers/find.ts';
import { inDirectory } from '../../directory/retailers/save.ts';
import { queueMessages } from '../../messaging/messages/queue.ts';
import { refusalToText } from '../../messaging/messages/recipients.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import type { Actor } from '../../org/people/actor.ts';
import { issueLinks } from './issue-links.ts';

const VALID_MS = DAY_MS;
const RESEND_MS = 5 * MINUTE_MS;

async function tooSoon(db: Db, retailerId: string, now: Date): Promise<Refusal | null> {
  const [last] = await db
    .select()
    .from(enrolmentLinks)
    .where(and(eq(enrolmentLinks.retailerId, retailerId), eq(enrolmentLinks.handover, 'text')));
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

    const { id: retailerId, name, phone, language } = found.value;
    if (!phone) return refuse(refusalFor('phone_required.enrolment_link'));

    const now = deps.clock.now();
    const refusal =
      (await refusalToText({ ...deps, db }, { phone, kind: 'enrolmentLink' })) ??
      (await tooSoon(db, retailerId, now));
    if (refusal) return refuse(refusal);

    const expiresAt = addMs(now, VALID_MS);
    const order = { handover: 'text', issuedBy: actor.id, now, expiresAt } as const;
    const [link] = await issueLinks({ ...deps, db }, [found.value], order);
    if (!link) throw new Error('No link was issued.');

    const { messageId } = link;

    await queueMessages(
      unit,
      [
        {
          id: messageId,
          kind: 'enrolmentLink',
          to: phone,
          language,
          values: { retailer: name },
          userId: actor.id,
          expiresAt,
        },
      ],
      { settings: await readSettings(db), now },
    );

    return ok({ sentTo: maskPhone(phone), expiresAt: expiresAt.toISOString(), messageId });
  });
}
