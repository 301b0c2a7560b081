// Exchange OAuth: an admin approves us in the browser, and we keep the one-minute token alive.
import { createHash } from 'node:crypto';
import { and, eq, gt } from 'drizzle-orm';
import type { Db } from '../../../base/db/database.ts';
import { withDeadline } from '../../../base/db/deadlines.ts';
import { infobipConnection, type InfobipConnectionRow } from '../../../base/db/schema/providers.ts';
import type { Deps } from '../../../base/deps.ts';
import { addMs, MINUTE_MS, SECOND_MS } from '../../../base/kernel/clock.ts';
import { hashToken, newToken } from '../../../base/kernel/keys.ts';
import { ok, refusalFor, refuse, type Result } from '../../../base/kernel/result.ts';
import { inTransaction } from '../../../base/outbox/unit-of-work.ts';
import { readPublicUrl } from '../../../base/settings/site.ts';
import type { ProviderState } from '../../../contracts/messages.ts';
import type { ExchangeConfig } from '../config.ts';
import { coolDownProvider } from '../cool-down.ts';
import { failure } from '../failures.ts';
import { idOf, textOf } from '../loose-json.ts';
import { type Answer, type Credential, requestToken, type SignIn } from './sign-in.ts';

export const EXCHANGE_CALLBACK_PATH = '/v1/providers/infobip/callback';

const APPROVAL_MS = 10 * MINUTE_MS;
const TOKEN_LIFE_MS = MINUTE_MS;

/** Early enough to leave several more tries before the token lapses. */
const RENEW_WITHIN_MS = 35 * SECOND_MS;

const NOT_CONNECTED = failure('account_fault', 'NOT_CONNECTED');

export interface Exchange {
  /** Renews the token when it is due, so calling this every few seconds keeps it alive. */
  signIn: SignIn;
  /** The address at which the account's owner approves. */
  begin(): Promise<string>;
  /** Takes what the browser came back with. */
  finish(callback: { state?: string; code?: string }): Promise<Result<null>>;
  state(): Promise<ProviderState['connection']>;
}

export function createExchange(deps: Deps, config: ExchangeConfig, timeoutMs: number): Exchange {
  const { db, keys, clock, log } = deps;
  const readRedirectUri = async (): Promise<string> =>
    `${await readPublicUrl(deps)}${EXCHANGE_CALLBACK_PATH}`;
  const secret = config.clientSecret ? { client_secret: config.clientSecret } : null;
  const verifierOf = (state: string): string => keys.derive('pkce', state).toString('base64url');

  function credentialOf(row: InfobipConnectionRow | undefined, forMs = 0): Credential | null {
    if (!row?.sealedToken || !row.tokenExpiresAt) return null;
    if (row.tokenExpiresAt <= addMs(clock.now(), forMs)) return null;

    return { scheme: 'IBSSO', token: keys.open('infobip-token', row.sealedToken).toString() };
  }

  async function obtain(into: Db, grant: Record<string, string>): Promise<Answer<Credential>> {
    const tokenExpiresAt = addMs(clock.now(), TOKEN_LIFE_MS);
    const form = { client_id: config.clientId, ...secret, ...grant };
    const answer = await requestToken(`${config.url}/exchange/1/oauth/token`, form, timeoutMs);
    if (answer.outcome !== 'answered') return answer;

    const token = textOf(answer.data['token']);
    if (!token) return failure('provider_error', 'NO_TOKEN');

    await into.update(infobipConnection).set({
      account: idOf(answer.data['username']),
      sealedToken: keys.seal('infobip-token', token),
      tokenExpiresAt,
    });

    return { outcome: 'answered', data: { scheme: 'IBSSO', token } };
  }

  /** The row's lock makes processes take turns, and all but the first find a fresh token. */
  function renew(stale: Credential): Promise<Answer<Credential>> {
    return withDeadline('long', () =>
      inTransaction(deps, async (unit) => {
        const [row] = await unit.db.select().from(infobipConnection).for('update');
        const held = credentialOf(row);
        if (!held) return NOT_CONNECTED;
        if (held.token !== stale.token) return { outcome: 'answered', data: held };

        const renewed = await obtain(unit.db, { grant_type: 'refresh_token', code: held.token });
        if (renewed.outcome === 'answered') return renewed;

        log.warn(renewed.cause, 'the Infobip token could not be renewed');
        if (renewed.outcome !== 'account_fault') return { outcome: 'answered', data: held };

        await unit.db.update(infobipConnection).set({ sealedToken: null });
        return NOT_CONNECTED;
      }),
    );
  }

  let renewal: Promise<Answer<Credential>> | undefined;

  return {
    async signIn(refused) {
      const [row] = await db.select().from(infobipConnection);
      const held = credentialOf(row);
      if (!held) return NOT_CONNECTED;

      const isFresh = held.token !== refused?.token && credentialOf(row, RENEW_WITHIN_MS);
      if (isFresh) return { outcome: 'answered', data: held };

      renewal ??= renew(held).finally(() => (renewal = undefined));
      return renewal;
    },

    async begin() {
      const state = newToken('state');
      const set = { stateHash: hashToken(state), stateExpiresAt: addMs(clock.now(), APPROVAL_MS) };
      const challenge = createHash('sha256').update(verifierOf(state)).digest('base64url');

      await db
        .insert(infobipConnection)
        .values(set)
        .onConflictDoUpdate({ target: infobipConnection.id, set });

      const query = new URLSearchParams({
        response_type: 'code',
        client_id: config.clientId,
        redirect_uri: await readRedirectUri(),
        state,
        scope: config.scope,
        ...(!secret && { code_challenge: challenge, code_challenge_method: 'S256' }),
      });

      return `${config.url}/exchange/1/oauth/authorize?${query.toString()}`;
    },

    async finish({ state = '', code }) {
      const [awaited] = await db
        .update(infobipConnection)
        .set({ stateHash: null })
        .where(
          and(
            eq(infobipConnection.stateHash, hashToken(state)),
            gt(infobipConnection.stateExpiresAt, clock.now()),
          ),
        )
        .returning();

      if (!awaited) return refuse(refusalFor('state_invalid'));
      if (!code) return refuse(refusalFor('consent_declined'));

      const obtained = await obtain(db, {
        grant_type: 'authorization_code',
        code,
        redirect_uri: await readRedirectUri(),
        ...(!secret && { code_verifier: verifierOf(state) }),
      });

      if (obtained.outcome !== 'answered') {
        return refuse(
          refusalFor('connection_failed', { providerCode: obtained.cause.providerCode }),
        );
      }

      await coolDownProvider(db, 'infobip', null);
      return ok(null);
    },

    async state() {
      const [row] = await db.select().from(infobipConnection);
      if (!row?.tokenExpiresAt) return { status: 'none', account: null };

      return { status: credentialOf(row) ? 'connected' : 'lapsed', account: row.account };
    },
  };
}
