import { randomUUID } from 'node:crypto';
import { and, desc, eq, gt, isNull } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { codeSends } from '../../base/db/schema/code-sends.ts';
import { type VerificationRow, verifications } from '../../base/db/schema/verifications.ts';
import { insertAll, updateAll, writeTogether } from '../../base/db/sets.ts';
import { addMs, MINUTE_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import { phoneTypeOf } from '../../base/kernel/phone-type.ts';
import { maskPhone } from '../../base/kernel/phone.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { type Channel, channelsSuiting } from '../../contracts/channels.ts';
import type { Verification } from '../../contracts/verifications.ts';
import { queueMessages } from '../../messaging/messages/queue.ts';
import { refusalToText } from '../../messaging/messages/recipients.ts';
import { codeChannelsOf, type SmsDeps } from '../../messaging/providers/sms.ts';
import { lockSendLedger, readSendLedger } from './send-caps.ts';

const RESEND_AFTER_MS = 30 * SECOND_MS;

const KIND_BY_PURPOSE = { store: 'storeCode', phone: 'phoneCode', sign_in: 'signInCode' } as const;

export interface CodeRequest extends Pick<VerificationRow, 'purpose' | 'userId' | 'phone'> {
  /** The first that suits the number, unless given. */
  channel?: Channel;
  /** The organisation's, unless given. */
  language?: string | null;
  /** For a store code: where, and who is asking. */
  visit?: { retailerId: string; retailer: string; rep: string };
}

/** For the template. A resend says what is left, not what there was. */
export function minutesLeft({ expiresAt }: VerificationRow, now: Date): string {
  return String(Math.max(1, Math.round((expiresAt.getTime() - now.getTime()) / MINUTE_MS)));
}

async function findLiveCode(
  db: Db,
  { purpose, userId, phone, visit }: CodeRequest,
  now: Date,
): Promise<VerificationRow | undefined> {
  const [live] = await db
    .select()
    .from(verifications)
    .where(
      and(
        isPhone(verifications.phone, phone),
        eq(verifications.purpose, purpose),
        // A phone has one code, whichever integrator asks.
        purpose === 'phone' ? undefined : eq(verifications.userId, userId),
        visit && eq(verifications.retailerId, visit.retailerId),
        gt(verifications.expiresAt, now),
        gt(verifications.attemptsRemaining, 0),
        isNull(verifications.usedAt),
      ),
    )
    .orderBy(desc(verifications.createdAt))
    .limit(1);

  return live;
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

/** Texts a new code, or the live one again. Asked again too soon, it answers without sending. */
export async function textCode(deps: SmsDeps, request: CodeRequest): Promise<Result<Verification>> {
  const { purpose, userId, phone, visit } = request;
  const kind = KIND_BY_PURPOSE[purpose];

  const refusal = await refusalToText(deps, { phone, kind });
  if (refusal) return refuse(refusal);

  // Signing in must not depend on one provider, nor take longer for a number that we know.
  const engine = purpose === 'sign_in' ? 'local' : deps.sms.otpEngine;
  const channels = codeChannelsOf(deps.sms, engine);

  // A number that only looks like a landline may yet take a text.
  const channel =
    request.channel ?? channelsSuiting(channels, phoneTypeOf(phone))[0] ?? channels[0] ?? 'sms';
  if (request.channel && !channels.includes(channel))
    return refuse(refusalFor('channel_unavailable', { channels }));

  const settings = await readSettings(deps.db);
  const language = request.language ?? settings.language;

  return inTransaction(deps, async (unit) => {
    await lockSendLedger(unit.db);

    const now = deps.clock.now();
    const live = await findLiveCode(unit.db, request, now);
    const ledger = await readSendLedger(unit.db, phone, settings, now);
    const last = ledger.recent.find(
      (send) =>
        live &&
        send.verificationId === live.id &&
        send.channel === (request.channel ?? send.channel),
    );

    if (live && last && now < addMs(last.sentAt, RESEND_AFTER_MS)) return ok(present(live, last));
    if (ledger.refusal) return refuse(ledger.refusal);

    const code: VerificationRow = live ?? {
      id: randomUUID(),
      purpose,
      userId,
      phone,
      retailerId: visit?.retailerId ?? null,
      engine,
      channel,
      createdAt: now,
      expiresAt: addMs(now, settings.codeTtlSeconds * SECOND_MS),
      attemptsRemaining: settings.codeMaxAttempts,
      wrongGuessKeys: [],
      pinId: null,
      pinKey: null,
      checkedAt: null,
      usedAt: null,
    };
    const send = { messageId: randomUUID(), verificationId: code.id, phone, channel, sentAt: now };

    await writeTogether(unit.db, [
      insertAll(verifications, live ? [] : [code]),
      updateAll(verifications, 'id', live ? [{ id: live.id, channel }] : []),
      insertAll(codeSends, [{ ...send, serial: ledger.nextSerial }]),
    ]);

    const values = { rep: '', retailer: '', ...visit, minutes: minutesLeft(code, now) };
    const { expiresAt, id: verificationId } = code;

    await queueMessages(
      unit,
      [
        {
          id: send.messageId,
          kind,
          to: phone,
          channel,
          language,
          values,
          userId,
          verificationId,
          expiresAt,
        },
      ],
      { settings, now },
    );

    return ok(present(code, send));
  });
}
