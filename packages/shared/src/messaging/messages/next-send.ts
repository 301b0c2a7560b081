import { eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { addMs } from '../../base/kernel/clock.ts';
import { phoneTypeOf } from '../../base/kernel/phone-type.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { type Channel, channelsSuiting } from '../../contracts/channels.ts';
import type { ProviderName } from '../../contracts/messages.ts';
import { restRoute, type SendRoute } from '../providers/cool-down.ts';
import type { SendFailure } from '../providers/provider.ts';
import { codeChannelsOf, type SmsDeps } from '../providers/sms.ts';
import { isCodeKind, scheduleNextSend } from './jobs.ts';
import { COOL_DOWN_MS, needsCoolDown, retryDelayMs } from './retry-policy.ts';
import { providersFor, type Waiting } from './routing.ts';

/** The columns and the time of a message's next send. */
export interface NextSend {
  channel: Channel;
  refusals: number;
  dueAt: Date;
}

function hasUntriedProvider(
  { sms }: SmsDeps,
  waiting: Waiting,
  failed: ProviderName | null,
): boolean {
  const { history, channel } = waiting.message;
  const sends = history.filter(
    (entry) => entry.status === 'sending' && (entry.channel ?? 'sms') === channel,
  );

  return providersFor(sms, waiting).some(
    ({ name }) => name !== failed && !sends.some((send) => send.provider === name),
  );
}

function nextChannel({ sms }: SmsDeps, { message, verification }: Waiting): Channel | undefined {
  if (!verification) return undefined;

  const inUse = codeChannelsOf(sms, verification.engine);

  return channelsSuiting(
    inUse.slice(inUse.indexOf(message.channel) + 1),
    phoneTypeOf(message.phone),
  )[0];
}

/**
 * What follows a failure, whether it came in the provider's answer or in its report: the same
 * channel again, a code's next channel, or nothing. What may have arrived is never sent again.
 */
export function planNextSend(
  deps: SmsDeps,
  waiting: Waiting,
  provider: ProviderName | null,
  failed: SendFailure,
): NextSend | null {
  const { message } = waiting;
  const now = deps.clock.now();
  const refusals = message.refusals + 1;

  if (failed.outcome === 'unknown' || failed.cause.code === 'opted_out' || now >= message.expiresAt)
    return null;

  const delayMs = retryDelayMs(failed, {
    isCode: isCodeKind(message.kind),
    refusals,
    hasUntriedProvider: hasUntriedProvider(deps, waiting, provider),
    jitter: deps.random(),
  });

  if (delayMs !== null && addMs(now, delayMs) < message.expiresAt) {
    return { channel: message.channel, refusals, dueAt: addMs(now, delayMs) };
  }

  const channel = nextChannel(deps, waiting);

  return channel ? { channel, refusals: 0, dueAt: now } : null;
}

/** For a message whose row has just been set to `next`. */
export async function promiseNextSend(
  unit: UnitOfWork,
  { message, verification }: Waiting,
  next: NextSend,
): Promise<void> {
  scheduleNextSend(unit, message, next.dueAt);

  if (verification && next.channel !== message.channel) {
    await unit.db
      .update(verifications)
      .set({ channel: next.channel })
      .where(eq(verifications.id, verification.id));
  }
}

export async function coolDownAfter(
  db: Db,
  failed: SendFailure,
  { provider, channel }: Omit<SendRoute, 'country'>,
  now: Date,
): Promise<void> {
  if (needsCoolDown(failed))
    await restRoute(db, { provider, channel, country: null }, addMs(now, COOL_DOWN_MS));
}
