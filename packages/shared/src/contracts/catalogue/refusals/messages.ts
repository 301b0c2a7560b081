import type { MessageStatus } from '../../messages.ts';
import type { MessageKind } from '../../templates.ts';
import { t } from '../../words.ts';
import { describeMessageError } from '../message-errors.ts';
import type { Field, RefusalEntries } from './entry.ts';

/** Sending texts, and dealing with their providers. */
export const MESSAGE_REFUSALS = {
  no_provider: {
    status: 503,
    says: ({ kind }: { kind: MessageKind }) =>
      `${describeMessageError('no_provider', kind)} ${t('An operator must set SMS_PROVIDERS.')}`,
  },
  country_not_allowed: {
    status: 422,
    says: ({ kind }: { kind: MessageKind }) =>
      `${describeMessageError('country_not_allowed', kind)} ${t('An operator can add it to SMS_ALLOWED_COUNTRIES.')}`,
  },
  opted_out: {
    status: 422,
    says: ({ kind }: { kind: MessageKind }) =>
      `${describeMessageError('opted_out', kind)} ${t('Its owner can opt back in by replying START.')}`,
  },
  'idempotency_conflict.message': {
    status: 409,
    says: () => t('This Idempotency-Key was used for another message. Give each message its own.'),
  },
  send_at_past: {
    status: 422,
    says: () => t('sendAt is over a minute ago. Check its offset, or leave it out to send now.'),
  },
  send_at_too_far: {
    status: 422,
    says: () => t('sendAt may be two years ahead at most.'),
  },
  'invalid_request.dlt_entity_not_set': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} needs the setting templates.plain.dltEntityId.', { field }),
  },
  'invalid_request.text_with_picture': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} holds U+FFFC, the mark of a pasted picture. Remove it.', { field }),
  },
  'invalid_request.text_too_long': {
    status: 400,
    says: ({ field, maxLength }: Field & { maxLength: number }) =>
      t('{field} is over {maxLength} characters with its template. An emoji counts as two.', {
        field,
        maxLength,
      }),
  },
  message_left: {
    status: 409,
    says: ({ status }: { status: MessageStatus }) =>
      t(
        'It is too late to cancel: this message is {status, select, sending {sending} sent {sent} delivered {delivered} failed {failed} unknown {unknown} other {{status}}}.',
        { status },
      ),
  },
  message_not_retryable: {
    status: 409,
    says: () =>
      t('Only a failed or unknown message can be retried, while its text and any code in it last.'),
  },
  too_many_streams: {
    status: 429,
    says: () => t('Too many event streams are open. Close some, or read the message instead.'),
  },

  signature_invalid: {
    status: 401,
    says: ({ secretName }: { secretName: string }) =>
      t('No valid proof of origin. The provider must sign with {secretName}.', { secretName }),
  },
  'invalid_request.provider_body': {
    status: 400,
    says: ({ field }: Field) => t('{field} is not JSON.', { field }),
  },
  exchange_not_configured: {
    status: 422,
    says: () =>
      t('Connecting an account needs infobip in SMS_PROVIDERS and INFOBIP_AUTH=exchange.'),
  },
  state_invalid: {
    status: 400,
    says: () => t('This approval was not started here, or is too old. Connect again.'),
  },
  consent_declined: {
    status: 422,
    says: () => t('The approval was declined at Infobip, so nothing has changed.'),
  },
  connection_failed: {
    status: 422,
    says: ({ providerCode }: { providerCode: string | null }) =>
      t(
        'Infobip gave no token ({providerCode}). Check INFOBIP_CLIENT_ID and INFOBIP_CLIENT_SECRET, then connect again.',
        { providerCode },
      ),
  },
} satisfies RefusalEntries;
