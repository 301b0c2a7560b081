import type { Deps } from '@fieldproof/shared/base/deps';
import { createOutboundClient } from '@fieldproof/shared/base/outbound/client';
import { keepInfobipConnected } from '@fieldproof/shared/messaging/providers/accounts';
import { createSms } from '@fieldproof/shared/messaging/providers/sms';
import { openBucket } from '@fieldproof/shared/proof/photos/bucket';
import type { Services } from '@fieldproof/shared/workflows/services';
import type { Config } from '../config/config.ts';

/** Adds what single capabilities need, such as SMS providers, to what they all share. */
export async function addCapabilities(
  deps: Deps,
  config: Config,
  cleanup: AsyncDisposableStack,
): Promise<Services> {
  const outbound = createOutboundClient({ allowedCidrs: config.pushes.allowedCidrs });
  cleanup.defer(() => outbound.close());

  const sms = createSms(deps, config.sms);
  cleanup.use(keepInfobipConnected({ ...deps, sms }));

  return {
    ...deps,
    sms,
    outbound,
    geocoder: config.geocoder,
    bucket: config.bucket && openBucket(config.bucket),
    webhookRetrySeconds: config.pushes.retrySeconds,
  };
}
