import { createHash, randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { credentials } from '../credentials.ts';
import { refuse } from './errors.ts';

const OAUTH_TOKEN_SECONDS = 3600;
/** The life of an Exchange code, and of an Exchange token. */
const EXCHANGE_SECONDS = 60;

type Fields = Partial<Record<string, string>>;

interface Grant {
  redirectUri: string;
  challenge: string | undefined;
  expiresAtMs: number;
}

export interface InfobipAuth {
  /** Whether the account's owner approves when an app asks. */
  consents: boolean;
  /** How many tokens were handed out, renewals included. */
  tokensIssued: number;
  accepts(authorization: string | undefined): boolean;
  revokeTokens(): void;
}

/** Serves client credentials and Exchange OAuth, and knows which tokens are good. */
export function serveInfobipAuth(app: FastifyInstance, now: () => Date): InfobipAuth {
  const { apiKey, clientId, clientSecret } = credentials.infobip;
  const expiryMsByAuthorization = new Map<string, number>();
  const grantsByCode = new Map<string, Grant>();

  const auth: InfobipAuth = {
    consents: true,
    tokensIssued: 0,
    accepts: (authorization = '') =>
      authorization === `App ${apiKey}` ||
      (expiryMsByAuthorization.get(authorization) ?? 0) > now().getTime(),
    revokeTokens: () => expiryMsByAuthorization.clear(),
  };

  function issueToken(scheme: string, seconds: number): string {
    const token = randomUUID();

    expiryMsByAuthorization.set(`${scheme} ${token}`, now().getTime() + seconds * 1000);
    auth.tokensIssued += 1;

    return token;
  }

  function redeemCode(form: Fields): boolean {
    const grant = grantsByCode.get(form['code'] ?? '');
    grantsByCode.delete(form['code'] ?? '');

    if (!grant || grant.expiresAtMs <= now().getTime()) return false;
    if (grant.redirectUri !== form['redirect_uri']) return false;
    if (!grant.challenge) return form['client_secret'] === clientSecret;

    const digest = createHash('sha256').update(form['code_verifier'] ?? '');
    return digest.digest('base64url') === grant.challenge;
  }

  /** The stricter reading: a renewal ends the token that it replaces. */
  function redeemToken(form: Fields): boolean {
    const authorization = `IBSSO ${form['code']}`;

    return auth.accepts(authorization) && expiryMsByAuthorization.delete(authorization);
  }

  app.post<{ Body?: Fields }>('/auth/1/oauth2/token', ({ body: form = {} }, reply) => {
    if (form['grant_type'] !== 'client_credentials') return refuse(reply, 400, 'Unknown grant');
    if (form['client_id'] !== clientId || form['client_secret'] !== clientSecret) {
      return refuse(reply, 401, 'Invalid login details');
    }

    return {
      access_token: issueToken('Bearer', OAUTH_TOKEN_SECONDS),
      expires_in: OAUTH_TOKEN_SECONDS,
      token_type: 'Bearer',
    };
  });

  app.get<{ Querystring: Fields }>('/exchange/1/oauth/authorize', ({ query }, reply) => {
    const redirectUri = query['redirect_uri'] ?? '';
    const back = URL.parse(redirectUri);

    if (query['client_id'] !== clientId) return refuse(reply, 401, 'Unknown client');
    if (!back || !query['state'] || query['response_type'] !== 'code') {
      return refuse(reply, 400, 'response_type, state and redirect_uri are required');
    }

    back.searchParams.set('state', query['state']);

    if (auth.consents) {
      const code = randomUUID();
      const expiresAtMs = now().getTime() + EXCHANGE_SECONDS * 1000;

      grantsByCode.set(code, { redirectUri, challenge: query['code_challenge'], expiresAtMs });
      back.searchParams.set('code', code);
    } else {
      back.searchParams.set('error', 'access_denied');
    }

    return reply.redirect(back.href);
  });

  app.post<{ Body?: Fields }>('/exchange/1/oauth/token', ({ body: form = {} }, reply) => {
    const isGranted =
      form['client_id'] === clientId &&
      ((form['grant_type'] === 'authorization_code' && redeemCode(form)) ||
        (form['grant_type'] === 'refresh_token' && redeemToken(form)));

    if (!isGranted) return refuse(reply, 401, 'Invalid grant');

    return {
      token: issueToken('IBSSO', EXCHANGE_SECONDS),
      tokenType: 'IBSSO',
      accountKey: 'SANDBOXACCOUNT',
      userKey: 'SANDBOXUSER',
      username: 'sandbox',
      email: 'sandbox@example.com',
      locale: 'en-US',
    };
  });

  return auth;
}
