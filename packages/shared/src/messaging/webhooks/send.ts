import type { DeliveryRow, EndpointRow } from '../../base/db/schema/webhooks.ts';
import type { PostOutcome } from '../../base/outbound/client.ts';
import type { DeliveryAttempt } from '../../contracts/webhooks.ts';
import type { WebhookDeps } from './deps.ts';
import { nextTryAt } from './retry-schedule.ts';
import { openHeaders, signingSecrets } from './secrets.ts';
import { signatureHeaders } from './signing.ts';

export const POSTS_AT_ONCE = 25;
export const GONE = 410;

export type Claimed = Pick<DeliveryRow, 'id' | 'body' | 'failureCount'>;

type NextState = Pick<DeliveryRow, 'status' | 'nextAttemptAt' | 'failureCount'>;

export interface Sent extends NextState {
  id: string;
  lastTry: DeliveryAttempt;
}

/** Posts each delivery once, a few at a time, and says what becomes of it. */
export async function sendAll(
  deps: WebhookDeps,
  endpoint: EndpointRow,
  claimed: Claimed[],
): Promise<Sent[]> {
  const secrets = signingSecrets(deps.keys, endpoint, deps.clock.now());
  const sharedHeaders = {
    'user-agent': 'Fieldproof',
    ...openHeaders(deps.keys, endpoint),
    'content-type': 'application/json',
  };
  const unsent = claimed.values();
  const sent: Sent[] = [];

  async function sendInTurn(): Promise<void> {
    for (const delivery of unsent) {
      const startedAt = deps.clock.now();
      const headers = { ...sharedHeaders, ...signatureHeaders(delivery, secrets, startedAt) };
      const outcome = await deps.outbound.post({ url: endpoint.url, headers, body: delivery.body });
      const endedAt = deps.clock.now();

      sent.push({
        id: delivery.id,
        ...nextState(deps, delivery, outcome, endedAt),
        lastTry: {
          attemptedAt: startedAt.toISOString(),
          durationMs: endedAt.getTime() - startedAt.getTime(),
          ...describe(outcome),
        },
      });
    }
  }

  await Promise.all(Array.from({ length: POSTS_AT_ONCE }, sendInTurn));

  return sent;
}

function isDelivered(outcome: PostOutcome): boolean {
  return outcome.isAnswered && outcome.statusCode >= 200 && outcome.statusCode < 300;
}

function nextState(
  deps: WebhookDeps,
  delivery: Claimed,
  outcome: PostOutcome,
  now: Date,
): NextState {
  if (isDelivered(outcome)) return { status: 'delivered', nextAttemptAt: null, failureCount: 0 };

  // The endpoint is about to be disabled. The event waits for it, and uses up no retry.
  if (outcome.isAnswered && outcome.statusCode === GONE) {
    return { status: 'pending', nextAttemptAt: now, failureCount: delivery.failureCount };
  }

  const failureCount = delivery.failureCount + 1;
  const retryAt = nextTryAt(
    { failureCount, failedAt: now, retryAfter: outcome.isAnswered ? outcome.retryAfter : null },
    deps.webhookRetrySeconds,
    deps.random(),
  );

  return { status: retryAt ? 'pending' : 'failed', nextAttemptAt: retryAt, failureCount };
}

function describe(
  outcome: PostOutcome,
): Pick<DeliveryAttempt, 'statusCode' | 'error' | 'response'> {
  if (!outcome.isAnswered) return { statusCode: null, error: outcome.error, response: null };

  const { statusCode, excerpt } = outcome;
  if (isDelivered(outcome)) return { statusCode, error: null, response: null };

  const advice = statusCode < 400 ? ' Redirects are not followed: save the final URL.' : '';

  return { statusCode, error: `The endpoint answered ${statusCode}.${advice}`, response: excerpt };
}
