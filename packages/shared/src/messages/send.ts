import { and, eq, type SQL } from 'drizzle-orm';
import { sendThroughInfobip } from '../codes/infobip-engine.ts';
import { smsCodeOf } from '../codes/sms-code.ts';
import { type MessageRow, messages } from '../db/schema/messages.ts';
import { type VerificationRow, verifications } from '../db/schema/verifications.ts';
import { addMs, SECOND_MS, secondsUntil } from '../kernel/clock.ts';
import type { Cause } from '../providers/provider.ts';
import { readRests } from '../providers/rests.ts';
import type { PacedProvider, SmsDeps } from '../providers/sms.ts';
import { enrolmentToken } from '../retailers/enrolment-token.ts';
import { changeTo } from './history.ts';
import { isCodeKind } from './jobs.ts';
import { obstacleTo } from './recipients.ts';
import { type Attempt, referenceOf } from './reference.ts';
import { measureSms } from './segments.ts';
import { settleAttempt } from './settle.ts';
import { withSecret } from './templates.ts';

/** Past the timeout by this much, a message that is still `sending` has lost its worker. */
const CLAIM_GRACE_MS = 10 * SECOND_MS;

const REFUSALS_BEFORE_MOVING_ON = 3;

function isWaitingFor({ messageId, attempt }: Attempt): SQL | undefined {
  return and(
    eq(messages.id, messageId),
    eq(messages.status, 'scheduled'),
    eq(messages.attempts, attempt - 1),
  );
}

/** The first that is not resting, unless the message has reason to leave the one that it tried. */
async function chooseProvider(
  { db, clock }: SmsDeps,
  providers: PacedProvider[],
  { kind, refusals, cause, provider: last }: MessageRow,
): Promise<PacedProvider | undefined> {
  if (providers.length < 2) return providers[0];

  const wasTurnedAway = cause?.code === 'account_fault';
  const isMovingOn =
    refusals > 0 && (isCodeKind(kind) || wasTurnedAway || refusals >= REFUSALS_BEFORE_MOVING_ON);

  if (isMovingOn) return providers.find(({ name }) => name !== last);

  const rests = await readRests(db, clock.now());

  return providers.find(({ name }) => !rests.has(name)) ?? providers[0];
}

/** Null when there is nothing left to send: the text was erased, or its code was. */
function textOf(
  { keys, publicUrl }: SmsDeps,
  { id, kind, text }: MessageRow,
  verification: VerificationRow | null,
): string | null {
  if (text === null) return null;
  if (isCodeKind(kind)) return verification && withSecret(text, smsCodeOf(keys, verification.id));
  if (kind !== 'enrolmentLink') return text;

  return withSecret(text, `${publicUrl}/enrol/${enrolmentToken(keys, id)}`);
}

async function causeToHold(deps: SmsDeps, message: MessageRow): Promise<Cause | null> {
  const code = message.expiresAt <= deps.clock.now() ? 'expired' : await obstacleTo(deps, message);

  return code && { code, providerCode: null };
}

/**
 * Makes one attempt at one message. The claim commits before the provider is called, so a job that
 * runs again after a crash finds nothing to claim and no text goes twice.
 */
export async function sendMessage(deps: SmsDeps, attempt: Attempt): Promise<void> {
  const { db, clock, sms } = deps;

  const [found] = await db
    .select({ message: messages, verification: verifications })
    .from(messages)
    .leftJoin(verifications, eq(verifications.id, messages.verificationId))
    .where(isWaitingFor(attempt));
  if (!found) return;

  const { message, verification } = found;
  const isHeldByInfobip = verification?.engine === 'infobip';
  const providers = sms.providers.filter(({ name }) => name === 'infobip' || !isHeldByInfobip);
  const provider = await chooseProvider(deps, providers, message);
  const text = textOf(deps, message, verification);

  if (provider && message.expiresAt > clock.now()) {
    await provider.waitForSlot(isCodeKind(message.kind) ? 'code' : 'bulk');
  }

  // After the wait, since a STOP or the expiry may have come meanwhile.
  const cause = await causeToHold(deps, message);
  const now = clock.now();

  if (cause || !provider || text === null) {
    const change = changeTo(text === null ? 'cancelled' : 'failed', now, {
      cause: cause ?? (provider ? null : { code: 'no_provider', providerCode: null }),
    });

    await db.update(messages).set(change).where(isWaitingFor(attempt));
    return;
  }

  const size = measureSms(text);
  const [claimed] = await db
    .update(messages)
    .set({
      ...changeTo('sending', now, { provider: provider.name }),
      ...size,
      attempts: attempt.attempt,
      attemptedAt: now,
      reviewAt: addMs(now, sms.timeoutMs + CLAIM_GRACE_MS),
      provider: provider.name,
      providerMessageId: null,
    })
    .where(isWaitingFor(attempt))
    .returning();
  if (!claimed) return;

  const outcome = isHeldByInfobip
    ? await sendThroughInfobip(deps, verification, claimed)
    : await provider.send({
        reference: referenceOf(attempt),
        to: claimed.phone,
        text,
        encoding: size.encoding,
        sender: claimed.sender,
        validitySeconds: secondsUntil(claimed.expiresAt, now),
        dlt: claimed.dlt,
      });

  await settleAttempt(deps, { message: claimed, provider: provider.name, providers, outcome });
}
