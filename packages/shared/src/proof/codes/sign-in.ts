// No answer here, nor its timing, may show whether a number has an account.
import { setTimeout as sleep } from 'node:timers/promises';
import { and, desc, eq } from 'drizzle-orm';
import { isPhone } from '../../base/db/phones.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readTypedPhone } from '../../base/settings/site.ts';
import type { SignInCheckBody } from '../../contracts/verifications.ts';
import { refusalToText } from '../../messaging/messages/recipients.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import { type Session, startSession } from '../../org/sessions/sessions.ts';
import { checkCode } from './check-code.ts';
import { textCode } from './text-code.ts';

/** Well over what the work for a real account takes. */
const EVEN_ANSWER_MS = 300;

const CODE_INVALID = refuse(refusalFor('code_invalid.sign_in'));

async function inEvenTime<Value>(work: Promise<Value>): Promise<Value> {
  const [value] = await Promise.all([work, sleep(EVEN_ANSWER_MS)]);

  return value;
}

/** A number that two people share proves neither. */
async function ownerOf(
  { db }: SmsDeps,
  phone: string,
): Promise<Pick<UserRow, 'id' | 'language'> | undefined> {
  const [owner, another] = await db
    .select({ id: users.id, language: users.language })
    .from(users)
    .where(and(isPhone(users.phone, phone), eq(users.active, true)))
    .limit(2);

  return another ? undefined : owner;
}

async function textOwner(deps: SmsDeps, phone: string): Promise<void> {
  const owner = await ownerOf(deps, phone);
  if (!owner) return;

  const { id: userId, language } = owner;
  const sent = await textCode(deps, { purpose: 'sign_in', userId, phone, language });
  if (!sent.ok) deps.log.info({ userId, code: sent.refusal.code }, 'sign-in code held back');
}

export async function requestSignInCode(deps: SmsDeps, typed: string): Promise<Result<object>> {
  const phone = await readTypedPhone(deps, 'phone', typed);
  if (!phone.ok) return phone;

  // These are the same for everyone. An opt-out would show that we know the number.
  const refusal = await refusalToText(deps, { phone: phone.value, kind: 'signInCode' });
  if (refusal && refusal.code !== 'opted_out') return refuse(refusal);

  await inEvenTime(textOwner(deps, phone.value));

  return ok({});
}

async function sessionFor(deps: SmsDeps, phone: string, typed: string): Promise<Session | null> {
  const userId = (await ownerOf(deps, phone))?.id;
  if (!userId) return null;

  const [latest] = await deps.db
    .select({ id: verifications.id })
    .from(verifications)
    .where(
      and(
        isPhone(verifications.phone, phone),
        eq(verifications.purpose, 'sign_in'),
        eq(verifications.userId, userId),
      ),
    )
    .orderBy(desc(verifications.createdAt))
    .limit(1);

  const check = latest && (await checkCode(deps, latest.id, typed));

  return check?.ok && check.value.result === 'valid' ? startSession(deps, userId) : null;
}

export async function signInByCode(deps: SmsDeps, body: SignInCheckBody): Promise<Result<Session>> {
  const phone = await readTypedPhone(deps, 'phone', body.phone);
  if (!phone.ok) return phone;

  const session = await inEvenTime(sessionFor(deps, phone.value, body.code));

  return session ? ok(session) : CODE_INVALID;
}
