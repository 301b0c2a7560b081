import { sql } from 'drizzle-orm';
import { withDeadline } from '../../../base/db/deadlines.ts';
import type { Deps } from '../../../base/deps.ts';
import { inTransaction } from '../../../base/outbox/unit-of-work.ts';
import type { InfobipConfig } from '../config.ts';
import type { InfobipClient } from './client.ts';
import type { Answer } from './sign-in.ts';
import { findOrCreatePinTemplate, type PinSetup } from './two-factor-setup.ts';
import {
  type PinOutcome,
  type PinRequest,
  type PinTemplateIds,
  type PinVerdict,
  resendPin,
  sendPin,
  verifyPin,
} from './two-factor.ts';

/** Infobip's 2FA API, with its application and templates set up as they are first needed. */
export interface PinService {
  send(setup: PinSetup, request: PinRequest): Promise<PinOutcome>;
  resend(pinId: string, request: PinRequest): Promise<PinOutcome>;
  verify(pinId: string, pin: string): Promise<Answer<PinVerdict>>;
}

export function createPinService(
  deps: Deps,
  config: InfobipConfig,
  client: InfobipClient,
): PinService {
  const idsBySetup = new Map<string, PinTemplateIds>();
  let knownLimits = '';
  let turn: Promise<unknown> = Promise.resolve();

  async function setUp(setup: PinSetup): Promise<Answer<PinTemplateIds>> {
    // The limits belong to the one application, so going back to earlier ones is a change too.
    if (JSON.stringify(setup.limits) !== knownLimits) idsBySetup.clear();
    knownLimits = JSON.stringify(setup.limits);

    const known = idsBySetup.get(JSON.stringify(setup));
    if (known) return { outcome: 'answered', data: known };

    const answer = await withDeadline('long', () =>
      inTransaction(deps, async ({ db }) => {
        await db.execute(sql`select pg_advisory_xact_lock(hashtext('infobip 2fa setup'))`);

        return findOrCreatePinTemplate(client, config.twoFactor, setup);
      }),
    );
    if (answer.outcome === 'answered') idsBySetup.set(JSON.stringify(setup), answer.data);

    return answer;
  }

  /** Processes take turns by the lock. Inside one, waiting here holds no connection. */
  function setUpInTurn(setup: PinSetup): Promise<Answer<PinTemplateIds>> {
    const answer = turn.then(() => setUp(setup));
    turn = answer.catch(() => undefined);

    return answer;
  }

  return {
    async send(setup, request) {
      const template = await setUpInTurn({ ...setup, sender: setup.sender ?? config.sender });
      if (template.outcome !== 'answered') return template;

      const sent = await sendPin(client, template.data, request, config.voiceFrom);
      // Someone may have removed the application in the portal.
      if (sent.outcome === 'account_fault') idsBySetup.clear();

      return sent;
    },

    resend: (pinId, request) => resendPin(client, pinId, request),
    verify: (pinId, pin) => verifyPin(client, pinId, pin),
  };
}
