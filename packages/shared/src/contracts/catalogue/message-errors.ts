import type { MessageErrorCode } from '../messages.ts';
import type { MessageKind } from '../templates.ts';
import { t } from '../words.ts';

const MESSAGE_ERRORS: Record<MessageErrorCode, () => string> = {
  invalid_number: () => t('The number does not exist, or cannot take texts.'),
  opted_out: () => t('The number has opted out of texts.'),
  country_not_allowed: () => t("Texts to this number's country are not allowed here."),
  undeliverable: () => t('The network could not reach the phone.'),
  expired: () => t('The text could not be delivered in time.'),
  rejected: () => t('The SMS provider refused the text.'),
  throttled: () => t('The SMS provider is taking texts too slowly.'),
  provider_error: () => t('The SMS provider had a fault.'),
  provider_unreachable: () => t('The SMS provider could not be reached.'),
  account_fault: () =>
    t(
      'The SMS provider refused our account: its credentials, credit, sender or template (DLT ids, in India).',
    ),
  no_provider: () => t('No SMS provider is set up.'),
  no_answer: () => t('The SMS provider did not answer, so the text may or may not have left.'),
};

/** A rep reads this at the counter, and needs to know what to do instead. */
export function describeMessageError(code: MessageErrorCode, kind: MessageKind): string {
  const error = MESSAGE_ERRORS[code]();

  return kind === 'storeCode'
    ? `${error} ${t("Use the code from the store's authenticator app.")}`
    : error;
}
