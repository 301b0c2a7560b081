import { randomUUIDv7 } from 'node:crypto';
import { and, desc, gt, isNull, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isAnyPhone } from '../../base/db/phones.ts';
import { type VerificationRow, verifications } from '../../base/db/schema/verifications.ts';
import { insertAll } from '../../base/db/sets.ts';
import { addMs, MINUTE_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import { only } from '../../base/kernel/lists.ts';
import { phoneKey } from '../../base/kernel/phone-key.ts';
import { phoneTypeOf } from '../../base/kernel/phone-type.ts';
import { maskPhone } from '../../base/kernel/phone.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { type Channel, channelsSuiting } from '../../contracts/channels.ts';
import type { Settings } from '../../contracts/settings.ts';
import type { Verification } from '../../contracts/verifications.ts';
import { type MessageDraft, queueMessages } from '../../messaging/messages/queue.ts';
import { findObstacles, refusalOfObstacle } from '../../messaging/messages/recipients.ts';
import { codeChannelsOf, type Sms, type SmsDeps } from '../../messaging/providers/sms.ts';
import { openSendLedger } from './send-caps.ts';

const RESEND_AFTER_MS = 30 * SECOND_MS;

const KIND_BY_PURPOSE = { store: 'storeCode', phone: 'phoneCode', sign_in: 'signInCode' } as const;

export interface CodeRequest extends Pick<VerificationRow, 'purpose' | 'userId' | 'phone'> {
  /** The first that suits the number, unless given. */
  channel?: Channel;
  /** The organisation's, unless given. */
  language?: string | null;
  /** Those of the current work, unless given. */
  requestIds?: string[];
  /** For a store code: where, and who is asking. */
  visit?: { retailerId: string; retailer: string; rep: string };
}

/** For the template. A resend says what is left, not what there was. */
export function minutesLeft({ expiresAt }: VerificationRow, now: Date): string {
  return String(Math.max(1, Math.round((expiresAt.getTime() - now.getTime()) / MINUTE_MS)));
}

/** The live codes of these phones, newest first, by the phone's key. */
async function readLiveCodes(
  db: Db,
  phones: string[],
  now: Date,
): Promise<Map<string, VerificationRow[]>> {
  const live = await db
    .select()
    .from(verifications)
    .where(
      and(
        isAnyPhone(verifications.phone, phones),
        gt(verifications.expiresAt, now),
        gt(verifications.attemptsRemaining, 0),
        isNull(verifications.usedAt),
      ),
    )
    .orderBy(desc(verifications.createdAt));

  return Map.groupBy(live, ({ phone }) => phoneKey(phone));
}

function answers(code: VerificationRow, { purpose, userId, visit }: CodeRequest): boolean {
  // A phone has one code, whichever integrator asks.
  const isTheirs = purpose === 'phone' || code.userId === userId;

  return code.purpose === purpose && isTheirs && code.retailerId === (visit?.retailerId ?? null);
}

function routeOf(
  sms: Sms,
  request: CodeRequest,
): Result<Pick<VerificationRow, 'engine' | 'channel'>> {
  // Signing in must not depend on one provider, nor take longer for a number that we know.
  const engine = request.purpose === 'sign_in' ? 'local' : sms.otpEngine;
  const channels = codeChannelsOf(sms, engine);

  if (request.channel && !channels.includes(request.channel))
    return refuse(refusalFor('channel_unavailable', { channels }));

  // A number that only looks like a landline may yet take a text.
  const suiting = channels.length > 1 ? channelsSuiting(channels, phoneTypeOf(request.phone)) : [];

  return ok({ engine, channel: request.channel ?? suiting[0] ?? channels[0] ?? 'sms' });
}

function newCode(
  { purpose, userId, phone, visit }: CodeRequest,
  route: Pick<VerificationRow, 'engine' | 'channel'>,
  settings: Settings,
  now: Date,
): VerificationRow {
  return {
    id: randomUUIDv7(),
    purpose,
    userId,
    phone,
    retailerId: visit?.retailerId ?? null,
    ...route,
    createdAt: now,
    expiresAt: addMs(now, settings.codeTtlSeconds * SECOND_MS),
    attemptsRemaining: settings.codeMaxAttempts,
    wrongGuessKeys: [],
    pinId: null,
    pinKey: null,
    checkedAt: null,
    usedAt: null,
  };
}

function present(
  code: VerificationRow,
  send: { messageId: string; sentAt: Date; channel: Channel },
): Verification {
  return {
    id: code.id,
    sentTo: maskPhone(code.phone),
    expiresAt: code.expiresAt.toISOString(),
    attemptsRemaining: code.attemptsRemaining,
    messageId: send.messageId,
    channel: send.channel,
    resendAt: addMs(send.sentAt, RESEND_AFTER_MS).toISOString(),
  };
}

/**
 * Texts each a new code, or its live one again, in one turn at the caps. One that is asked for
 * again too soon is answered without sending. Answers in order.
 */
export async function textCodes(
  deps: SmsDeps,
  requests: CodeRequest[],
): Promise<Result<Verification>[]> {
  const phones = requests.map(({ phone }) => phone);
  const [obstacleTo, settings] = await Promise.all([
    findObstacles(deps, phones),
    readSettings(deps.db),
  ]);

  return inTransaction(deps, async (unit) => {
    const now = deps.clock.now();
    const ledger = await openSendLedger(unit.db, phones, settings, now);
    const liveCodes = await readLiveCodes(unit.db, phones, now);
    const sent = new Map<string, VerificationRow>();
    const drafts: MessageDraft[] = [];

    function take(request: CodeRequest): Result<Verification> {
      const { userId, phone, visit, requestIds } = request;
      const kind = KIND_BY_PURPOSE[request.purpose];
      const obstacle = refusalOfObstacle(obstacleTo({ phone, kind }), kind);
      const route = obstacle ? refuse(obstacle) : routeOf(deps.sms, request);
      if (!route.ok) return route;

      const { channel } = route.value;
      const ofPhone = liveCodes.get(phoneKey(phone)) ?? [];
      const live = ofPhone.find((code) => answers(code, request));
      const last = ledger
        .sentTo(phone)
        .find(
          (send) =>
            send.verificationId === live?.id && send.channel === (request.channel ?? send.channel),
        );

      if (live && last && now < addMs(last.sentAt, RESEND_AFTER_MS)) return ok(present(live, last));

      const refusal = ledger.refusalFor(phone);
      if (refusal) return refuse(refusal);

      const code = live ? { ...live, channel } : newCode(request, route.value, settings, now);
      const { id: verificationId, expiresAt } = code;
      const send = { messageId: randomUUIDv7(), verificationId, phone, channel, sentAt: now };
      const values = { rep: '', retailer: '', ...visit, minutes: minutesLeft(code, now) };
      const language = request.language ?? settings.language;

      ledger.add(send);
      liveCodes.set(phoneKey(phone), [code, ...ofPhone]);
      sent.set(verificationId, code);
      drafts.push({
        id: send.messageId,
        kind,
        to: phone,
        channel,
        language,
        values,
        userId,
        verificationId,
        expiresAt,
        requestIds,
      });

      return ok(present(code, send));
    }

    const results = requests.map(take);

    unit.writeLast(
      insertAll(
        verifications,
        [...sent.values()],
        sql`on conflict (id) do update set channel = excluded.channel`,
      ),
      ledger.insert(),
    );
    await queueMessages(unit, drafts, { settings, now });

    return results;
  });
}

export async function textCode(deps: SmsDeps, request: CodeRequest): Promise<Result<Verification>> {
  return only(await textCodes(deps, [request]));
}
