import { addMs, type Clock, SECOND_MS } from '../../../base/kernel/clock.ts';
import { failure, httpFailure, networkFailure } from '../failures.ts';
import { type Fields, fieldsOf, numberOf, textOf } from '../loose-json.ts';
import type { SendFailure } from '../provider.ts';

/** A token is replaced once this share of its life has passed. */
const TOKEN_LIFE_USED = 0.8;

export type Answer<Data = unknown> = { outcome: 'answered'; data: Data } | SendFailure;

export interface Credential {
  scheme: 'App' | 'Bearer' | 'IBSSO';
  token: string;
}

/** Gives the credential to use now. Told of one that Infobip refused, it looks for a newer one. */
export type SignIn = (refused?: Credential) => Promise<Answer<Credential>>;

export function signInByKey(apiKey: string): SignIn {
  return async () => ({ outcome: 'answered', data: { scheme: 'App', token: apiKey } });
}

/** A call made ahead of a send. However it fails, no text has left and the message is not to blame. */
export function beforeSending({ outcome, cause }: SendFailure): SendFailure {
  if (outcome === 'unknown') return failure('provider_unreachable', cause.providerCode);
  if (outcome === 'permanent') return failure('account_fault', cause.providerCode);

  return { outcome, cause };
}

/** Plain HTTP, because the SDK would put the client secret in the query string. */
export async function requestToken(
  url: string,
  form: Record<string, string>,
  timeoutMs: number,
): Promise<Answer<Fields>> {
  try {
    const response = await fetch(url, {
      method: 'POST',
      body: new URLSearchParams(form),
      redirect: 'manual',
      signal: AbortSignal.timeout(timeoutMs),
    });
    if (response.ok) return { outcome: 'answered', data: fieldsOf(await response.json()) };

    await response.body?.cancel();
    return beforeSending(httpFailure(response.status));
  } catch (error) {
    return beforeSending(networkFailure(error));
  }
}

export function signInByClientCredentials(
  { baseUrl, timeoutMs }: { baseUrl: string; timeoutMs: number },
  { clientId, clientSecret }: { clientId: string; clientSecret: string },
  clock: Clock,
): SignIn {
  let held: { credential: Credential; renewAt: Date } | undefined;
  let request: Promise<Answer<Credential>> | undefined;

  async function renew(): Promise<Answer<Credential>> {
    const form = {
      grant_type: 'client_credentials',
      client_id: clientId,
      client_secret: clientSecret,
    };
    const answer = await requestToken(`${baseUrl}/auth/1/oauth2/token`, form, timeoutMs);
    if (answer.outcome !== 'answered') return answer;

    const token = textOf(answer.data['access_token']);
    if (!token) return failure('provider_error', 'NO_TOKEN');

    const lifeMs = (numberOf(answer.data['expires_in']) ?? 0) * SECOND_MS;
    const credential: Credential = { scheme: 'Bearer', token };
    held = { credential, renewAt: addMs(clock.now(), lifeMs * TOKEN_LIFE_USED) };

    return { outcome: 'answered', data: credential };
  }

  return async (refused) => {
    if (held && held.credential !== refused && clock.now() < held.renewAt) {
      return { outcome: 'answered', data: held.credential };
    }

    // Sends that arrive together share one request.
    request ??= renew().finally(() => (request = undefined));
    return request;
  };
}
