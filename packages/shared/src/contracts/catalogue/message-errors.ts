import { MessageErrorCode } from '../messages.ts';
import { MessageKind } from '../templates.ts';
import { t } from '../words.ts';

const MESSAGE_ERRORS: Record<MessageErrorCode, string> = {
  invalid_number: 'The number does not exist, or cannot take texts.',
  opted_out: 'The number has opted out of texts.',
  country_not_allowed: "Texts to this number's country are not allowed here.",
  undeliverable: 'The network could not reach the phone.',
  expired: 'The text could not be delivered in time.',
  rejected: 'The SMS provider refused the text.',
  throttled: 'The SMS provider is taking texts too slowly.',
  provider_error: 'The SMS provider had a fault.',
  provider_unreachable: 'The SMS provider could not be reached.',
  account_fault:
    'The SMS provider refused our account: its credentials, credit, sender or template (DLT ids, in India).',
  no_provider: 'No SMS provider is set up.',
  no_answer: 'The SMS provider did not answer, so the text may or may not have left.',
};

/** A rep reads this at the counter, and needs to know what to do instead. */
export function describeMessageError(code: MessageErrorCode, kind: MessageKind): string {
  const advice = kind === 'storeCode' ? t(" Use the code from the store's authenticator app.") : '';

  return `${MESSAGE_ERRORS[code]}${advice}`;
}
