import type { MessageErrorCode } from '../../contracts/messages.ts';
import { fieldsOf } from './loose-json.ts';
import type { SendFailure } from './provider.ts';

/** Errors that come before a byte of the request is written. */
const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT|^ERR_SSL_WRONG/;

export function failure(
  outcome: SendFailure['outcome'],
  code: MessageErrorCode,
  providerCode: string | null = null,
): SendFailure {
  return { outcome, cause: { code, providerCode } };
}

/** For an answer that came, but says nothing that we can read. */
export const UNREADABLE_ANSWER = failure('unknown', 'no_answer', 'UNREADABLE');

/** By status alone: the providers' error bodies differ between versions and sources. */
export function httpFailure(status: number, retryAfter?: unknown): SendFailure {
  const providerCode = `HTTP_${status}`;
  const seconds = Number(retryAfter);
  const wait = seconds > 0 ? { retryAfterSeconds: Math.min(seconds, 3600) } : {};

  if (status < 300) return UNREADABLE_ANSWER;
  if (status === 429) return { ...failure('retry', 'throttled', providerCode), ...wait };
  // A gateway gave up waiting, but the service behind it may have carried on.
  if (status === 504) return failure('unknown', 'no_answer', providerCode);
  if (status >= 500 || status === 408) {
    return { ...failure('retry', 'provider_error', providerCode), ...wait };
  }
  // A redirect or a 404 means a wrong base URL, which is the account's fault too.
  if (status < 400 || [401, 402, 403, 404, 405].includes(status)) {
    return failure('account_fault', 'account_fault', providerCode);
  }

  return failure('permanent', 'rejected', providerCode);
}

/** For a request that got no HTTP answer. */
export function networkFailure(error: unknown): SendFailure {
  const { code, cause } = fieldsOf(error);
  const name = [fieldsOf(cause)['code'], code].find((each) => typeof each === 'string');

  if (name && NEVER_CONNECTED.test(name)) return failure('retry', 'provider_unreachable', name);

  return failure('unknown', 'no_answer', name ?? null);
}
