import { and, desc, eq, isNull, ne, type SQL } from 'drizzle-orm';
import { isPhone } from '../../base/db/phones.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { notFound, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readTypedPhone } from '../../base/settings/site.ts';
import type { Channel } from '../../contracts/channels.ts';
import type {
  CodeCheck,
  PhoneCheckBody,
  Verification,
  VerificationBody,
} from '../../contracts/verifications.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import { may } from '../../org/access/permissions.ts';
import type { Actor } from '../../org/people/actor.ts';
import { checkCode } from './check-code.ts';
import { checkThroughInfobip } from './infobip-engine.ts';
import { textCode } from './text-code.ts';

async function requestStoreCode(
  deps: SmsDeps,
  actor: Actor,
  retailerId: string,
  channel: Channel | undefined,
): Promise<Result<Verification>> {
  const [retailer] = await deps.db
    .select({ name: retailers.name, phone: retailers.phone, language: retailers.language })
    .from(retailers)
    .where(and(eq(retailers.id, retailerId), isNull(retailers.deletedAt)));

  if (!retailer) return refuse(notFound('retailer'));
  if (!retailer.phone) return refuse(refusalFor('phone_required.code'));

  const visit = { retailerId, retailer: retailer.name, rep: actor.name };

  return textCode(deps, {
    purpose: 'store',
    userId: actor.id,
    phone: retailer.phone,
    language: retailer.language,
    channel,
    visit,
  });
}

export async function requestVerification(
  deps: SmsDeps,
  actor: Actor,
  { retailerId, to, channel }: VerificationBody,
): Promise<Result<Verification>> {
  if (to === undefined) {
    return retailerId
      ? requestStoreCode(deps, actor, retailerId, channel)
      : refuse(refusalFor('invalid_request.code_without_recipient', { field: 'retailerId' }));
  }

  if (retailerId) {
    return refuse(refusalFor('invalid_request.code_with_two_recipients', { field: 'to' }));
  }
  if (!may(actor, 'verifyAnyPhone')) {
    return refuse(refusalFor('forbidden.code_to_any_phone'));
  }

  const phone = await readTypedPhone(deps, 'to', to);

  return phone.ok
    ? textCode(deps, { purpose: 'phone', userId: actor.id, phone: phone.value, channel })
    : phone;
}

async function checkLatest(
  deps: SmsDeps,
  actor: Actor,
  which: SQL,
  typed: string,
): Promise<Result<CodeCheck>> {
  const [code] = await deps.db
    .select()
    .from(verifications)
    .where(
      and(
        which,
        ne(verifications.purpose, 'sign_in'),
        may(actor, 'verifyAnyPhone') ? undefined : eq(verifications.userId, actor.id),
      ),
    )
    .orderBy(desc(verifications.createdAt), desc(verifications.attemptsRemaining))
    .limit(1);
  if (!code) return refuse(notFound('verification'));

  // Once Infobip has confirmed a code, we know it too.
  const isOnlyAtInfobip = code.engine === 'infobip' && !code.pinKey;

  return (isOnlyAtInfobip ? checkThroughInfobip : checkCode)(deps, code.id, typed);
}

export function checkVerification(
  deps: SmsDeps,
  actor: Actor,
  id: string,
  typed: string,
): Promise<Result<CodeCheck>> {
  return checkLatest(deps, actor, eq(verifications.id, id), typed);
}

export async function checkPhone(
  deps: SmsDeps,
  actor: Actor,
  { to, code }: PhoneCheckBody,
): Promise<Result<CodeCheck>> {
  const phone = await readTypedPhone(deps, 'to', to);

  return phone.ok
    ? checkLatest(deps, actor, isPhone(verifications.phone, phone.value), code)
    : phone;
}
