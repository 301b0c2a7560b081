import { and, eq, sql } from 'drizzle-orm';
import { messages } from '../../base/db/schema/messages.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { anyOf, givenRows } from '../../base/db/sets.ts';
import { addMs, SECOND_MS } from '../../base/kernel/clock.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { MessageErrorCode } from '../../contracts/messages.ts';
import { readRests } from '../providers/cool-down.ts';
import type { PacedProvider, SmsDeps } from '../providers/sms.ts';
import { changeTo } from './history.ts';
import { isCodeKind } from './jobs.ts';
import { findObstacles } from './recipients.ts';
import type { Send } from './reference.ts';
import { chooseProvider, providersFor, type Waiting } from './routing.ts';
import type { Secrets } from './secrets.ts';
import { measureSms } from './segments.ts';
import { withSecret } from './templates.ts';

/** Past the timeout by this much, a message that is still `sending` has lost its worker. */
const CLAIM_GRACE_MS = 10 * SECOND_MS;

/** A message that is now `sending`, for its holder alone to send. */
export interface Claim extends Waiting {
  provider: PacedProvider;
  /** With its code or link put in. */
  text: string;
}

/** `later`: there was no room in this burst. Null: there is nothing to send. */
export type ClaimAnswer = Claim | 'later' | null;

interface Candidate extends Waiting {
  provider: PacedProvider | undefined;
  text: string | null;
}

/** Null when there is nothing left to send: the text was erased, or its code was. */
function textOf(secrets: Secrets, { message, verification }: Waiting): string | null {
  const { id, kind, text } = message;

  if (text === null) return null;
  if (isCodeKind(kind)) return verification && withSecret(text, secrets.codeOf(verification.id));
  const link = secrets.linkOf[kind]?.(id);

  return link ? withSecret(text, link) : text;
}

async function findCandidates(
  deps: SmsDeps,
  secrets: Secrets,
  sends: Send[],
): Promise<Candidate[]> {
  const { db, clock, sms } = deps;
  const ids = sends.map(({ messageId }) => messageId);

  const [rows, rests] = await Promise.all([
    db
      .select({ message: messages, verification: verifications })
      .from(messages)
      .leftJoin(verifications, eq(verifications.id, messages.verificationId))
      .where(and(anyOf(messages.id, ids), eq(messages.status, 'scheduled'))),
    readRests(db, clock.now()),
  ]);

  return rows
    .filter(({ message: { id, attempts: made } }) =>
      sends.some(({ messageId, attempt }) => messageId === id && attempt === made + 1),
    )
    .map((row) => ({
      ...row,
      provider: chooseProvider(providersFor(sms, row), row.message, rests),
      text: textOf(secrets, row),
    }));
}

/** Ends a message that must not be sent. Without a cause, it is simply no longer needed. */
async function hold(
  deps: SmsDeps,
  { message }: Waiting,
  code: MessageErrorCode | null,
): Promise<void> {
  const cause = code && { code, providerCode: null };

  await deps.db
    .update(messages)
    .set(changeTo(cause ? 'failed' : 'cancelled', deps.clock.now(), { cause }))
    .where(
      and(
        eq(messages.id, message.id),
        eq(messages.status, 'scheduled'),
        eq(messages.attempts, message.attempts),
      ),
    );
}

/** Gives the claims that were won. A cancellation, or a twin of the job, may have come first. */
async function take(deps: SmsDeps, wanted: Claim[]): Promise<Claim[]> {
  const { clock, sms } = deps;
  const provider = wanted[0]?.provider.name;
  const channel = wanted[0]?.message.channel;
  if (!provider) return [];

  const now = clock.now();
  const claims = wanted.map((claim) => ({
    ...claim,
    message: { ...claim.message, ...measureSms(claim.text), attempts: claim.message.attempts + 1 },
  }));
  const given = claims.map(({ message: { id, attempts, encoding, segments } }) => ({
    id,
    attempts,
    encoding,
    segments,
  }));

  // In a transaction, which finds out what became of a lost answer. Else the text would never go.
  const won = await inTransaction(deps, ({ db }) =>
    db
      .update(messages)
      .set({
        ...changeTo('sending', now, { provider, channel }),
        attempts: sql`given.attempts`,
        encoding: sql`given.encoding`,
        segments: sql`given.segments`,
        sendBeganAt: now,
        lookUpAt: addMs(now, sms.timeoutMs + CLAIM_GRACE_MS),
        provider,
        providerMessageId: null,
      })
      .from(givenRows(messages, given))
      .where(
        sql`${messages.id} = given.id and ${messages.status} = 'scheduled'
        and ${messages.attempts} = given.attempts - 1`,
      )
      .returning({ id: messages.id }),
  );

  return claims.filter(({ message }) => won.some(({ id }) => id === message.id));
}

/** Waits for room at one provider, then claims a burst of messages for it. Answers in order. */
export async function claimMessages(
  deps: SmsDeps,
  secrets: Secrets,
  sends: Send[],
): Promise<ClaimAnswer[]> {
  const candidates = await findCandidates(deps, secrets, sends);
  const live = candidates.filter(({ message }) => message.expiresAt > deps.clock.now());
  const first = live.find(({ provider }) => provider);
  const next = first?.provider;
  const burst = live
    .filter(
      ({ provider, message }) => provider === next && message.channel === first?.message.channel,
    )
    .slice(0, next?.pacer.burstSize);

  await next?.pacer.waitForRoom(burst.length);

  // After the wait, since a STOP or the expiry may have come meanwhile.
  const obstacleTo = await findObstacles(
    deps,
    candidates.map(({ message }) => message.phone),
  );
  const answers = new Map<string, ClaimAnswer>();
  const wanted: Claim[] = [];

  for (const candidate of candidates) {
    const { message, provider, text } = candidate;
    const obstacle = message.expiresAt <= deps.clock.now() ? 'expired' : obstacleTo(message);

    if (text === null) await hold(deps, candidate, null);
    else if (obstacle || !provider) await hold(deps, candidate, obstacle ?? 'no_provider');
    else if (burst.includes(candidate)) wanted.push({ ...candidate, provider, text });
    else answers.set(message.id, 'later');
  }

  for (const claim of await take(deps, wanted)) answers.set(claim.message.id, claim);

  return sends.map(({ messageId }) => {
    const answer = answers.get(messageId) ?? null;

    // Twins of one job may share a set, and only one may hold the claim.
    if (answer !== 'later') answers.delete(messageId);

    return answer;
  });
}
