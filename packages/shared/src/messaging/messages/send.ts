import { coalesce } from '../../base/db/coalesce.ts';
import { SECOND_MS, secondsUntil } from '../../base/kernel/clock.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import { failure } from '../providers/failures.ts';
import type { SendOutcome } from '../providers/provider.ts';
import type { SmsDeps } from '../providers/sms.ts';
import { type Claim, claimMessages } from './claim.ts';
import { createOutcomeRecorder } from './outcome.ts';
import { referenceOf, type Send } from './reference.ts';
import type { Secrets } from './secrets.ts';

/** A claim waits for its turn at the provider, which is not being stuck. */
const PACED_PATIENCE_MS = 5 * SECOND_MS;

interface Turn {
  claimed: Claim | 'later' | null;
  publicUrl: string;
}

function callProvider(
  deps: SmsDeps,
  secrets: Secrets,
  { message, verification, provider, text }: Claim,
  publicUrl: string,
): Promise<SendOutcome> {
  if (verification?.engine === 'infobip') return secrets.sendThroughInfobip(verification, message);

  const outgoing = {
    reference: referenceOf({ messageId: message.id, attempt: message.attempts }),
    to: message.phone,
    validitySeconds: secondsUntil(message.expiresAt, deps.clock.now()),
    publicUrl,
  };

  if (message.channel === 'sms' || !verification) {
    const { encoding, sender, dlt } = message;

    return provider.send({ ...outgoing, text, encoding, sender, dlt });
  }

  const code = {
    ...outgoing,
    code: secrets.codeOf(verification.id),
    language: message.language ?? 'en',
  };
  const sending =
    message.channel === 'voice' ? provider.call?.(code) : provider.sendWhatsApp?.(code);

  return sending ?? Promise.resolve(failure('no_provider'));
}

/**
 * Gives a function that sends one message once. The claim commits before the provider is
 * called, so a job that runs again after a crash finds nothing to claim and no text goes twice.
 *
 * A sender books one burst at a time and shares its statements among jobs. Codes have a sender of
 * their own, so a backlog is ahead of them neither at the provider nor in the connection pool.
 */
export function createSenderWith(
  deps: SmsDeps,
  secretsAt: (publicUrl: string) => Secrets,
): (send: Send) => Promise<void> {
  const recordOutcome = createOutcomeRecorder(deps);

  async function claimSet(sends: Send[]): Promise<Turn[]> {
    const publicUrl = await readPublicUrl(deps);
    const claims = await claimMessages(deps, secretsAt(publicUrl), sends);

    return claims.map((claimed) => ({ claimed, publicUrl }));
  }

  const claim = coalesce(claimSet, {
    maxItems: Math.max(10, ...deps.sms.providers.map(({ pacer }) => pacer.burstSize)),
    patienceMs: PACED_PATIENCE_MS,
  });

  return async (send) => {
    let { claimed, publicUrl } = await claim(send);
    while (claimed === 'later') ({ claimed, publicUrl } = await claim(send));
    if (!claimed) return;

    const outcome = await callProvider(deps, secretsAt(publicUrl), claimed, publicUrl);

    await recordOutcome(claimed, outcome);
  };
}
