import { and, desc, eq, isNull, ne, type SQL } from 'drizzle-orm';
import { isPhone } from '../../base/db/phones.ts';
import { type RetailerRow, retailers } from '../../base/db/schema/retailers.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { anyOf } from '../../base/db/sets.ts';
import { indexBy, only } from '../../base/kernel/lists.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readTypedPhone } from '../../base/settings/site.ts';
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
import { type CodeRequest, textCodes } from './text-code.ts';

export interface Asked {
  actor: Actor;
  body: VerificationBody;
  requestIds: string[];
}

type Store = Pick<RetailerRow, 'id' | 'name' | 'phone' | 'language'>;

async function toRequest(
  deps: SmsDeps,
  { actor, body, requestIds }: Asked,
  stores: Map<string, Store>,
): Promise<Result<CodeRequest>> {
  const { retailerId, to, channel } = body;
  const common = { userId: actor.id, channel, requestIds };

  if (to !== undefined) {
    if (retailerId)
      return refuse(refusalFor('invalid_request.code_with_two_recipients', { field: 'to' }));
    if (!may(actor, 'verifyAnyPhone')) return refuse(refusalFor('forbidden.code_to_any_phone'));

    const phone = await readTypedPhone(deps, 'to', to);

    return phone.ok ? ok({ ...common, purpose: 'phone', phone: phone.value }) : phone;
  }

  if (!retailerId)
    return refuse(refusalFor('invalid_request.code_without_recipient', { field: 'retailerId' }));

  const store = stores.get(retailerId.toLowerCase());
  if (!store) return refuse(notFound('retailer'));
  if (!store.phone) return refuse(refusalFor('phone_required.code'));

  const visit = { retailerId: store.id, retailer: store.name, rep: actor.name };

  return ok({ ...common, purpose: 'store', phone: store.phone, language: store.language, visit });
}

/** Answers any number of requests, in order. */
export async function requestVerifications(
  deps: SmsDeps,
  asked: Asked[],
): Promise<Result<Verification>[]> {
  const { id, name, phone, language } = retailers;

  const stores = await deps.db
    .select({ id, name, phone, language })
    .from(retailers)
    .where(
      and(
        anyOf(
          id,
          asked.flatMap(({ body }) => body.retailerId ?? []),
        ),
        isNull(retailers.deletedAt),
      ),
    );

  const byId = indexBy(stores, (store) => store.id);
  const requests = await Promise.all(asked.map((each) => toRequest(deps, each, byId)));
  const sound = requests.flatMap((request) => (request.ok ? request.value : []));
  const answers = sound.length > 0 ? await textCodes(deps, sound) : [];

  return requests.map((request) => (request.ok ? only(answers.splice(0, 1)) : request));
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
