import type { Deps } from '@fieldproof/shared/deps';
import { createOutboundClient } from '@fieldproof/shared/outbound/client';
import { keepInfobipConnected } from '@fieldproof/shared/providers/accounts';
import { createSms } from '@fieldproof/shared/providers/sms';
import type { Services } from '@fieldproof/shared/services';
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
    webhookRetrySeconds: config.pushes.retrySeconds,
  };
}
