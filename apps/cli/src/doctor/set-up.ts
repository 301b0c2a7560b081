import type { Services } from '@fieldproof/shared/workflows/services';
import { readSetup } from '@fieldproof/shared/workflows/set-up/checklist';
import type { Config } from '../config/config.ts';
import type { Finding } from './finding.ts';

/** What keeps a sound service from verifying visits. */
export async function checkSetup(services: Services, config: Config): Promise<Finding[]> {
  const { site, counts } = await readSetup(services, config.api.mapTiles);
  const { stores, storesWithoutCode } = counts;

  const warnings = [
    site.publicUrl === config.site.localUrl &&
      config.site.publicUrl === null &&
      `PUBLIC_URL is not HTTPS, or not set: links lead to ${site.publicUrl}, which no phone can open. Set it, or enter an address under Settings, Set-up.`,
    storesWithoutCode > 0 &&
      `${storesWithoutCode} of ${stores} stores can give no code. Enrol them under Settings, Set-up.`,
  ];

  return warnings
    .filter((detail) => detail !== false)
    .map((detail) => ({ level: 'warn', subject: 'Set-up', detail }));
}
