import type { Deps } from '@fieldproof/shared/deps';
import type { Services } from '@fieldproof/shared/services';
import type { Config } from '../config/config.ts';

/** Adds what single capabilities need, such as SMS providers, to what they all share. */
export async function addCapabilities(
  deps: Deps,
  _config: Config,
  _cleanup: AsyncDisposableStack,
): Promise<Services> {
  return { ...deps };
}
