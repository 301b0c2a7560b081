import type { Channel } from '../../../contracts/channels.ts';
import type { CodeCheck } from '../../../contracts/verifications.ts';
import { failure, UNREADABLE_ANSWER } from '../failures.ts';
import { fieldsOf, idOf } from '../loose-json.ts';
import type { SendOutcome } from '../provider.ts';
import type { InfobipClient } from './client.ts';
import type { Answer } from './sign-in.ts';

export interface PinTemplateIds {
  applicationId: string;
  /** Infobip's name for the template's id. */
  messageId: string;
}

export interface PinRequest {
  /** E.164. */
  to: string;
  channel: Channel;
  placeholders: Record<string, string>;
}

export type PinOutcome = SendOutcome & { pinId?: string | null };
export type PinVerdict = Exclude<CodeCheck['result'], 'used'>;

/** A call's status comes by name alone. */
const ACCOUNT_REJECTIONS = /NETWORK|SOURCE|CREDITS|SENDER|PACKAGE|NOT_REGISTERED|ROUTE/;

function outcomeOf(answer: Answer): PinOutcome {
  if (answer.outcome !== 'answered') return answer;

  const { pinId, smsStatus, callStatus, ncStatus, externalMessageId } = fieldsOf(answer.data);

  // A refusal comes under HTTP 200.
  if (smsStatus === 'MESSAGE_NOT_SENT') {
    const isUnreachable = ncStatus === 'NC_DESTINATION_NOT_REACHABLE';
    return failure(isUnreachable ? 'undeliverable' : 'rejected', smsStatus);
  }
  const call = idOf(callStatus) ?? '';

  if (/^(REJECTED|UNDELIVERABLE|EXPIRED)/.test(call))
    return failure(ACCOUNT_REJECTIONS.test(call) ? 'account_fault' : 'rejected', call);
  if ((smsStatus !== 'MESSAGE_SENT' && !call) || !idOf(pinId)) return UNREADABLE_ANSWER;

  return { outcome: 'accepted', providerMessageId: idOf(externalMessageId), pinId: idOf(pinId) };
}

export async function sendPin(
  client: InfobipClient,
  template: PinTemplateIds,
  { to, channel, placeholders }: PinRequest,
  voiceFrom: string | null,
): Promise<PinOutcome> {
  const body = { ...template, to: to.slice(1), placeholders, trackDelivery: true };

  if (channel === 'voice') {
    // The template's sender may be a name, which cannot call.
    const call = { ...body, ...(voiceFrom && { from: voiceFrom }) };

    return outcomeOf(await client(({ twoFactor }) => twoFactor.sendPINCodeVoice(call)));
  }

  // `false` skips a paid number look-up. Left out, the SDK sends the word "undefined".
  return outcomeOf(await client(({ twoFactor }) => twoFactor.sendPINCodeSMS(body, false)));
}

export async function resendPin(
  client: InfobipClient,
  pinId: string,
  { channel, placeholders }: PinRequest,
): Promise<PinOutcome> {
  const body = { placeholders, trackDelivery: true };

  return outcomeOf(
    await client(({ twoFactor }) =>
      channel === 'voice'
        ? twoFactor.resendPINCodeVoice(pinId, body)
        : twoFactor.resendPINCodeSMS(pinId, body),
    ),
  );
}

export async function verifyPin(
  client: InfobipClient,
  pinId: string,
  pin: string,
): Promise<Answer<PinVerdict>> {
  const answer = await client(({ twoFactor }) => twoFactor.verifyPhoneNumber(pinId, { pin }));

  if (answer.outcome !== 'answered') {
    const isForgotten = answer.cause.providerCode === 'HTTP_404';
    return isForgotten ? { outcome: 'answered', data: 'expired' } : answer;
  }

  const { verified, pinError } = fieldsOf(answer.data);

  if (typeof verified !== 'boolean') return UNREADABLE_ANSWER;
  if (verified) return { outcome: 'answered', data: 'valid' };
  if (pinError === 'TTL_EXPIRED') return { outcome: 'answered', data: 'expired' };

  return { outcome: 'answered', data: pinError === 'NO_MORE_PIN_ATTEMPTS' ? 'locked' : 'invalid' };
}
