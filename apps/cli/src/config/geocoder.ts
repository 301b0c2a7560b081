import type { GeocoderConfig } from '@fieldproof/shared/directory/retailers/geocoder';
import type { EnvReader } from './env.ts';

/** The most that Nominatim's usage policy allows. */
const POLICY_INTERVAL_MS = 1000;
const PUBLIC_HOST = 'nominatim.openstreetmap.org';

export function readGeocoderConfig(read: EnvReader): GeocoderConfig | undefined {
  const url = read.url('GEOCODER_URL');
  const isPublic = url !== null && new URL(url).hostname === PUBLIC_HOST;
  const intervalMs = read.integer(
    'GEOCODER_INTERVAL_MS',
    isPublic ? POLICY_INTERVAL_MS : 0,
    15_000,
  );

  return url ? { url, intervalMs: intervalMs ?? POLICY_INTERVAL_MS } : undefined;
}
