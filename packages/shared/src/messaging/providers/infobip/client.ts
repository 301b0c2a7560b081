import { AuthType, Infobip } from '@infobip-api/sdk';
import type { TwoFA } from '@infobip-api/sdk/dist/apis/2fa.js';
import type { SMS } from '@infobip-api/sdk/dist/apis/sms.js';
import type { WhatsApp } from '@infobip-api/sdk/dist/apis/whatsapp.js';
import type { InfobipConfig } from '../config.ts';
import { httpFailure, networkFailure } from '../failures.ts';
import { fieldsOf } from '../loose-json.ts';
import type { Answer, Credential, SignIn } from './sign-in.ts';

interface Sdk {
  sms: SMS;
  whatsApp: WhatsApp;
  twoFactor: TwoFA;
}

/** Runs one call of the SDK, signed in and with a timeout, and says how it went. */
export type InfobipClient = (call: (sdk: Sdk) => Promise<unknown>) => Promise<Answer>;

const AUTH_TYPES = { App: AuthType.ApiKey, Bearer: AuthType.OAuth, IBSSO: AuthType.IBSSO };

function createSdk({ baseUrl, timeoutMs }: InfobipConfig, { scheme, token }: Credential): Sdk {
  const infobip = new Infobip({
    baseUrl,
    authType: AUTH_TYPES[scheme],
    apiKey: token,
    oauthToken: token,
    ibssoToken: token,
  });
  const { sms, whatsapp } = infobip.channels as { sms: SMS; whatsapp: WhatsApp };
  const { twoFA } = infobip.service as { twoFA: TwoFA };

  // The SDK has no options for these, and would wait for ever.
  for (const { http } of [sms, whatsapp, twoFA]) {
    Object.assign((http.axios as { defaults: object }).defaults, {
      timeout: timeoutMs,
      maxRedirects: 0,
    });
  }

  return { sms, whatsApp: whatsapp, twoFactor: twoFA };
}

/** The SDK resolves with its errors instead of throwing them. */
function answerOf(resolved: unknown): Answer {
  if (!(resolved instanceof Error))
    return { outcome: 'answered', data: fieldsOf(resolved)['data'] };

  const { status, headers, data } = fieldsOf(fieldsOf(resolved)['response']);
  if (typeof status !== 'number') return networkFailure(resolved);

  const { text } = fieldsOf(fieldsOf(fieldsOf(data)['requestError'])['serviceException']);

  return httpFailure(
    status,
    fieldsOf(headers)['retry-after'],
    text ?? fieldsOf(data)['description'],
  );
}

export function createInfobipClient(config: InfobipConfig, signIn: SignIn): InfobipClient {
  let current: { token: string; sdk: Sdk } | undefined;

  function sdkFor(credential: Credential): Sdk {
    if (current?.token !== credential.token) {
      current = { token: credential.token, sdk: createSdk(config, credential) };
    }

    return current.sdk;
  }

  return async (call) => {
    const callWith = (credential: Credential): Promise<Answer> =>
      call(sdkFor(credential)).then(answerOf, answerOf);

    const first = await signIn();
    if (first.outcome !== 'answered') return first;

    const answer = await callWith(first.data);
    if (answer.outcome === 'answered' || answer.cause.providerCode !== 'HTTP_401') return answer;

    // A token can be revoked or replaced while a call is on its way.
    const second = await signIn(first.data);
    const isNewer = second.outcome === 'answered' && second.data.token !== first.data.token;

    return isNewer ? callWith(second.data) : answer;
  };
}
