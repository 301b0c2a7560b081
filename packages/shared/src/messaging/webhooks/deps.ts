import type { Deps } from '../../base/deps.ts';
import type { OutboundClient } from '../../base/outbound/client.ts';

export interface WebhookDeps extends Deps {
  outbound: OutboundClient;
  /** The wait before each retry of a push. */
  webhookRetrySeconds: readonly number[];
}
