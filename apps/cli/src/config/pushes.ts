import { isCidr } from '@fieldproof/shared/base/outbound/address-rule';
import type { EnvReader } from './env.ts';

const DEFAULT_RETRY_SECONDS = [5, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400];

export interface PushConfig {
  allowedCidrs: string[];
  retrySeconds: number[];
}

export function readPushConfig(read: EnvReader): PushConfig {
  function listOf(
    name: string,
    expected: string,
    fits: (item: string) => boolean,
  ): string[] | null {
    const items = read.list(name);

    return read.parsed(name, expected, () => (items.every(fits) ? items : null));
  }

  const ranges = listOf('WEBHOOK_ALLOWED_CIDRS', 'a list of ranges such as 10.20.0.0/16', isCidr);
  const waits = listOf('WEBHOOK_RETRY_SECONDS', 'a list of seconds such as 5,300,1800', (item) =>
    /^\d{1,7}(\.\d+)?$/.test(item),
  );

  return { allowedCidrs: ranges ?? [], retrySeconds: waits?.map(Number) ?? DEFAULT_RETRY_SECONDS };
}
