// With OTP_ENGINE=infobip, Infobip makes and compares the code. Its life and guesses are still ours.
import { eq } from 'drizzle-orm';
import type { MessageRow } from '../../base/db/schema/messages.ts';
import { users } from '../../base/db/schema/people.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { type VerificationRow, verifications } from '../../base/db/schema/verifications.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { CodeCheck } from '../../contracts/verifications.ts';
import { chooseTemplate } from '../../messaging/messages/template-choice.ts';
import {
  fitVariables,
  replacePlaceholders,
  variableLimitOf,
} from '../../messaging/messages/templates.ts';
import { failure } from '../../messaging/providers/failures.ts';
import { pinLanguageOf } from '../../messaging/providers/infobip/two-factor-setup.ts';
import type { SendOutcome } from '../../messaging/providers/provider.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import { scriptOf, voiceOf } from '../../messaging/providers/spoken-code.ts';
import { acceptCode, changeCode, closedResult, spendGuess, withLockedCode } from './check-code.ts';
import { pinKeyOf } from './sms-code.ts';
import { minutesLeft } from './text-code.ts';
import { CODE_DIGITS, tidyCode } from './typed-code.ts';

const UNAVAILABLE = refuse({ ...refusalFor('provider_unavailable'), retryAfterSeconds: 5 });

async function placeholdersOf(
  { db, clock }: SmsDeps,
  code: VerificationRow,
): Promise<Record<string, string>> {
  const [names] = await db
    .select({ rep: users.name, retailer: retailers.name })
    .from(verifications)
    .innerJoin(users, eq(users.id, verifications.userId))
    .innerJoin(retailers, eq(retailers.id, verifications.retailerId))
    .where(eq(verifications.id, code.id));

  return { ...names, minutes: minutesLeft(code, clock.now()) };
}

export async function sendThroughInfobip(
  deps: SmsDeps,
  code: VerificationRow,
  { kind, sender, dlt, channel, language }: MessageRow,
): Promise<SendOutcome> {
  const { pins } = deps.sms;
  if (!pins) return failure('no_provider');

  const settings = await readSettings(deps.db);
  const { template } = chooseTemplate(settings, kind, language);
  const placeholders = fitVariables(
    await placeholdersOf(deps, code),
    variableLimitOf(template, code.phone),
  );

  const request = { to: code.phone, channel, placeholders };
  if (code.pinId) return pins.resend(code.pinId, request);

  const limits = {
    attempts: settings.codeMaxAttempts,
    ttlSeconds: settings.codeTtlSeconds,
    perPhonePerDay: settings.codesPerPhonePerDay,
    perDay: settings.codesPerDay,
  };
  const written = replacePlaceholders(
    template.text,
    (name) => `{{${name === 'code' ? 'pin' : name}}}`,
  );
  const spoken = pinLanguageOf(language ?? 'en');
  const text = channel === 'voice' ? scriptOf(spoken, '{{pin}}') : written;
  const voice = deps.sms.codeChannels.includes('voice') ? voiceOf(spoken).infobip : null;

  const { pinId, ...outcome } = await pins.send(
    { limits, text, length: CODE_DIGITS, sender, dlt, voice },
    request,
  );

  if (pinId) await changeCode(deps.db, code, { pinId });

  return outcome;
}

/**
 * The guess is spent before Infobip is asked, and given back if it was right or never arrived. So
 * the budget is exact, and no row or connection is held while Infobip thinks.
 */
export async function checkThroughInfobip(
  deps: SmsDeps,
  id: string,
  typed: string,
): Promise<Result<CodeCheck>> {
  const { pins } = deps.sms;
  const now = deps.clock.now();
  const pin = tidyCode(typed);

  const turn = await withLockedCode(deps, id, async (db, code) => ({
    pinId: code.pinId,
    check: closedResult(code, now) ?? (pins && code.pinId ? await spendGuess(db, code) : null),
  }));
  if (!turn.ok) return turn;

  const { pinId, check } = turn.value;
  if (check && check.result !== 'invalid') return ok(check);
  if (!check || !pins || !pinId) return UNAVAILABLE;

  const isWellFormed = pin.length === CODE_DIGITS && !/\D/.test(pin);
  if (!isWellFormed) return ok(check);

  const answer = await pins.verify(pinId, pin);
  if (answer.outcome === 'unknown') return UNAVAILABLE;

  const verdict = answer.outcome === 'answered' ? answer.data : null;
  if (verdict === 'invalid' || answer.outcome === 'permanent') return ok(check);

  const recorded = await withLockedCode(deps, id, async (db, code): Promise<CodeCheck | null> => {
    const attemptsRemaining = code.attemptsRemaining + 1;
    const pinKey = verdict === 'valid' ? pinKeyOf(deps.keys, id, pin) : code.pinKey;
    const refunded = { ...code, attemptsRemaining, pinKey };

    // Infobip confirms a code once. If it did so to a twin of this check, its word was for both.
    const isRight = pinKey === pinKeyOf(deps.keys, id, pin);
    if (verdict === 'locked' && !isRight) return { result: 'locked', attemptsRemaining: 0 };

    await changeCode(db, code, { attemptsRemaining, pinKey });

    if (isRight) return closedResult(refunded, now) ?? acceptCode(db, refunded, now);

    return verdict && { result: verdict, attemptsRemaining };
  });
  if (!recorded.ok) return recorded;

  return recorded.value ? ok(recorded.value) : UNAVAILABLE;
}
