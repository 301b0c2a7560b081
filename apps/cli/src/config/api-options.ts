import { isIP } from 'node:net';
import type { ApiOptions } from '@fieldproof/api/app';
import type { EnvReader } from './env.ts';
import { readMapTiles } from './map-tiles.ts';

const NAMED_RANGES = ['loopback', 'linklocal', 'uniquelocal'];

function parseTrustProxy(text: string): ApiOptions['trustProxy'] | null {
  if (text === 'true' || text === 'false') return text === 'true';

  const ranges = text.split(/[\s,]+/);
  const isRange = (range: string): boolean =>
    NAMED_RANGES.includes(range) || isIP(range.replace(/\/\d{1,3}$/, '')) !== 0;

  return ranges.every(isRange) ? ranges : null;
}

function parseOrigins(text: string): string[] | null {
  const urls = text.split(/[\s,]+/);

  return urls.every((url) => /^https?:/.test(url) && URL.canParse(url))
    ? urls.map((url) => new URL(url).origin)
    : null;
}

export function readApiOptions(read: EnvReader): ApiOptions {
  const proxies = 'true, false or a list of addresses and ranges';
  const origins = 'a list of origins such as https://crm.example.com';

  return {
    adminToken: read.secret('ADMIN_TOKEN'),
    trustProxy: read.parsed('TRUST_PROXY', proxies, parseTrustProxy) ?? false,
    corsOrigins: read.parsed('CORS_ORIGINS', origins, parseOrigins) ?? [],
    rateLimitPerMinute: read.integer('RATE_LIMIT_PER_MINUTE', 1, 1_000_000_000) ?? 600,
    mapTiles: readMapTiles(read),
  };
}
