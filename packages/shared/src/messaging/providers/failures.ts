import type { MessageErrorCode } from '../../contracts/messages.ts';
import type { Cause } from '../../contracts/sends.ts';
import { fieldsOf, textOf } from './loose-json.ts';
import type { SendFailure } from './provider.ts';

/** Errors that come before a byte of the request is written. */
const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT|^ERR_SSL_WRONG/;

const MAX_REASON_LENGTH = 200;

/** What each kind of fault means for its message, whether it came in an answer or in a report. */
const OUTCOMES: Record<MessageErrorCode, SendFailure['outcome']> = {
  invalid_number: 'permanent',
  opted_out: 'permanent',
  country_not_allowed: 'permanent',
  undeliverable: 'permanent',
  expired: 'permanent',
  rejected: 'permanent',
  no_provider: 'permanent',
  throttled: 'retry',
  provider_error: 'retry',
  provider_unreachable: 'retry',
  account_fault: 'account_fault',
  no_answer: 'unknown',
};

export function failureFrom(cause: Cause): SendFailure {
  return { outcome: OUTCOMES[cause.code], cause };
}

/** A provider's words may quote the number or the code, so their digits are masked. */
export function failure(
  code: MessageErrorCode,
  providerCode: string | null = null,
  words?: unknown,
): SendFailure {
  const providerReason = textOf(words)
    ?.replace(/\d(?:[ ,.-]*\d){4,}/g, '***')
    .slice(0, MAX_REASON_LENGTH)
    .toWellFormed();

  return failureFrom({ code, providerCode, ...(providerReason && { providerReason }) });
}

/** For an answer that came, but says nothing that we can read. */
export const UNREADABLE_ANSWER = failure('no_answer', 'UNREADABLE');

/** By status alone: the providers' error bodies differ between versions and sources. */
export function httpFailure(status: number, retryAfter?: unknown, words?: unknown): SendFailure {
  const providerCode = `HTTP_${status}`;
  const seconds = Number(retryAfter);
  const wait = seconds > 0 ? { retryAfterSeconds: Math.min(seconds, 3600) } : {};

  if (status < 300) return UNREADABLE_ANSWER;
  if (status === 429) return { ...failure('throttled', providerCode, words), ...wait };
  // A gateway gave up waiting, but the service behind it may have carried on.
  if (status === 504) return failure('no_answer', providerCode, words);
  if (status >= 500 || status === 408) {
    return { ...failure('provider_error', providerCode, words), ...wait };
  }
  // A redirect or a 404 means a wrong base URL, which is the account's fault too.
  if (status < 400 || [401, 402, 403, 404, 405].includes(status)) {
    return failure('account_fault', providerCode, words);
  }

  return failure('rejected', providerCode, words);
}

/** For a request that got no HTTP answer. */
export function networkFailure(error: unknown): SendFailure {
  const { code, cause } = fieldsOf(error);
  const name = [fieldsOf(cause)['code'], code].find((each) => typeof each === 'string');

  if (name && NEVER_CONNECTED.test(name)) return failure('provider_unreachable', name);

  return failure('no_answer', name ?? null);
}
